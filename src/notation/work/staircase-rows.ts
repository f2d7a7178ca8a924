import { WORK } from "../../../assets/messages/work.ts";
import { phrase } from "../../reply/message.ts";
import type { Refusal } from "../../reply/refusal.ts";
import { excerpt, type Token } from "../passage.ts";
import { items, split } from "../split.ts";
import { linesOf } from "../table/layout.ts";
import type { WrittenPair } from "./pair-marks.ts";
import type { DfaNames } from "./state-names.ts";

interface Row {
  readonly name: Token;
  readonly cells: readonly Token[];
}

/** The rows, the names of the columns, and whether bars or tabs keep the empty cells in place. */
interface Shape {
  readonly rows: readonly Row[];
  readonly columns: readonly Token[];
  readonly ruled: boolean;
}

/** The cells of a staircase whose names stand on its diagonal, or beside it and above or below it. */
export function pairsInRows(names: DfaNames): { states: number[]; pairs: WrittenPair[] } {
  const shape = shapeOf(names);
  const columns = shape.columns.map((column) => names.stateOf(column));
  const rows = shape.rows.map((row) => ({ ...row, state: names.stateOf(row.name) }));
  const placed = placements(
    shape,
    columns,
    rows.map(({ state }) => state),
    names,
  );
  const pairs = rows.flatMap(({ state, cells }, row) =>
    cells.map((cell, index) => ({ p: columns[placed[row][index]], q: state, cell })),
  );
  const stray = pairs.find(({ p, cell }) => p === undefined && cell.text !== "");
  if (stray) throw unclear(rows.find(({ state }) => state === stray.q) ?? rows[0], names);
  const lead = columns.includes(rows[0].state) ? [] : rows[0].cells.length > 1 ? [rows[0].state] : [];
  return {
    states: [...new Set([...lead, ...columns, ...rows.map(({ state }) => state)])],
    pairs: pairs.filter(({ p, q }) => p !== undefined && p !== q),
  };
}

function shapeOf(names: DfaNames): Shape {
  const { passage } = names;
  const separator = ["|", "\t"].find((sign) => passage.text.includes(sign));
  const commasInMarks = /\d,\S.* \S/.test(passage.text) && !passage.text.includes(", ");
  const lines = linesOf(passage)
    .flatMap((line) => (line.text.includes(";") ? items(line, ";") : line))
    .filter(({ text }) => !/^[\s|:+=-]*$/.test(text))
    .map((line) =>
      separator
        ? split(line, separator).slice(/^\s*\|.*\|\s*$/.test(line.text) ? 1 : 0)
        : items(line, commasInMarks ? " " : " ,"),
    )
    .filter(
      (cells, index) =>
        index > 0 ||
        !/\p{L}{5}/u.test(cells[0]?.text) ||
        cells.some(({ text }) => names.find(text) !== undefined),
    );
  const filled = (cells: readonly Token[]): Token[] => cells.filter(({ text }) => text !== "");
  const leading = (cells: readonly Token[]): Row => ({ name: cells[0], cells: cells.slice(1) });
  const ruled = separator !== undefined;

  const diagonal = lines.map((cells) => cells.findLastIndex(({ text }) => text !== ""));
  // Where states are numbers, marks look like states too, but not all the way down the first column.
  const namesLead =
    lines.every(([first]) => names.exactly(first?.text ?? "") !== undefined) &&
    names.areStates(lines.map(([first]) => first));
  if (
    diagonal[0] === 0 &&
    diagonal[1] > 0 &&
    !namesLead &&
    names.areStates(lines.map((cells, row) => cells[diagonal[row]]))
  ) {
    const rows = lines.map((cells, row) => ({
      name: cells[diagonal[row]],
      cells: cells.slice(0, diagonal[row]),
    }));
    return { rows, columns: rows.map(({ name }) => name), ruled };
  }
  for (const at of lines.length > 1 ? [0, lines.length - 1] : []) {
    const header = filled(lines[at]);
    const columns = names.find(header[0]?.text ?? "") === undefined ? header.slice(1) : header;
    const rows = lines.toSpliced(at, 1).map(leading);
    if (
      columns.length >= rows.length &&
      names.areStates(columns) &&
      names.areStates(rows.map(({ name }) => name))
    )
      return { rows, columns, ruled };
  }
  const rows = lines.map(leading);
  const down = rows.map(({ name }) => name);
  if (rows.length === 0 || !names.areStates(down))
    throw passage.refusal({ text: "", at: 0 }, phrase(WORK.noStaircase), phrase(WORK.staircaseFix));
  const unnamed = names.names.find((_, state) => down.every(({ text }) => names.find(text) !== state));
  if (unnamed === undefined || rows.some(({ cells }) => filled(cells).length === 0))
    return { rows, columns: down, ruled };
  const descends = filled(rows[0].cells).length > 1;
  return { rows, columns: down.toSpliced(descends ? down.length : 0, 0, { text: unnamed, at: 0 }), ruled };
}

/** For each cell, its column. Where blanks alone leave that open, the cell must stand right under its column's name. */
function placements(
  { rows, columns: headings, ruled }: Shape,
  columns: number[],
  states: number[],
  names: DfaNames,
): number[][] {
  const from = (first: (row: number) => number): number[][] =>
    rows.map(({ cells }, row) => cells.map((_, index) => first(row) + index));
  const own = (row: number): number => columns.indexOf(states[row]);
  const all = (width: (row: number) => number): boolean =>
    rows.every(({ cells }, row) => cells.length === width(row));
  const before = (row: number): number => (own(row) < 0 ? columns.length : own(row));
  const fromLeft = [() => columns.length, before, (row: number) => Math.min(columns.length, before(row) + 1)];
  if (ruled || fromLeft.some(all)) return from(() => 0);
  if (all((row) => columns.length - own(row) - 1)) return from((row) => own(row) + 1);

  const { text } = names.passage;
  const offset = ({ at }: Token): number => at - text.lastIndexOf("\n", at - 1) - 1;
  const isUnder = (cell: Token, heading: Token): boolean =>
    offset(cell) < offset(heading) + heading.text.length && offset(heading) < offset(cell) + cell.text.length;
  const under = (cell: Token): number[] =>
    [...headings.keys()].filter((column) => isUnder(cell, headings[column]));
  const ambiguous = rows.find(
    ({ name, cells }) =>
      !text.trim().includes("\n") ||
      headings.some((heading) => isUnder(name, heading) && heading !== name) ||
      cells.some((cell) => under(cell).length !== 1),
  );
  if (ambiguous)
    throw unclear(rows.find(({ cells }, row) => cells.length !== before(row)) ?? ambiguous, names);
  names.context.note(phrase(WORK.aligned));
  return rows.map(({ cells }) => cells.map((cell) => under(cell)[0]));
}

function unclear({ name }: Row, { passage }: DfaNames): Refusal {
  return passage.refusal(name, phrase(WORK.unclearRow, { name: excerpt(name.text) }), phrase(WORK.marksFix));
}
