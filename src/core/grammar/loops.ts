import { checkLimit } from "../limits.ts";
import { compareWords, type Word } from "../word.ts";
import type { Grammar, Rule } from "./grammar.ts";
import { recursionGroups, rulesByOwner, withoutBlanks } from "./reduce.ts";

/** S ⇒* uAy, A ⇒* vAx and A ⇒* w, with vx ≠ ε and w ≠ ε. So every uvⁱwxⁱy is generated. */
export interface GrammarLoop {
  readonly nonterminal: string;
  readonly u: Word;
  readonly v: Word;
  readonly w: Word;
  readonly x: Word;
  readonly y: Word;
}

const MOST_LOOPS = 100;

type Surroundings = readonly [before: Word, after: Word];

/** The shortest word of each nonterminal that has one, or with `nonempty` the shortest besides ε. */
export function shortestYields(rules: readonly Rule[], nonempty = false): Map<string, Word> {
  const any = nonempty ? shortestYields(rules) : undefined;
  const shortest = new Map<string, Word>();
  let steps = 0;
  for (let improved = true; improved; ) {
    improved = false;
    for (const { left, right } of rules) {
      const parts = right.map(({ name, terminal }) => (terminal ? [name] : (any ?? shortest).get(name)));
      if (!parts.every((part) => part !== undefined)) continue;
      const joined = parts.flat();
      steps += 1 + joined.length;
      checkLimit("searchSteps", steps);
      const words = any && joined.length === 0 ? right.map(({ name }) => shortest.get(name)) : [joined];
      for (const word of words) {
        const known = shortest.get(left[0].name);
        if (!word || (known && compareWords(known, word) <= 0)) continue;
        shortest.set(left[0].name, word);
        improved = true;
      }
    }
  }
  return shortest;
}

/** Some loops, the shortest first: one for a recursive place in a rule and a way out. None if L is finite. */
export function grammarLoops(written: Grammar): GrammarLoop[] {
  const grammar = withoutBlanks(written);
  const groups = recursionGroups(grammar);
  const owned = rulesByOwner(grammar);
  const yields = shortestYields(grammar.rules, true);
  let steps = 0;
  const fill = (symbols: Rule["right"]): Word => {
    const word = symbols.flatMap(({ name, terminal }) => (terminal ? [name] : (yields.get(name) as Word)));
    steps += 1 + word.length;
    checkLimit("searchSteps", steps);
    return word;
  };
  const around = (right: Rule["right"], at: number): Surroundings => [
    fill(right.slice(0, at)),
    fill(right.slice(at + 1)),
  ];

  /** For each B, short words p and s with `root` ⇒* pBs. An entry that is set anew is visited anew. */
  const surroundingsFrom = (root: string): Map<string, Surroundings> => {
    const found = new Map<string, Surroundings>([[root, [[], []]]]);
    for (const [name, outer] of found) {
      for (const { right } of owned.get(name) ?? []) {
        for (const [at, symbol] of right.entries()) {
          if (symbol.terminal) continue;
          const [known, wider] = [found.get(symbol.name), nested(outer, around(right, at))];
          checkLimit("wordLength", lengthOf(wider));
          if (known && lengthOf(known) <= lengthOf(wider)) continue;
          found.delete(symbol.name);
          found.set(symbol.name, wider);
        }
      }
    }
    return found;
  };

  const loops: GrammarLoop[] = [];
  for (const [owner, [u, y]] of surroundingsFrom(grammar.start)) {
    const rules = owned.get(owner) ?? [];
    const centres = rules.map(({ right }) => fill(right)).filter((word) => word.length > 0);
    for (const { right } of rules.filter((rule) => rule.right.length > 1)) {
      for (const [at, symbol] of right.entries()) {
        if (symbol.terminal || groups.get(symbol.name) !== groups.get(owner) || loops.length > MOST_LOOPS)
          continue;
        const [v, x] = nested(around(right, at), surroundingsFrom(symbol.name).get(owner) as Surroundings);
        for (const w of centres) loops.push({ nonterminal: owner, u, v, w, x, y });
      }
    }
  }
  return loops.sort((one, other) => compareWords(wordOf(one), wordOf(other)));
}

/** uvwxy. */
export function wordOf({ u, v, w, x, y }: GrammarLoop): Word {
  return [u, v, w, x, y].flat();
}

function nested(outer: Surroundings, inner: Surroundings): Surroundings {
  return [outer[0].concat(inner[0]), inner[1].concat(outer[1])];
}

function lengthOf([before, after]: Surroundings): number {
  return before.length + after.length;
}
