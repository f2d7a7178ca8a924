import type { Dfa } from "./dfa.ts";
import type { Nfa } from "./nfa.ts";

/** Flags the states that some word leads to from one of `from`. */
export function reachable(nfa: Nfa, from: readonly number[] = nfa.starts): Uint8Array {
  const width = nfa.alphabet.length + 1;
  const flags = new Uint8Array(nfa.size);
  const queue = [...from];
  for (const state of from) flags[state] = 1;
  for (const state of queue) {
    for (let at = nfa.offsets[state * width]; at < nfa.offsets[(state + 1) * width]; at++) {
      if (!flags[nfa.targets[at]]) queue.push(nfa.targets[at]);
      flags[nfa.targets[at]] = 1;
    }
  }
  return flags;
}

/** Flags the states from which some word leads to an accepting state. The others are traps. */
export function productive(nfa: Nfa): Uint8Array {
  const width = nfa.alphabet.length + 1;
  const sources: number[][] = Array.from({ length: nfa.size }, () => []);
  const queue: number[] = [];
  for (let state = 0; state < nfa.size; state++) {
    if (nfa.accepting[state]) queue.push(state);
    for (let at = nfa.offsets[state * width]; at < nfa.offsets[(state + 1) * width]; at++) {
      sources[nfa.targets[at]].push(state);
    }
  }
  const flags = nfa.accepting.slice();
  for (const state of queue) {
    for (const source of sources[state]) {
      if (!flags[source]) queue.push(source);
      flags[source] = 1;
    }
  }
  return flags;
}

/** The reachable part of a DFA. Its states keep their names and their order. */
export function withoutUnreachable(dfa: Dfa): Dfa {
  const width = dfa.alphabet.length;
  const seen = new Uint8Array(dfa.size);
  const kept = new Int32Array(dfa.size);
  let size = 0;
  kept[size++] = dfa.start;
  seen[dfa.start] = 1;
  for (let head = 0; head < size; head++) {
    for (let cell = kept[head] * width; cell < (kept[head] + 1) * width; cell++) {
      const target = dfa.next[cell];
      if (!seen[target]) kept[size++] = target;
      seen[target] = 1;
    }
  }
  if (size === dfa.size) return dfa;

  const renumbered = new Int32Array(dfa.size);
  for (let state = 0, count = 0; state < dfa.size; state++) {
    renumbered[state] = count;
    if (seen[state]) kept[count++] = state;
  }
  const next = new Int32Array(size * width);
  const accepting = new Uint8Array(size);
  for (let state = 0; state < size; state++) {
    accepting[state] = dfa.accepting[kept[state]];
    for (let symbol = 0; symbol < width; symbol++) {
      next[state * width + symbol] = renumbered[dfa.next[kept[state] * width + symbol]];
    }
  }
  const nameOf = (state: number): string => dfa.nameOf(kept[state]);
  return { alphabet: dfa.alphabet, size, start: renumbered[dfa.start], next, accepting, nameOf };
}
