import type { Word } from "../word.ts";
import { EPSILON, type Nfa, successors } from "./nfa.ts";

/** The states that ε-moves lead to from `states`, those included, ascending. */
export function epsilonClosure(nfa: Nfa, states: Iterable<number>): number[] {
  const closure = new Set(states);
  for (const state of closure) {
    for (const target of successors(nfa, state, EPSILON)) closure.add(target);
  }
  return [...closure].sort((p, q) => p - q);
}

/** The ε-closed set after reading one symbol in an ε-closed set. A symbol outside Σ leads nowhere. */
export function advance(nfa: Nfa, states: readonly number[], symbol: string): number[] {
  const index = nfa.alphabet.indexOf(symbol);
  if (index < 0) return [];
  return epsilonClosure(
    nfa,
    states.flatMap((state) => [...successors(nfa, state, index)]),
  );
}

/** Simulates the automaton, so it costs |word| · |δ| however large its DFA would be. */
export function nfaAccepts(nfa: Nfa, word: Word): boolean {
  let states = epsilonClosure(nfa, nfa.starts);
  for (const symbol of word) states = advance(nfa, states, symbol);
  return states.some((state) => nfa.accepting[state]);
}
