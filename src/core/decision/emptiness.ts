import { advance, epsilonClosure } from "../automata/closure.ts";
import { acceptingStates, EPSILON, type Nfa, type Transition, transitionsOf } from "../automata/nfa.ts";
import type { Word } from "../word.ts";

/** The shortest word that any automaton accepts, or null. It needs no subset construction. */
export function shortestWordOf(nfa: Nfa): Word | null {
  const distances = distancesToAcceptance(nfa);
  let states = epsilonClosure(nfa, nfa.starts);
  const length = states.reduce((least, state) => Math.min(least, distances[state]), Infinity);
  if (length === Infinity) return null;
  const word: string[] = [];
  while (word.length < length) {
    for (const symbol of nfa.alphabet) {
      const nearer = advance(nfa, states, symbol).filter((state) => distances[state] < length - word.length);
      if (nearer.length === 0) continue;
      states = nearer;
      word.push(symbol);
      break;
    }
  }
  return word;
}

/** For each state, the fewest symbols on a path to an accepting state. */
function distancesToAcceptance(nfa: Nfa): Float64Array {
  const incoming: Transition[][] = Array.from({ length: nfa.size }, () => []);
  for (const transition of transitionsOf(nfa)) incoming[transition[2]].push(transition);
  const distances = new Float64Array(nfa.size).fill(Infinity);
  for (let distance = 0, layer = acceptingStates(nfa); layer.length > 0; distance++) {
    const further: number[] = [];
    for (const state of layer) {
      if (distances[state] <= distance) continue;
      distances[state] = distance;
      for (const [from, symbol] of incoming[state]) (symbol === EPSILON ? layer : further).push(from);
    }
    layer = further;
  }
  return distances;
}
