import { determinize } from "../automata/determinize.ts";
import type { Dfa } from "../automata/dfa.ts";
import type { Nfa } from "../automata/nfa.ts";
import { unlessPastLimit } from "../past-limit.ts";
import { minimize } from "./minimize.ts";

const MOST_SUBSETS = 1_000;

/** The minimal DFA, for where it is only a convenience: null if the subset construction grows large. */
export function smallMinimalDfa(nfa: Nfa): Dfa | null {
  return unlessPastLimit(() => minimize(determinize(nfa, MOST_SUBSETS).dfa));
}
