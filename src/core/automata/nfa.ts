import { checkLimit } from "../limits.ts";
import type { Alphabet } from "../word.ts";

/** The symbol index of an ε-move. */
export const EPSILON = -1;

/** What DFAs and NFAs share. States are 0 … size − 1. */
export interface States {
  readonly alphabet: Alphabet;
  readonly size: number;
  readonly accepting: Uint8Array;
  /** Distinct for distinct states. A function, so that big constructions pay only for names that are shown. */
  readonly nameOf: (state: number) => string;
}

/** Any finite automaton: it may be partial, have ε-moves and have several start states. */
export interface Nfa extends States {
  readonly starts: readonly number[];
  /** Cell c = state · (|Σ| + 1) + symbol + 1 holds `targets[offsets[c] … offsets[c + 1]]`, ascending. */
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
}

export type Transition = readonly [from: number, symbol: number, to: number];

export interface NfaParts {
  readonly alphabet: Alphabet;
  readonly size: number;
  readonly nameOf: (state: number) => string;
  readonly starts: Iterable<number>;
  readonly accepting: Iterable<number>;
  /** In any order. Repeats count once. */
  readonly transitions: readonly Transition[];
}

/** Takes time linear in the cells and transitions, plus the sorting of each cell. */
export function buildNfa({ alphabet, size, nameOf, starts, accepting, transitions }: NfaParts): Nfa {
  checkLimit("states", size);
  checkLimit("symbols", alphabet.length);
  checkLimit("transitions", Math.max(transitions.length, size * alphabet.length));
  const width = alphabet.length + 1;
  const offsets = new Int32Array(size * width + 1);
  for (const [from, symbol] of transitions) offsets[from * width + symbol + 1]++;
  for (let cell = 1; cell < offsets.length; cell++) offsets[cell] += offsets[cell - 1];
  const targets = new Int32Array(transitions.length);
  for (const [from, symbol, to] of transitions) targets[--offsets[from * width + symbol + 1]] = to;

  const flags = new Uint8Array(size);
  for (const state of accepting) flags[state] = 1;
  return {
    alphabet,
    size,
    nameOf,
    starts: [...new Set(starts)].sort((p, q) => p - q),
    accepting: flags,
    offsets,
    targets: sortCells(offsets, targets),
  };
}

/** Sorts each cell and drops its repeats, in place, moving the offsets along. */
function sortCells(offsets: Int32Array, targets: Int32Array): Int32Array {
  let kept = 0;
  for (let cell = 0; cell + 1 < offsets.length; cell++) {
    const begin = offsets[cell];
    const end = offsets[cell + 1];
    if (end - begin > 1) targets.subarray(begin, end).sort();
    offsets[cell] = kept;
    for (let at = begin; at < end; at++) {
      if (at === begin || targets[at] !== targets[kept - 1]) targets[kept++] = targets[at];
    }
  }
  offsets[offsets.length - 1] = kept;
  return targets.subarray(0, kept);
}

/** δ(state, symbol), ascending, without following ε-moves. `symbol` may be `EPSILON`. */
export function successors(nfa: Nfa, state: number, symbol: number): Int32Array {
  const cell = state * (nfa.alphabet.length + 1) + symbol + 1;
  return nfa.targets.subarray(nfa.offsets[cell], nfa.offsets[cell + 1]);
}

/** Ordered by state, then symbol with ε first, then target. */
export function transitionsOf(nfa: Nfa): Transition[] {
  const width = nfa.alphabet.length + 1;
  const transitions: Transition[] = [];
  for (let cell = 0; cell < nfa.size * width; cell++) {
    for (let at = nfa.offsets[cell]; at < nfa.offsets[cell + 1]; at++) {
      transitions.push([Math.floor(cell / width), (cell % width) - 1, nfa.targets[at]]);
    }
  }
  return transitions;
}

export function statesOf(automaton: Pick<States, "size">): number[] {
  return Array.from({ length: automaton.size }, (_, state) => state);
}

export function acceptingStates(automaton: States): number[] {
  return statesOf(automaton).filter((state) => automaton.accepting[state]);
}

/** The same automaton over a larger alphabet. The new symbols have no transitions. */
export function overAlphabet(nfa: Nfa, alphabet: Alphabet): Nfa {
  if (alphabet.length === nfa.alphabet.length) return nfa;
  const moved = nfa.alphabet.map((symbol) => alphabet.indexOf(symbol));
  return buildNfa({
    ...nfa,
    alphabet,
    accepting: acceptingStates(nfa),
    transitions: transitionsOf(nfa).map(([p, a, q]) => [p, a === EPSILON ? a : moved[a], q]),
  });
}

export type AutomatonKind = "dfa" | "partial-dfa" | "nfa" | "epsilon-nfa";

/** The narrowest kind that the automaton belongs to. */
export function kindOf(nfa: Nfa): AutomatonKind {
  const width = nfa.alphabet.length + 1;
  let branches = nfa.starts.length !== 1;
  let partial = false;
  for (let cell = 0; cell < nfa.size * width; cell++) {
    const count = nfa.offsets[cell + 1] - nfa.offsets[cell];
    if (cell % width === 0) {
      if (count > 0) return "epsilon-nfa";
    } else if (count === 0) partial = true;
    else if (count > 1) branches = true;
  }
  return branches ? "nfa" : partial ? "partial-dfa" : "dfa";
}
