import { type Dfa, step } from "../automata/dfa.ts";
import { checkLimit } from "../limits.ts";
import { compareWords, type Word } from "../word.ts";
import type { Grammar, GrammarSymbol } from "./grammar.ts";

/** For each state that some words lead to, the shortest of them. */
type Arrivals = Map<number, Word>;

/**
 * The shortest word that a context-free grammar generates and a DFA accepts, or null. This is the triple
 * construction of Bar-Hillel, Perles and Shamir, built only for the pairs (state, nonterminal) that come up.
 */
export function shortestCommonWord({ nonterminals, rules, start }: Grammar, dfa: Dfa): Word | null {
  const table = new Map(nonterminals.map((name) => [name, new Map<number, Arrivals>()]));
  const rowOf = (name: string): Map<number, Arrivals> => table.get(name) as Map<number, Arrivals>;
  let changed = true;
  let steps = 0;
  const arrivalsOf = (from: number, { name, terminal }: GrammarSymbol): Arrivals => {
    if (terminal) return new Map([[step(dfa, from, dfa.alphabet.indexOf(name)), [name]]]);
    const known = rowOf(name).get(from) ?? new Map();
    changed ||= !rowOf(name).has(from);
    rowOf(name).set(from, known);
    return known;
  };
  const extend = (reached: Arrivals, symbol: GrammarSymbol): Arrivals => {
    const further: Arrivals = new Map();
    for (const [via, head] of reached) {
      for (const [to, tail] of arrivalsOf(via, symbol)) {
        steps += 1 + head.length + tail.length;
        checkLimit("searchSteps", steps);
        improve(further, to, head.concat(tail));
      }
    }
    return further;
  };

  const fromStart = arrivalsOf(dfa.start, { name: start, terminal: false });
  while (changed) {
    changed = false;
    for (const { left, right } of rules) {
      for (const [from, known] of rowOf(left[0].name)) {
        for (const [to, word] of right.reduce(extend, new Map([[from, []]]))) {
          if (improve(known, to, word)) changed = true;
        }
      }
    }
  }
  const accepted = [...fromStart].filter(([state]) => dfa.accepting[state]).map(([, word]) => word);
  return accepted.sort(compareWords)[0] ?? null;
}

function improve(arrivals: Arrivals, state: number, word: Word): boolean {
  const known = arrivals.get(state);
  if (known && compareWords(known, word) <= 0) return false;
  arrivals.set(state, word);
  return true;
}
