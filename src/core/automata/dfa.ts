import type { Word } from "../word.ts";
import type { Nfa, States } from "./nfa.ts";

/** A complete deterministic automaton. */
export interface Dfa extends States {
  readonly start: number;
  /** δ(state, symbol) is `next[state · |Σ| + symbol]`. */
  readonly next: Int32Array;
}

export function step(dfa: Dfa, state: number, symbol: number): number {
  return dfa.next[state * dfa.alphabet.length + symbol];
}

/** δ*(from, word), or null when the word has a symbol outside Σ. */
export function stateAfter(dfa: Dfa, word: Word, from: number = dfa.start): number | null {
  let state = from;
  for (const symbol of word) {
    const index = dfa.alphabet.indexOf(symbol);
    if (index < 0) return null;
    state = step(dfa, state, index);
  }
  return state;
}

export function accepts(dfa: Dfa, word: Word): boolean {
  const state = stateAfter(dfa, word);
  return state !== null && dfa.accepting[state] === 1;
}

/** The same automaton, for functions that take any automaton. */
export function asNfa({ alphabet, size, nameOf, accepting, start, next }: Dfa): Nfa {
  const width = alphabet.length + 1;
  const offsets = new Int32Array(size * width + 1);
  for (let cell = 0; cell < size * width; cell++) {
    offsets[cell + 1] = offsets[cell] + (cell % width === 0 ? 0 : 1);
  }
  return { alphabet, size, nameOf, accepting, starts: [start], offsets, targets: next };
}
