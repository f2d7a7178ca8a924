import { epsilonClosure } from "../automata/closure.ts";
import {
  acceptingStates,
  buildNfa,
  type Nfa,
  statesOf,
  successors,
  type Transition,
} from "../automata/nfa.ts";
import { checkLimit } from "../limits.ts";

export interface Saturation {
  /** The same states, without ε-moves. */
  readonly nfa: Nfa;
  /** E(p) for each state p, ascending. */
  readonly closures: readonly (readonly number[])[];
  /** The start states that accept now, because ε-moves led from them to an accepting state. */
  readonly nowAccepting: readonly number[];
}

/** ε-removal by saturation: p –a→ q for every path from p to q that spells a, so δ′(p, a) = E(δ(E(p), a)). */
export function saturate(nfa: Nfa): Saturation {
  let steps = 0;
  const closureOf = (states: readonly number[]): number[] => {
    const closure = epsilonClosure(nfa, states);
    steps += states.length + closure.length;
    checkLimit("searchSteps", steps);
    return closure;
  };
  const closures = statesOf(nfa).map((state) => closureOf([state]));
  const transitions: Transition[] = [];
  for (const [state, closure] of closures.entries()) {
    for (const symbol of nfa.alphabet.keys()) {
      const targets = closureOf(closure.flatMap((via) => [...successors(nfa, via, symbol)]));
      for (const target of targets) transitions.push([state, symbol, target]);
      steps += closure.length;
    }
  }
  const nowAccepting = nfa.starts.filter(
    (start) => !nfa.accepting[start] && closures[start].some((state) => nfa.accepting[state]),
  );
  const accepting = [...acceptingStates(nfa), ...nowAccepting];
  return { nfa: buildNfa({ ...nfa, accepting, transitions }), closures, nowAccepting };
}
