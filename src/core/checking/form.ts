import { complete } from "../automata/complete.ts";
import { type Dfa, step } from "../automata/dfa.ts";
import { EPSILON, kindOf, type Nfa, statesOf, successors } from "../automata/nfa.ts";
import { reachable, withoutUnreachable } from "../automata/reachable.ts";
import { equivalentStates } from "../minimization/minimize.ts";
import { byAcceptance, classesOf } from "../minimization/partition.ts";
import { refinementRounds } from "../minimization/rounds.ts";
import type { Spot } from "./slip.ts";

/** The search for an early round may try every member of every class. */
const MAX_SEARCHED = 16;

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

/**
 * Whether a wrong answer is what merging the classes of an early round gives: each state stands for one class
 * of that round, accepts as it does, and has the transitions of one of its members.
 */
export function looksLikeEarlyRound(answer: Nfa, given: Dfa): boolean {
  if (kindOf(answer) !== "dfa" || given.size > MAX_SEARCHED) return false;
  const [hers, dfa] = [complete(answer).dfa, withoutUnreachable(given)];
  const rounds = [...refinementRounds(dfa, byAcceptance(dfa))].slice(0, -1);
  const round = rounds.find(({ count }) => count === answer.size);
  if (!round) return false;
  const members = classesOf(round);
  const extend = (meanings: ReadonlyMap<number, number>, done: number): boolean => {
    if (done === meanings.size) return new Set(meanings.values()).size === meanings.size;
    const [state, meaning] = [...meanings][done];
    if (hers.accepting[state] !== dfa.accepting[members[meaning][0]]) return false;
    const rows = new Set(
      members[meaning].map((member) =>
        dfa.alphabet.map((_, a) => round.classOf[step(dfa, member, a)]).join(),
      ),
    );
    return [...rows].some((row) => {
      const wider = new Map(meanings);
      const fits = row
        .split(",")
        .map(Number)
        .every(
          (next, a) =>
            wider
              .set(step(hers, state, a), wider.get(step(hers, state, a)) ?? next)
              .get(step(hers, state, a)) === next,
        );
      return fits && extend(wider, done + 1);
    });
  };
  return extend(new Map([[hers.start, round.classOf[dfa.start]]]), 0);
}
