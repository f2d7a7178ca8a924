import { stateAfter } from "../../src/core/automata/dfa.ts";
import { statesOf } from "../../src/core/automata/nfa.ts";
import { wordsUpTo } from "./automata.ts";

/** L^k(state), by running every word. */
export function acceptedUpTo(dfa, state, k): string[][] {
  return wordsUpTo(dfa.alphabet, k).filter((word) => dfa.accepting[stateAfter(dfa, word, state)]);
}

/** The classes of k-equivalence by its definition. With k = n they are those of equivalence. */
export function bruteClasses(dfa, k = dfa.size): number[][] {
  const classes = new Map();
  for (const state of statesOf(dfa)) {
    const language = JSON.stringify(acceptedUpTo(dfa, state, k));
    classes.set(language, [...(classes.get(language) ?? []), state]);
  }
  return [...classes.values()];
}

/** The words that a deterministic automaton in a result accepts. */
export function acceptedByJson({ start, accepting, transitions }, words): string[][] {
  const after = (state, symbol) => transitions.find(([from, read]) => from === state && read === symbol)?.[2];
  return words.filter((word) => accepting.includes(word.reduce(after, start[0])));
}
