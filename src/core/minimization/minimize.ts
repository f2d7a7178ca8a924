import type { Dfa } from "../automata/dfa.ts";
import { withoutUnreachable } from "../automata/reachable.ts";
import { hopcroft } from "./hopcroft.ts";
import { byAcceptance, type Partition } from "./partition.ts";
import { quotient } from "./quotient.ts";

/** The classes of ≡: states share one when the same words are accepted from them. */
export function equivalentStates(dfa: Dfa): Partition {
  return hopcroft(dfa, byAcceptance(dfa));
}

/** The minimal complete DFA of the same language, with states A, B, … and Z, Y, …. */
export function minimize(dfa: Dfa): Dfa {
  const reachablePart = withoutUnreachable(dfa);
  return quotient(reachablePart, equivalentStates(reachablePart));
}
