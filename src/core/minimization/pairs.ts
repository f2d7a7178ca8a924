import { type Dfa, step } from "../automata/dfa.ts";
import { statesOf } from "../automata/nfa.ts";
import { type Partition, partitionBy } from "./partition.ts";

/** Two states, the earlier one first. In the staircase they are the column and the row. */
export type Pair = readonly [number, number];

/** All pairs, row by row. */
export function pairsOf(size: number): Pair[] {
  return statesOf({ size }).flatMap((q) => statesOf({ size: q }).map((p): Pair => [p, q]));
}

/** All pairs in the order of a sweep: each column from the top, and the columns from the left. */
export function sweepOrder(size: number): Pair[] {
  return pairsOf(size).sort(([p], [other]) => p - other);
}

/** The place in `pairsOf` of two distinct states, given in either order. */
export function pairIndex(p: number, q: number): number {
  return p < q ? (q * (q - 1)) / 2 + p : pairIndex(q, p);
}

/** Each state joins the first one with which it forms an unmarked pair. */
export function mergeUnmarked(size: number, marks: readonly unknown[]): Partition {
  return partitionBy(size, (q) => statesOf({ size: q }).find((p) => !marks[pairIndex(p, q)]) ?? q);
}

/** Sweep 0 is the × of a pair with one accepting state, and has no symbol. */
export interface PairMark {
  readonly sweep: number;
  readonly symbol?: number;
}

export interface PairMarking {
  /** By `pairIndex`. A pair of equivalent states has no mark. */
  readonly marks: readonly (PairMark | undefined)[];
  /** The last sweep is the first that marks nothing. */
  readonly sweeps: number;
  readonly partition: Partition;
  /** How often a pair's successors were looked up. */
  readonly work: number;
}

/** Marks distinguishable pairs. A sweep sees the marks that it has already made. O(|Σ| · n³). */
export function markPairs(dfa: Dfa): PairMarking {
  const order = sweepOrder(dfa.size);
  const marks = pairsOf(dfa.size).map(([p, q]): PairMark | undefined =>
    dfa.accepting[p] === dfa.accepting[q] ? undefined : { sweep: 0 },
  );
  let work = 0;
  let sweep = 0;
  for (let changed = true; changed; ) {
    changed = false;
    sweep++;
    for (const [p, q] of order) {
      const index = pairIndex(p, q);
      for (let symbol = 0; symbol < dfa.alphabet.length && !marks[index]; symbol++) {
        work++;
        const [left, right] = [step(dfa, p, symbol), step(dfa, q, symbol)];
        if (left === right || !marks[pairIndex(left, right)]) continue;
        marks[index] = { sweep, symbol };
        changed = true;
      }
    }
  }
  return { marks, sweeps: sweep, partition: mergeUnmarked(dfa.size, marks), work };
}
