import { WORK } from "../../../assets/messages/work.ts";
import { asNfa } from "../../core/automata/dfa.ts";
import { statesOf } from "../../core/automata/nfa.ts";
import { reachable } from "../../core/automata/reachable.ts";
import type { Staircase, WorkedPair } from "../../core/checking/pairs.ts";
import { phrase } from "../../reply/message.ts";
import { barePairs, listedPairs } from "./pair-list.ts";
import { marksOf } from "./pair-marks.ts";
import { pairsInRows } from "./staircase-rows.ts";
import type { DfaNames } from "./state-names.ts";

/** Reads the table of pairs, drawn as a staircase or given as a list. */
export function readStaircase(names: DfaNames): Staircase {
  const { dfa, trap } = names.input;
  const bracketed = listedPairs(names);
  const listed = bracketed.length > 0 ? bracketed : barePairs(names);
  const drawn = listed.length === 0 ? pairsInRows(names) : undefined;
  const written = marksOf(drawn?.pairs ?? listed, names);
  const mentioned = new Set(drawn?.states ?? written.flatMap(({ p, q }) => [p, q]));
  const reached = reachable(asNfa(dfa));
  const due = statesOf(dfa).filter((state) => mentioned.has(state) || (reached[state] && state !== trap));
  const absent = due.find((state) => !mentioned.has(state));
  if (drawn && absent !== undefined) {
    throw names.passage.refusal(
      { text: "", at: 0 },
      phrase(WORK.stateAbsent, { name: dfa.nameOf(absent) }),
      phrase(WORK.staircaseFix),
    );
  }

  // A square table has each pair twice, and a mark in either half counts.
  const cells = new Map<string, WorkedPair>();
  const keyOf = (p: number, q: number): string => `${Math.min(p, q)},${Math.max(p, q)}`;
  for (const pair of written)
    if (!cells.get(keyOf(pair.p, pair.q))?.mark) cells.set(keyOf(pair.p, pair.q), pair);
  const restIsMarked = !drawn && written.every(({ mark }) => !mark);
  if (!drawn) names.context.note(phrase(restIsMarked ? WORK.restMarked : WORK.restUnmarked));
  const states = drawn?.states ?? due;
  for (const [rank, q] of states.entries()) {
    for (const p of states.slice(0, rank)) {
      if (!cells.has(keyOf(p, q)))
        cells.set(keyOf(p, q), restIsMarked ? { p, q, text: "×", mark: {} } : { p, q, text: "" });
    }
  }
  return { states, pairs: [...cells.values()] };
}
