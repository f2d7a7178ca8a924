import { asNfa, type Dfa, step } from "../automata/dfa.ts";
import { statesOf } from "../automata/nfa.ts";
import { productive } from "../automata/reachable.ts";
import type { Language } from "../languages/language.ts";
import { canonical } from "../minimization/canonical.ts";
import type { Word } from "../word.ts";

const LONGEST_SAMPLE = 16;

/** A text that two DFAs share exactly when they accept the same words. Symbols that no word uses leave no trace. */
export function canonicalForm(dfa: Dfa): string {
  const minimal = canonical(dfa);
  const alive = productive(asNfa(minimal));
  const states = statesOf(minimal).filter((state) => alive[state]);
  const rank = new Map(states.map((state, index) => [state, index]));
  const movesOf = (state: number): unknown[] =>
    minimal.alphabet.flatMap((symbol, index) => {
      const target = rank.get(step(minimal, state, index));
      return target === undefined ? [] : [symbol, target];
    });
  return JSON.stringify(states.map((state) => [minimal.accepting[state], ...movesOf(state)]));
}

/** The first words of a language, as far as they are short. Different languages seldom share forty. */
export function firstWordsOf(language: Language, count: number): Word[] {
  const words: Word[] = [];
  for (let length = 0; length <= LONGEST_SAMPLE && words.length < count; length++) {
    for (const word of language.wordsOfLength(length)) if (words.push(word) === count) break;
  }
  return words;
}
