import { complete } from "../automata/complete.ts";
import { EPSILON, type Nfa, statesOf, successors } from "../automata/nfa.ts";
import { reachable } from "../automata/reachable.ts";
import { equivalentStates } from "../minimization/minimize.ts";
import type { Spot } from "./slip.ts";

/** What can be wrong with an automaton apart from its language. */

function firstCell(nfa: Nfa, matches: (targets: number, column: number) => boolean): Spot | undefined {
  for (let state = 0; state < nfa.size; state++) {
    for (let column = EPSILON; column < nfa.alphabet.length; column++) {
      if (matches(successors(nfa, state, column).length, column)) return { state, column };
    }
  }
}

/** The first place that a DFA cannot have: a second start, an ε-move or a second target. */
export function firstBranch(nfa: Nfa): Spot | undefined {
  if (nfa.starts.length > 1) return { state: nfa.starts[1], column: "start" };
  return firstCell(nfa, (targets, column) => targets > (column === EPSILON ? 0 : 1));
}

export function firstGap(nfa: Nfa): Spot | undefined {
  return firstCell(nfa, (targets, column) => targets === 0 && column !== EPSILON);
}

/** A state that a minimal DFA would not have: no word reaches it, or it has an earlier `twin`. */
export interface Surplus {
  readonly state: number;
  readonly twin?: number;
}

export function firstSurplus(deterministic: Nfa): Surplus | undefined {
  const states = statesOf(deterministic);
  const reached = reachable(deterministic);
  const unreachable = states.find((state) => !reached[state]);
  if (unreachable !== undefined) return { state: unreachable };
  const { classOf } = equivalentStates(complete(deterministic).dfa);
  const state = states.find((each) => classOf.indexOf(classOf[each]) < each);
  return state === undefined ? undefined : { state, twin: classOf.indexOf(classOf[state]) };
}
