import fc from "fast-check";
import { buildNfa, EPSILON, transitionsOf } from "../../src/core/automata/nfa.ts";

/** Every word up to a length, shortest first. */
export function wordsUpTo(alphabet, length): string[][] {
  const words: string[][] = [[]];
  for (const word of words) {
    if (word.length < length) words.push(...alphabet.map((symbol) => [...word, symbol]));
  }
  return words;
}

/** Acceptance by the definition: some path from a start state spells the word and ends accepting. */
export function bruteAccepts(nfa, word, starts = nfa.starts): boolean {
  const transitions = transitionsOf(nfa);
  const seen = new Set();
  const search = (state, at) => {
    if (seen.has(`${state} ${at}`)) return false;
    seen.add(`${state} ${at}`);
    if (at === word.length && nfa.accepting[state]) return true;
    return transitions.some(
      ([from, symbol, to]) =>
        from === state &&
        (symbol === EPSILON ? search(to, at) : nfa.alphabet[symbol] === word[at] && search(to, at + 1)),
    );
  };
  return starts.some((state) => search(state, 0));
}

export function anyNfa({ maxSize = 5, alphabet = ["a", "b"], epsilon = true } = {}) {
  return fc.integer({ min: 1, max: maxSize }).chain((size) => {
    const state = fc.nat(size - 1);
    const symbol = fc.integer({ min: epsilon ? EPSILON : 0, max: alphabet.length - 1 });
    return fc
      .record({
        starts: fc.array(state, { minLength: 1, maxLength: 2 }),
        accepting: fc.array(state, { maxLength: size }),
        transitions: fc.array(fc.tuple(state, symbol, state), { maxLength: 3 * size, size: "max" }),
      })
      .map((parts) => buildNfa({ alphabet, size, nameOf: (index) => `q${index}`, ...parts }));
  });
}

export function anyDfa({ maxSize = 7, alphabet = ["a", "b"] } = {}) {
  const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
  return fc.integer({ min: 1, max: maxSize }).chain((size) =>
    fc
      .tuple(exactly(size * alphabet.length, fc.nat(size - 1)), exactly(size, fc.nat(1)), fc.nat(size - 1))
      .map(([next, accepting, start]) => ({
        alphabet,
        size,
        start,
        nameOf: (index) => `q${index}`,
        next: Int32Array.from(next),
        accepting: Uint8Array.from(accepting),
      })),
  );
}
