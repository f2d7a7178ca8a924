import { uniformInt } from "pure-rand/distribution/uniformInt";
import { mersenne } from "pure-rand/generator/mersenne";
import type { Dfa } from "../src/core/automata/dfa.ts";
import { buildNfa, type Nfa, statesOf, type Transition } from "../src/core/automata/nfa.ts";

const alphabet = ["a", "b"];
const nameOf = (state: number): string => `q${state}`;

/** Targets and acceptance are uniform. About 80% of the states are reachable. */
export function randomDfa(size: number, seed: number): Dfa {
  const random = mersenne(seed);
  const next = Int32Array.from({ length: 2 * size }, () => uniformInt(random, 0, size - 1));
  const accepting = Uint8Array.from({ length: size }, () => uniformInt(random, 0, 1));
  return { alphabet, size, nameOf, start: 0, next, accepting };
}

/** Only the last state accepts, so refinement by rounds would need a round for each state. */
export function chain(size: number): Dfa {
  const next = Int32Array.from({ length: 2 * size }, (_, cell) => Math.min((cell >> 1) + 1, size - 1));
  const accepting = Uint8Array.from({ length: size }, (_, state) => Number(state === size - 1));
  return { alphabet, size, nameOf, start: 0, next, accepting };
}

/** The same DFA with its states in a random order. */
export function shuffled(dfa: Dfa, seed: number): Dfa {
  const random = mersenne(seed);
  const moved = statesOf(dfa);
  for (let last = dfa.size - 1; last > 0; last--) {
    const other = uniformInt(random, 0, last);
    [moved[last], moved[other]] = [moved[other], moved[last]];
  }
  const next = new Int32Array(dfa.next.length);
  const accepting = new Uint8Array(dfa.size);
  for (const [state, place] of moved.entries()) {
    accepting[place] = dfa.accepting[state];
    for (const symbol of [0, 1]) next[2 * place + symbol] = moved[dfa.next[2 * state + symbol]];
  }
  return { ...dfa, start: moved[dfa.start], next, accepting };
}

/** The words whose n-th symbol from the end is a. Its n + 1 states have 2ⁿ reachable subsets. */
export function nthFromEnd(n: number): Nfa {
  const transitions: Transition[] = [[0, 0, 1]];
  for (const symbol of [0, 1]) {
    transitions.push([0, symbol, 0]);
    for (let state = 1; state < n; state++) transitions.push([state, symbol, state + 1]);
  }
  return buildNfa({ alphabet, size: n + 1, nameOf, starts: [0], accepting: [n], transitions });
}
