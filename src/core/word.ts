/** Distinct symbols in sorted order. Automata refer to a symbol by its index here. */
export type Alphabet = readonly string[];

/** A sequence of symbols. A symbol may be longer than one character, as `coin` is. */
export type Word = readonly string[];

export function alphabetOf(...symbols: Iterable<string>[]): Alphabet {
  return [...new Set(symbols.flatMap((some) => [...some]))].sort();
}

export function hasLongSymbol(alphabet: Alphabet): boolean {
  return alphabet.some((symbol) => [...symbol].length > 1);
}

/** The word as results give it: "" for ε, and spaces only when the alphabet has a long symbol. */
export function spell(word: Word, alphabet: Alphabet): string {
  return word.join(hasLongSymbol(alphabet) ? " " : "");
}

/** Orders words by length, then by the sorted alphabet. "Shortest" means first in this order. */
export function compareWords(left: Word, right: Word): number {
  if (left.length !== right.length) return left.length - right.length;
  const at = left.findIndex((symbol, index) => symbol !== right[index]);
  return at < 0 ? 0 : left[at] < right[at] ? -1 : 1;
}
