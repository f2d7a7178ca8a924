import type { Dfa } from "./dfa.ts";

/** A total transition function. A DFA has one, and so has a complete Moore or Mealy machine. */
export type TransitionTable = Pick<Dfa, "alphabet" | "size" | "next">;

/** δ backwards. Cell c = target · |Σ| + symbol holds `sources[offsets[c] … offsets[c + 1]]`, ascending. */
export interface Predecessors {
  readonly offsets: Int32Array;
  readonly sources: Int32Array;
}

export function predecessorsOf({ alphabet, size, next }: TransitionTable): Predecessors {
  const width = alphabet.length;
  const offsets = new Int32Array(size * width + 1);
  const sources = new Int32Array(size * width);
  for (let state = 0; state < size; state++) {
    for (let symbol = 0; symbol < width; symbol++) offsets[next[state * width + symbol] * width + symbol]++;
  }
  for (let cell = 1; cell < offsets.length; cell++) offsets[cell] += offsets[cell - 1];
  for (let state = size - 1; state >= 0; state--) {
    for (let symbol = 0; symbol < width; symbol++) {
      sources[--offsets[next[state * width + symbol] * width + symbol]] = state;
    }
  }
  return { offsets, sources };
}
