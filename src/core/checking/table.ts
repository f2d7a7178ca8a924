import { EPSILON, type Nfa, statesOf, successors } from "../automata/nfa.ts";
import { checkLimit } from "../limits.ts";
import type { Label, Method } from "./methods.ts";
import type { Spot } from "./slip.ts";

/** More rows than anyone fills in by hand. */
export const MAX_ROWS = 200;

/** A student's table as an automaton whose states stand in her order. */
export interface WorkedTable {
  readonly nfa: Nfa;
  /** States from this one on are named in a cell, but have no row. */
  readonly rows: number;
  /** Without a mark, the row that ought to start is taken to. */
  readonly startMarked: boolean;
}

/** What each state of a table stands for. `null` is nothing that the method knows. */
export type Labelling = readonly (Label | null)[];

export interface WrongCell extends Spot {
  /** A cell of column "row" is right, but leads to this state, which has no row. */
  readonly rowless?: Spot;
  readonly written: readonly number[];
  readonly expected: readonly Label[];
}

/** The labels that some word leads to, in order of discovery. */
export function reachedLabels(method: Method, symbols: number): Label[] {
  const labels = new Set(method.starts);
  for (const label of labels) {
    checkLimit("states", labels.size, 10 * MAX_ROWS);
    for (let symbol = 0; symbol < symbols; symbol++)
      for (const next of method.next(label, symbol)) labels.add(next);
  }
  return [...labels];
}

/**
 * The wrong cells: the start, then row by row. Each row is judged by its own label, so a row that only
 * a mistake led to is right when it is worked out rightly. States whose label is `undefined` are still
 * open, and a cell counts only if it is wrong whatever they turn out to be.
 */
export function wrongCells(
  { nfa, rows, startMarked }: WorkedTable,
  labels: readonly (Label | null | undefined)[],
  method: Method,
): WrongCell[] {
  const taken = new Set(labels);
  const needed = (label: Label | null | undefined): boolean =>
    typeof label !== "string" || !method.optional(label);
  const agree = (written: readonly number[], expected: readonly Label[]): boolean => {
    const given = written.map((state) => labels[state]).filter(needed);
    const lacking = expected.filter((label) => needed(label) && !given.includes(label));
    const open = given.filter((label) => label === undefined).length;
    return (
      given.every((label) => label === undefined || (label !== null && expected.includes(label))) &&
      lacking.length <= open &&
      !lacking.some((label) => taken.has(label))
    );
  };
  const isIdle = (state: number, label: Label): boolean =>
    method.accepts(label) === (nfa.accepting[state] === 1) &&
    !nfa.alphabet.some((_, symbol) => method.next(label, symbol).some(needed));

  const wrong: WrongCell[] = [];
  const starts = startMarked ? nfa.starts : startsByLabel(nfa, labels, method);
  if (!agree(starts, method.starts)) {
    const stray = starts.find((state) => !method.starts.includes(labels[state] ?? "?")) ?? starts[0];
    wrong.push({ state: stray, column: "start", written: starts, expected: method.starts });
  }
  const missed = new Set<number>();
  for (let state = 0; state < rows; state++) {
    const label = labels[state];
    if (typeof label !== "string") continue;
    if (method.accepts(label) !== (nfa.accepting[state] === 1)) {
      wrong.push({ state, column: "accepting", written: [], expected: [] });
    }
    for (let column = EPSILON; column < nfa.alphabet.length; column++) {
      const written = [...successors(nfa, state, column)];
      const expected = column === EPSILON ? [] : method.next(label, column);
      if (!agree(written, expected)) {
        wrong.push({ state, column, written, expected });
        continue;
      }
      for (const target of written.filter((each) => each >= rows && !missed.has(each))) {
        const meaning = labels[target];
        if (typeof meaning !== "string" || isIdle(target, meaning)) continue;
        missed.add(target);
        wrong.push({ state: target, column: "row", rowless: { state, column }, written, expected });
      }
    }
  }
  // While ε-moves remain, the other cells may be meant to rely on them.
  return wrong.sort((x, y) => Number(y.column === EPSILON) - Number(x.column === EPSILON));
}

export function startsByLabel(
  nfa: Nfa,
  labels: readonly (Label | null | undefined)[],
  method: Method,
): readonly number[] {
  const starts = statesOf(nfa).filter((state) => method.starts.includes(labels[state] ?? "?"));
  return starts.length > 0 ? starts : nfa.starts;
}
