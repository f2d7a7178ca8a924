import type { Alphabet } from "../word.ts";

/** The target of a transition that a machine does not have. */
export const NO_TARGET = -1;

/** A deterministic machine with output. It may be partial. An output of "" is no output. */
export interface Machine {
  readonly kind: "mealy" | "moore";
  readonly alphabet: Alphabet;
  readonly size: number;
  readonly nameOf: (state: number) => string;
  readonly start: number;
  /** δ(state, symbol) is `next[state · |Σ| + symbol]`, or `NO_TARGET`. */
  readonly next: Int32Array;
  /** Indexed by state in a Moore machine, and like `next` in a Mealy machine. */
  readonly outputs: readonly string[];
}
