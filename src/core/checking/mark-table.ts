import { acceptingStates, buildNfa, type Nfa, transitionsOf } from "../automata/nfa.ts";
import { cheapest } from "./credit.ts";
import { labelRows } from "./labelling.ts";
import { type Label, type Method, membersOf } from "./methods.ts";
import {
  type Labelling,
  reachedLabels,
  startsByLabel,
  type WorkedTable,
  type WrongCell,
  wrongCells,
} from "./table.ts";

export interface TableMarking {
  readonly method: Method;
  readonly labels: Labelling;
  /** Whether any row's meaning had to be found out. */
  readonly guessed: boolean;
  readonly wrong: readonly WrongCell[];
  /** Her automaton, with the start that it was judged by. */
  readonly nfa: Nfa;
  readonly shareDone: number;
}

/**
 * Judges a table by the method that it follows best. `readings` are the ways to understand its rows' names;
 * a later one is tried only while mistakes remain, and wins only with fewer.
 */
export function markTable(
  table: WorkedTable,
  readings: readonly (readonly (Label | undefined)[])[],
  methods: readonly Method[],
): TableMarking {
  const markings: TableMarking[] = [];
  for (const known of readings) {
    for (const method of methods) {
      const marking = markBy(table, known, method);
      if (marking.wrong.length === 0) return marking;
      markings.push(marking);
    }
  }
  // Her start shows which method she meant, so a method that starts elsewhere needs a clear lead.
  const costOf = ({ wrong, labels }: TableMarking): number =>
    wrong.length + Number(wrong[0].column === "start") + labels.filter((label) => label === null).length;
  return cheapest(markings, costOf);
}

function markBy(table: WorkedTable, known: readonly (Label | undefined)[], method: Method): TableMarking {
  const labels = labelRows(table, known, method);
  const { nfa } = table;
  const needed = reachedLabels(method, nfa.alphabet.length).filter((label) => !method.optional(label));
  const done = needed.filter((label) => labels.slice(0, table.rows).includes(label));
  const starts = table.startMarked ? nfa.starts : startsByLabel(nfa, labels, method);
  return {
    method,
    labels,
    guessed: labels.some(
      (label, state) => known[state] === undefined && (label === null || !method.optional(label)),
    ),
    wrong: wrongCells(table, labels, method),
    nfa: buildNfa({ ...nfa, starts, accepting: acceptingStates(nfa), transitions: transitionsOf(nfa) }),
    shareDone: needed.length === 0 ? 1 : done.length / needed.length,
  };
}

/** Whether all that a cell lacks is reached through ε-moves. `direct` is the method for the automaton without them. */
export function missesClosure(
  { labels, nfa }: TableMarking,
  { state, column, written, expected }: WrongCell,
  direct: Method,
): boolean {
  const label = labels[state] ?? "";
  if (column === "row") return false;
  if (column === "accepting") return !nfa.accepting[state] && !direct.accepts(label);
  const hers = written.flatMap((target) => membersOf(labels[target] ?? "-1"));
  const least = column === "start" ? direct.starts : direct.next(label, column);
  return (
    expected.length > 0 &&
    least.flatMap(membersOf).every((member) => hers.includes(member)) &&
    hers.every((member) => expected.flatMap(membersOf).includes(member))
  );
}
