import { accepts, type Dfa, stateAfter } from "../automata/dfa.ts";
import { acceptedWords } from "../automata/words.ts";
import { minimize } from "../minimization/minimize.ts";
import type { Word } from "../word.ts";
import type { Language, Split } from "./language.ts";

export function languageOfDfa(automaton: Dfa): Language {
  const dfa = minimize(automaton);
  const keeps = (state: number | null, w: Word): boolean =>
    state !== null && accepts({ ...dfa, start: state }, w);
  return {
    alphabet: dfa.alphabet,
    contains: (word) => accepts(dfa, word),
    containsPumped(split, i) {
      const { states, loopsTo } = orbit(dfa, split);
      const at =
        i < states.length ? i : BigInt(loopsTo) + ((i - BigInt(loopsTo)) % BigInt(states.length - loopsTo));
      return keeps(states[Number(at)], split.w);
    },
    fateOf(split) {
      const i = orbit(dfa, split).states.findIndex((state) => !keeps(state, split.w));
      return { breaksAt: i < 0 ? null : BigInt(i), certain: true };
    },
    *wordsOfLength(length) {
      for (const word of acceptedWords(dfa, dfa.start, length)) if (word.length === length) yield word;
    },
    dfa: () => dfa,
  };
}

/** The states after u, uv, uvv, … until one repeats. From then on they go round, so these are all there are. */
function orbit(dfa: Dfa, { u, v }: Split): { states: (number | null)[]; loopsTo: number } {
  const seen = new Map<number | null, number>();
  let state = stateAfter(dfa, u);
  while (!seen.has(state)) {
    seen.set(state, seen.size);
    state = state === null ? null : stateAfter(dfa, v, state);
  }
  return { states: [...seen.keys()], loopsTo: seen.get(state) ?? 0 };
}
