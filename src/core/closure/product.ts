import { type Dfa, step } from "../automata/dfa.ts";
import { checkLimit } from "../limits.ts";
import { distinctNames } from "../names.ts";

/** When a pair accepts, given whether its two states do. */
const ACCEPTS = {
  union: (inA: number, inB: number): number => inA | inB,
  intersection: (inA: number, inB: number): number => inA & inB,
  difference: (inA: number, inB: number): number => inA & ~inB,
  "symmetric-difference": (inA: number, inB: number): number => inA ^ inB,
};

export type BooleanOperation = keyof typeof ACCEPTS;
export type Pair = readonly [p: number, q: number];

export interface Product {
  /** Its states are named `(p,q)`. */
  readonly dfa: Dfa;
  /** For each of its states, the state of A and the state of B. */
  readonly pairs: readonly Pair[];
}

/** Numbers pairs of states in order of discovery. Iterating over `found` visits later finds too. */
export class Pairs {
  readonly found: Pair[] = [];
  private readonly numbers = new Map<number, number>();

  constructor(private readonly sizeOfB: number) {}

  numberOf(p: number, q: number): number {
    const key = p * this.sizeOfB + q;
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    checkLimit("states", this.found.length + 1);
    this.numbers.set(key, this.found.length);
    return this.found.push([p, q]) - 1;
  }
}

/** Two DFAs over one alphabet, run side by side: all pairs row by row, or the reachable ones as discovered. */
export function product(
  a: Dfa,
  b: Dfa,
  operation: BooleanOperation,
  scope: "reachable" | "full" = "reachable",
): Product {
  const { alphabet } = a;
  const pairs = new Pairs(b.size);
  if (scope === "full") {
    for (let p = 0; p < a.size; p++) for (let q = 0; q < b.size; q++) pairs.numberOf(p, q);
  }
  const start = pairs.numberOf(a.start, b.start);
  const { found } = pairs;
  const next: number[] = [];
  for (const [p, q] of found) {
    checkLimit("transitions", found.length * alphabet.length);
    for (const symbol of alphabet.keys()) next.push(pairs.numberOf(step(a, p, symbol), step(b, q, symbol)));
  }
  const dfa = {
    alphabet,
    size: found.length,
    start,
    next: Int32Array.from(next),
    accepting: Uint8Array.from(found, ([p, q]) => ACCEPTS[operation](a.accepting[p], b.accepting[q])),
    nameOf: distinctNames(
      found.length,
      (pair) => `(${a.nameOf(found[pair][0])},${b.nameOf(found[pair][1])})`,
    ),
  };
  return { dfa, pairs: found };
}

/** Every word has exactly one run in a DFA, so swapping F and Q ∖ F swaps the language with its complement. */
export function complement(dfa: Dfa): Dfa {
  return { ...dfa, accepting: dfa.accepting.map((accepts) => 1 - accepts) };
}
