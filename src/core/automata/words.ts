import { checkLimit } from "../limits.ts";
import type { Word } from "../word.ts";
import { asNfa, type Dfa, step } from "./dfa.ts";
import { acceptingStates } from "./nfa.ts";
import { predecessorsOf } from "./predecessors.ts";
import { reachable } from "./reachable.ts";

/**
 * The words accepted from a state, shortest first. It ends only if there are finitely many up to `maxLength`.
 * No dead end is ever entered, so a word costs |Σ| times its length.
 */
export function* acceptedWords(dfa: Dfa, from: number = dfa.start, maxLength = Infinity): Generator<Word> {
  const width = dfa.alphabet.length;
  const { offsets, sources } = predecessorsOf(dfa);
  const relevant = reachable(asNfa(dfa), [from]);
  // layers[n] holds the states from which some word of exactly n symbols is accepted.
  const layers = [new Set(acceptingStates(dfa).filter((state) => relevant[state]))];
  let stored = 0;
  for (let length = 0; length <= maxLength && layers[length].size > 0; length++) {
    if (layers[length].has(from)) yield* wordsThrough(dfa, from, layers);
    const earlier = new Set<number>();
    for (const state of layers[length]) {
      for (let at = offsets[state * width]; at < offsets[(state + 1) * width]; at++) {
        if (relevant[sources[at]]) earlier.add(sources[at]);
      }
    }
    stored += earlier.size;
    checkLimit("searchSteps", stored);
    layers.push(earlier);
  }
}

/** The words whose runs pass through the layers from last to first. A stack, as words can be very long. */
function* wordsThrough(dfa: Dfa, from: number, layers: readonly Set<number>[]): Generator<Word> {
  const length = layers.length - 1;
  const word: string[] = [];
  const stack = [{ state: from, read: 0, symbol: "" }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (top.read > 0) word[top.read - 1] = top.symbol;
    if (top.read === length) {
      yield [...word];
      continue;
    }
    for (let symbol = dfa.alphabet.length - 1; symbol >= 0; symbol--) {
      const state = step(dfa, top.state, symbol);
      const read = top.read + 1;
      if (layers[length - read].has(state)) stack.push({ state, read, symbol: dfa.alphabet[symbol] });
    }
  }
}

/** The first `count` words accepted from a state, or all if there are fewer. */
export function firstWords(dfa: Dfa, count: number, from: number = dfa.start, maxLength = Infinity): Word[] {
  const words: Word[] = [];
  if (count <= 0) return words;
  for (const word of acceptedWords(dfa, from, maxLength)) {
    if (words.push(word) >= count) break;
  }
  return words;
}

/** How many words of each length 0 … maxLength are accepted from a state. */
export function countsByLength(dfa: Dfa, maxLength: number, from: number = dfa.start): bigint[] {
  const counts: bigint[] = [];
  let arrivals = new Map([[from, 1n]]);
  for (let length = 0; length <= maxLength; length++) {
    const later = new Map<number, bigint>();
    let accepted = 0n;
    for (const [state, count] of arrivals) {
      if (dfa.accepting[state]) accepted += count;
      for (let symbol = 0; symbol < dfa.alphabet.length; symbol++) {
        const target = step(dfa, state, symbol);
        later.set(target, (later.get(target) ?? 0n) + count);
      }
    }
    counts.push(accepted);
    arrivals = later;
  }
  return counts;
}
