import { nfaAccepts } from "../automata/closure.ts";
import { compare } from "../automata/compare.ts";
import {
  acceptingStates,
  buildNfa,
  EPSILON,
  kindOf,
  type Nfa,
  type NfaParts,
  statesOf,
  successors,
  transitionsOf,
} from "../automata/nfa.ts";
import type { Word } from "../word.ts";
import type { Spot } from "./slip.ts";

/** There are about |Σ| · n² changes, each tried on a few words. */
const MAX_CHANGES = 6_000;

/** One change: an accepting mark is flipped, or in a cell or among the starts a state goes, comes or is replaced. */
export interface Repair extends Spot {
  readonly removed?: number;
  readonly added?: number;
}

/** A single change that gives `answer` the language of `target`. Both are over one alphabet. */
export function findRepair(answer: Nfa, target: Nfa, mayBranch: boolean): Repair | null {
  if (answer.size ** 2 * (answer.alphabet.length + 1) > MAX_CHANGES) return null;
  const tests: { word: Word; member: boolean }[] = [];
  for (const repair of changes(answer, mayBranch)) {
    const changed = repaired(answer, repair);
    if (tests.some(({ word, member }) => nfaAccepts(changed, word) !== member)) continue;
    const { onlyInA, onlyInB } = compare(changed, target);
    const word = onlyInA ?? onlyInB;
    if (word === null) return repair;
    tests.push({ word, member: onlyInA === null });
  }
  return null;
}

function* changes(nfa: Nfa, mayBranch: boolean): Generator<Repair> {
  const states = statesOf(nfa);
  function* within(present: readonly number[]): Generator<Pick<Repair, "removed" | "added">> {
    const absent = states.filter((state) => !present.includes(state));
    if (mayBranch || present.length === 0) for (const added of absent) yield { added };
    for (const removed of present) {
      for (const added of absent) yield { removed, added };
      yield { removed };
    }
  }
  for (const state of states) yield { state, column: "accepting" };
  for (const change of within(nfa.starts)) {
    const leavesAStart = change.added !== undefined || nfa.starts.length > 1;
    if (leavesAStart) yield { state: change.removed ?? nfa.starts[0], column: "start", ...change };
  }
  const firstColumn = kindOf(nfa) === "epsilon-nfa" ? EPSILON : 0;
  for (const state of states) {
    for (let column = firstColumn; column < nfa.alphabet.length; column++) {
      for (const change of within([...successors(nfa, state, column)])) yield { state, column, ...change };
    }
  }
}

export function repaired(nfa: Nfa, { state, column, removed, added }: Repair): Nfa {
  const parts: NfaParts = { ...nfa, accepting: acceptingStates(nfa), transitions: transitionsOf(nfa) };
  const gained = added === undefined ? [] : [added];
  if (typeof column === "number") {
    const kept = parts.transitions.filter(([p, a, q]) => p !== state || a !== column || q !== removed);
    return buildNfa({
      ...parts,
      transitions: [...kept, ...gained.map((to) => [state, column, to] as const)],
    });
  }
  if (column === "start") {
    return buildNfa({ ...parts, starts: [...nfa.starts.filter((start) => start !== removed), ...gained] });
  }
  return { ...nfa, accepting: nfa.accepting.map((flag, each) => (each === state ? 1 - flag : flag)) };
}
