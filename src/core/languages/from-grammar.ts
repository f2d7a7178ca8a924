import { ONE } from "../arithmetic/linear.ts";
import { allOf, apply, named, number, type Term } from "../arithmetic/term.ts";
import { isContextFree } from "../grammar/chomsky.ts";
import type { Grammar, Rule } from "../grammar/grammar.ts";
import { recursionGroups, rulesByOwner, withoutBlanks } from "../grammar/reduce.ts";
import { type Alphabet, alphabetOf, type Word } from "../word.ts";
import { literal, mirrored, type Pattern, type SetLanguage } from "./set.ts";
import { repeated } from "./stretch.ts";

const MOST_CLAUSES = 12;
const MOST_DEPTH = 6;
const NUMBERS = [..."kmrstpqhg"];
const WORDS = [..."xyo"];

/** The rule A → left A right. */
interface Wrapping {
  readonly left: Word;
  readonly right: Word;
}

/**
 * The same language in set notation, for a context-free grammar in which each recursion is A → xAy with words x
 * and y. If a nonterminal's x all are powers of one word and its y too, the order of the rules does not matter,
 * so only how often each is used does. Rules A → aAa, or A → aA, for several symbols make a word variable.
 */
export function setOfGrammar(written: Grammar): SetLanguage | null {
  if (!isContextFree(written)) return null;
  const grammar = withoutBlanks(written);
  const groups = [...recursionGroups(grammar).values()];
  if (new Set(groups).size < groups.length) return null;
  const owned = rulesByOwner(grammar);
  const [numbers, words] = [NUMBERS, WORDS].map((names) =>
    names.filter((name) => !grammar.alphabet.includes(name)),
  );
  const domains = new Map<string, Alphabet>();

  const wrap = (wrappings: readonly Wrapping[]): [Pattern, Pattern] | null => {
    const symbols = alphabetOf(wrappings.flatMap(({ left, right }) => [...left, ...right]));
    const [{ left, right } = { left: [], right: [] }] = wrappings;
    const isSingle = (one: Wrapping): boolean =>
      one.left.length === left.length &&
      one.right.length === right.length &&
      left.length < 2 &&
      right.length < 2 &&
      new Set([...one.left, ...one.right]).size === 1;
    if (symbols.length > 1 && wrappings.every(isSingle)) {
      const name = words.shift();
      if (!name) return null;
      domains.set(name, symbols);
      const word: Pattern = [{ type: "word", name, reversed: false }];
      return [left.length > 0 ? word : [], right.length > 0 ? mirrored(word) : []];
    }
    const uses = numbers.splice(0, wrappings.length);
    const [before, after] = (["left", "right"] as const).map((side) =>
      powerOf(
        wrappings.map((one) => one[side]),
        uses,
      ),
    );
    return before && after && uses.length === wrappings.length ? [before, after] : null;
  };

  const patternsOf = (symbols: Rule["right"], depth: number): Pattern[] | null => {
    let patterns: Pattern[] = [[]];
    for (const { name, terminal } of symbols) {
      const parts = terminal ? [literal([name])] : expanded(name, depth + 1);
      if (!parts || patterns.length * parts.length > MOST_CLAUSES) return null;
      patterns = patterns.flatMap((pattern) => parts.map((part) => [...pattern, ...part]));
    }
    return patterns;
  };

  const expanded = (owner: string, depth: number): Pattern[] | null => {
    const isOwner = ({ name, terminal }: Rule["right"][number]): boolean => !terminal && name === owner;
    const sides = (owned.get(owner) ?? []).map(({ right }) => right);
    const recursive = sides.filter((side) => side.length > 1 && side.some(isOwner));
    if (depth > MOST_DEPTH || recursive.some((side) => side.filter(({ terminal }) => !terminal).length > 1))
      return null;
    const around = wrap(
      recursive.map((side) => {
        const names = side.map(({ name }) => name);
        return {
          left: names.slice(0, side.findIndex(isOwner)),
          right: names.slice(side.findIndex(isOwner) + 1),
        };
      }),
    );
    const centres: Pattern[] = [];
    for (const side of sides.filter((one) => !one.some(isOwner))) {
      const more = around && patternsOf(side, depth);
      if (!more || centres.push(...more) > MOST_CLAUSES) return null;
    }
    return around && centres.map((centre) => [...around[0], ...centre, ...around[1]]);
  };

  const clauses = expanded(grammar.start, 0)?.map((pattern) => ({
    pattern,
    domains: new Map(
      [...domains].filter(([name]) =>
        pattern.some((factor) => factor.type === "word" && factor.name === name),
      ),
    ),
    condition: allOf([]),
    tests: new Map(),
  }));
  return clauses ? { alphabet: written.alphabet, clauses } : null;
}

/** The words, each taken as often as its variable says, if they all are powers of one word. */
function powerOf(words: readonly Word[], uses: readonly string[]): Pattern | null {
  const roots = words.flatMap((word) => repeated(word, ONE).map(({ period }) => period));
  const [root] = roots;
  if (!root) return [];
  if (roots.some((other) => JSON.stringify(other) !== JSON.stringify(root))) return null;
  const summands = words.flatMap((word, at): Term[] => {
    const times = word.length / root.length;
    return times === 0 ? [] : [times === 1 ? named(uses[at]) : apply(number(times), "*", named(uses[at]))];
  });
  return [
    {
      type: "power",
      base: literal(root),
      exponent: summands.reduce((sum, summand) => apply(sum, "+", summand)),
    },
  ];
}
