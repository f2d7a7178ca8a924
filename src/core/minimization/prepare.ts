import { complete, isDeterministic } from "../automata/complete.ts";
import { determinize } from "../automata/determinize.ts";
import type { Dfa } from "../automata/dfa.ts";
import { type Nfa, statesOf } from "../automata/nfa.ts";
import { reachable, withoutUnreachable } from "../automata/reachable.ts";

/** An automaton made ready for minimizing. */
export interface Preparation {
  readonly given: Nfa;
  /** Complete, and without unreachable states. */
  readonly dfa: Dfa;
  /** States of the given automaton. */
  readonly unreachable: readonly number[];
  /** The state that was added to `dfa`. There is none if only unreachable states lack a transition. */
  readonly trap: number | null;
  /** The given states behind a state of `dfa`, if it had to be determinized. */
  readonly subsetOf?: (state: number) => number[];
}

export function prepare(given: Nfa): Preparation {
  const isReached = reachable(given);
  const unreachable = statesOf(given).filter((state) => !isReached[state]);
  if (!isDeterministic(given)) return { given, unreachable, trap: null, ...determinize(given) };
  const dfa = withoutUnreachable(complete(given).dfa);
  return { given, dfa, unreachable, trap: dfa.size > given.size - unreachable.length ? dfa.size - 1 : null };
}
