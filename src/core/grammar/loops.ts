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

/** A loop for each recursive place in a rule and each way out of it. There is none exactly when L is finite. */
export function* grammarLoops(written: Grammar): Generator<GrammarLoop> {
  const grammar = withoutBlanks(written);
  const groups = recursionGroups(grammar);
  const owned = rulesByOwner(grammar);
  const yields = shortestYields(grammar.rules, true);
  const fill = (symbols: Rule["right"]): Word =>
    symbols.flatMap(({ name, terminal }) => (terminal ? [name] : (yields.get(name) as Word)));

  /** For each B, some words p and s with `root` ⇒* pBs. */
  const surroundingsFrom = (root: string): Map<string, Surroundings> => {
    const found = new Map<string, Surroundings>([[root, [[], []]]]);
    for (const [name, [before, after]] of found) {
      checkLimit("wordLength", before.length + after.length);
      for (const { right } of owned.get(name) ?? []) {
        for (const [at, symbol] of right.entries()) {
          if (symbol.terminal || found.has(symbol.name)) continue;
          const wider = [
            before.concat(fill(right.slice(0, at))),
            fill(right.slice(at + 1)).concat(after),
          ] as const;
          found.set(symbol.name, wider);
        }
      }
    }
    return found;
  };

  for (const [owner, [u, y]] of surroundingsFrom(grammar.start)) {
    const rules = owned.get(owner) ?? [];
    const centres = rules.map(({ right }) => fill(right)).filter((word) => word.length > 0);
    for (const { right } of rules.filter((rule) => rule.right.length > 1)) {
      for (const [at, symbol] of right.entries()) {
        if (symbol.terminal || groups.get(symbol.name) !== groups.get(owner)) continue;
        const [before, after] = surroundingsFrom(symbol.name).get(owner) as Surroundings;
        const [v, x] = [fill(right.slice(0, at)).concat(before), after.concat(fill(right.slice(at + 1)))];
        for (const w of centres.sort(compareWords)) yield { nonterminal: owner, u, v, w, x, y };
      }
    }
  }
}
