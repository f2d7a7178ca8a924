import type { Dfa } from "../automata/dfa.ts";
import { type Partition, representativesOf } from "./partition.ts";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/**
 * Names classes in order: rejecting ones A, B, … and accepting ones Z, Y, ….
 * Past 26 classes the two runs would meet, so they become A1, A2, … and Z1, Z2, ….
 */
export function classNames(accepting: Uint8Array): (index: number) => string {
  const ranks = new Int32Array(accepting.length);
  const counts = [0, 0];
  for (let index = 0; index < accepting.length; index++) ranks[index] = counts[accepting[index]]++;
  return (index) => {
    if (accepting.length > LETTERS.length) return `${accepting[index] ? "Z" : "A"}${ranks[index] + 1}`;
    return LETTERS[accepting[index] ? LETTERS.length - 1 - ranks[index] : ranks[index]];
  };
}

/** A/≡, whose state i is class i. δ and F must respect the partition. */
export function quotient(dfa: Dfa, partition: Partition): Dfa {
  const { count, classOf } = partition;
  const width = dfa.alphabet.length;
  const representatives = representativesOf(partition);
  const next = new Int32Array(count * width);
  const accepting = new Uint8Array(count);
  for (let index = 0; index < count; index++) {
    accepting[index] = dfa.accepting[representatives[index]];
    for (let symbol = 0; symbol < width; symbol++) {
      next[index * width + symbol] = classOf[dfa.next[representatives[index] * width + symbol]];
    }
  }
  const nameOf = classNames(accepting);
  return { alphabet: dfa.alphabet, size: count, start: classOf[dfa.start], next, accepting, nameOf };
}
