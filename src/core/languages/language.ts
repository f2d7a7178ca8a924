import type { Dfa } from "../automata/dfa.ts";
import type { Alphabet, Word } from "../word.ts";

export interface Split {
  readonly u: Word;
  readonly v: Word;
  readonly w: Word;
}

/** What pumping does to a split. */
export interface Fate {
  /** The least i with uvⁱw ∉ L, or null when none is known. */
  readonly breaksAt: bigint | null;
  /** False when null only means that no i up to `checkedUpTo` breaks the split. */
  readonly certain: boolean;
  readonly checkedUpTo?: number;
}

/** Any language that the pumping game can be played on. An answer is right, or a `LimitError` is thrown. */
export interface Language {
  readonly alphabet: Alphabet;
  contains(word: Word): boolean;
  /** Whether uvⁱw ∈ L. Only a grammar needs the word written out, so elsewhere i may be huge. */
  containsPumped(split: Split, i: bigint): boolean;
  fateOf(split: Split): Fate;
  /** The words of one length, in order. */
  wordsOfLength(length: number): Iterable<Word>;
  /** The minimal DFA, or null when the language has not been shown to be regular. */
  dfa(): Dfa | null;
}

export function pumped({ u, v, w }: Split, i: number): Word {
  return [...u, ...Array.from({ length: i }, () => v).flat(), ...w];
}
