import { CELLS, LANGUAGE } from "../../../assets/messages/mistakes.ts";
import { EPSILON, type Nfa } from "../../core/automata/nfa.ts";
import { type Label, membersOf, TRAP } from "../../core/checking/methods.ts";
import type { Labelling, WrongCell } from "../../core/checking/table.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { showList, showSet } from "../spelling.ts";
import type { Finding } from "./feedback.ts";
import { flipAccepting, placeOf, symbolAt } from "./spot.ts";

/** A worked table with what its rows stand for: sets of states of `a`, pairs of `a` and `b`, or single states. */
export interface LabelledTable {
  readonly kind: "subset" | "product" | "epsilon";
  readonly nfa: Nfa;
  readonly labels: Labelling;
  /** Whether she wrote down what the rows stand for. If not, a reason must not give it away. */
  readonly named: boolean;
  readonly given: readonly Nfa[];
  readonly acceptingRule: Text;
}

export function explainCell(table: LabelledTable, cell: WrongCell, voice: Voice): Finding {
  const { nfa } = table;
  const { state, column, rowless, expected } = cell;
  const place = placeOf(nfa, rowless ?? cell, voice);
  const names = expected.map((label) => nameOf(table, label));
  if (column === "accepting")
    return { ...place, reason: table.acceptingRule, fix: flipAccepting(nfa, state, voice) };
  if (column === "start") {
    return {
      ...place,
      reason: voice.say(CELLS.start),
      fix: voice.say(LANGUAGE.startAt, { states: showList(names, String) }),
    };
  }
  if (column === "row") {
    const missing = { state: nfa.nameOf(state) };
    return { ...place, reason: voice.say(CELLS.rowless, missing), fix: voice.say(CELLS.addRow, missing) };
  }
  const right = names.length === 1 && table.kind !== "epsilon" ? names[0] : showSet(names, String);
  const reason = column === EPSILON ? voice.say(CELLS.epsilonLeft) : reasonFor(table, cell, column, voice);
  return { ...place, reason, fix: voice.say(CELLS.write, { cell: right }) };
}

function reasonFor(
  table: LabelledTable,
  { state, written, expected }: WrongCell,
  column: number,
  voice: Voice,
): Text {
  const { kind, nfa, labels, given } = table;
  const step = { row: nfa.nameOf(state), symbol: symbolAt(nfa, column, voice) };
  const hers = written.flatMap((target) => labels[target] ?? []);
  if (!table.named || hers.length < written.length) return voice.say(CELLS.elsewhere, step);
  if (kind !== "product") {
    const surplus = hers.flatMap(membersOf).find((member) => !expected.flatMap(membersOf).includes(member));
    return surplus === undefined
      ? voice.say(CELLS.lacks, step)
      : voice.say(CELLS.surplus, { ...step, state: given[0].nameOf(surplus) });
  }
  for (const pair of hers.map(membersOf)) {
    const side = pair.findIndex((member, at) => expected.every((label) => membersOf(label)[at] !== member));
    if (side < 0) continue;
    const [from, to] = [membersOf(labels[state] ?? "")[side], pair[side]].map((member) =>
      memberName(given[side], member),
    );
    return voice.say(CELLS.side, { side: "AB"[side], symbol: step.symbol, from, to });
  }
  return voice.say(CELLS.lacks, step);
}

function memberName(nfa: Nfa, state: number): string {
  return state === TRAP ? "⊥" : nfa.nameOf(state);
}

/** Her name for the row, if she has such a row. */
function nameOf({ kind, nfa, labels, given }: LabelledTable, label: Label): string {
  if (labels.includes(label)) return nfa.nameOf(labels.indexOf(label));
  const members = membersOf(label);
  if (kind === "product") return `(${members.map((member, side) => memberName(given[side], member))})`;
  return kind === "subset" ? showSet(members, given[0].nameOf) : given[0].nameOf(members[0]);
}
