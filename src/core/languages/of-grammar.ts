import { spend, within } from "../arithmetic/effort.ts";
import { toDfa } from "../automata/determinize.ts";
import { EarleyParser } from "../grammar/earley.ts";
import type { Grammar, Rule } from "../grammar/grammar.ts";
import { reduce } from "../grammar/reduce.ts";
import { grammarRegularity } from "../grammar/regularity.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { compareWords, type Word } from "../word.ts";
import { fateByTrial } from "./fate.ts";
import { setOfGrammar } from "./from-grammar.ts";
import { type Language, pumped, type Split } from "./language.ts";
import { languageOfDfa } from "./of-automaton.ts";
import { languageOfSet } from "./of-set.ts";

const MOST_TRIALS = 12;

/** The grammar must be context-free. Pumping is exact where it can be written as an automaton or a set. */
export function languageOfGrammar(grammar: Grammar): Language {
  const regularity = grammarRegularity(grammar);
  if ("nfa" in regularity) return languageOfDfa(toDfa(regularity.nfa));
  const set = setOfGrammar(grammar);
  if (set) return languageOfSet(set);
  const parser = new EarleyParser(grammar);
  const containsPumped = (split: Split, i: bigint): boolean => {
    checkLimit("wordLength", split.u.length + Number(i) * split.v.length + split.w.length);
    return parser.accepts(pumped(split, Number(i)));
  };
  const yields = yieldsByLength(reduce(grammar));
  return {
    alphabet: grammar.alphabet,
    contains: (word) => parser.accepts(word),
    containsPumped,
    fateOf: (split) => fateByTrial((i) => containsPumped(split, i), MOST_TRIALS),
    wordsOfLength: (length) => within(LIMITS.searchSteps, () => yields(length)),
    dfa: () => null,
  };
}

/** Fills a table of each nonterminal's words length by length, each until ε-rules and chains add no more. */
function yieldsByLength({ rules, start }: Grammar): (length: number) => Word[] {
  const table: Map<string, Map<string, Word>>[] = [];
  const spelled = ([first, ...rest]: Rule["right"], length: number, row: (typeof table)[number]): Word[] => {
    if (!first) return length === 0 ? [[]] : [];
    if (first.terminal)
      return length === 0 ? [] : spelled(rest, length - 1, row).map((word) => [first.name, ...word]);
    return Array.from({ length: length + 1 }, (_, size) => {
      const fronts = [...((table[size] ?? row).get(first.name)?.values() ?? [])];
      const backs = fronts.length === 0 ? [] : spelled(rest, length - size, row);
      spend(1 + fronts.length * backs.length * (1 + (length >> 3)));
      return fronts.flatMap((front) => backs.map((back) => [...front, ...back]));
    }).flat();
  };
  return (length) => {
    while (table.length <= length) {
      const row = new Map(rules.map(({ left }) => [left[0].name, new Map<string, Word>()]));
      const size = (): number => [...row.values()].reduce((sum, words) => sum + words.size, 0);
      for (let before = -1; before < size(); ) {
        before = size();
        for (const { left, right } of rules) {
          for (const word of spelled(right, table.length, row))
            row.get(left[0].name)?.set(word.join(" "), word);
        }
      }
      table.push(row);
    }
    return [...(table[length].get(start)?.values() ?? [])].sort(compareWords);
  };
}
