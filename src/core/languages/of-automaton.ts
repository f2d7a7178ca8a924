import { accepts, type Dfa, stateAfter } from "../automata/dfa.ts";
import { acceptedWords } from "../automata/words.ts";
import { minimize } from "../minimization/minimize.ts";
import type { Word } from "../word.ts";
import { pumpedBy } from "./fate.ts";
import type { Language } from "./language.ts";
import { type FlatWord, overhang, wholePeriods } from "./stretch.ts";

/** Null stands for the state after a symbol outside Σ. */
type State = number | null;

export function languageOfDfa(automaton: Dfa): Language {
  const dfa = minimize(automaton);
  return {
    alphabet: dfa.alphabet,
    contains: (word) => accepts(dfa, word),
    containsPumped: (split, i) => acceptsFlat(dfa, pumpedBy(split, i)),
    fateOf({ u, v, w }) {
      const i = orbit(dfa, stateAfter(dfa, u), v).states.findIndex(
        (state) => !isAccepting(dfa, after(dfa, state, w)),
      );
      return { breaksAt: i < 0 ? null : BigInt(i), certain: true };
    },
    *wordsOfLength(length) {
      for (const word of acceptedWords(dfa, dfa.start, length)) if (word.length === length) yield word;
    },
    dfa: () => dfa,
  };
}

/** Whether a DFA accepts a concrete word, however large its exponents are. */
export function acceptsFlat(dfa: Dfa, word: FlatWord): boolean {
  let state: State = dfa.start;
  for (const one of word) {
    const times = wholePeriods(one).constant;
    const { states, loopsTo }: ReturnType<typeof orbit> = orbit(dfa, state, one.period, times);
    const at =
      times < states.length
        ? times
        : BigInt(loopsTo) + ((times - BigInt(loopsTo)) % BigInt(states.length - loopsTo));
    state = after(dfa, states[Number(at)], overhang(one));
  }
  return isAccepting(dfa, state);
}

function after(dfa: Dfa, state: State, word: Word): State {
  return state === null ? null : stateAfter(dfa, word, state);
}

function isAccepting(dfa: Dfa, state: State): boolean {
  return state !== null && dfa.accepting[state] === 1;
}

/** The states after ε, v, vv, … until one repeats, from where they go round, or until there are enough. */
function orbit(dfa: Dfa, from: State, v: Word, most?: bigint): { states: State[]; loopsTo: number } {
  const seen = new Map<State, number>();
  let state = from;
  while (!seen.has(state) && seen.size <= (most ?? Infinity)) {
    seen.set(state, seen.size);
    state = after(dfa, state, v);
  }
  return { states: [...seen.keys()], loopsTo: seen.get(state) ?? 0 };
}
