import { TABLES } from "../../../assets/messages/notation-tables.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import { excerpt, type Passage, type Token } from "../passage.ts";
import { skip } from "../remarks.ts";
import { isEntry, keyOf, type Row, rowOf } from "./rows.ts";

const MOST_REMARKS = 40;

/** A spreadsheet pads its rows with empty cells. */
export function fits({ cells }: Row, width: number): boolean {
  return cells.length >= width && cells.slice(width).every(({ text }) => text === "");
}

/** Drops the padding, takes in marks at the row's end, and refuses any other wrong width. */
export function fitted(row: Row, columns: readonly Token[], passage: Passage): Row {
  const { name, cells } = row;
  if (name.text === "") throw passage.refusal(name, phrase(TABLES.noName), phrase(TABLES.shapeFix));
  if (cells.length === columns.length) return row;
  const asMark = (cell: Token): Token =>
    /^\p{L}+$/u.test(cell.text) ? { ...cell, text: `(${cell.text})` } : cell;
  const marks = rowOf(cells.slice(columns.length).map(asMark));
  if (cells.length > columns.length && marks.name.text === "") {
    const [start, accepting] = [row.start || marks.start, row.accepting || marks.accepting];
    return { ...row, start, accepting, cells: cells.slice(0, columns.length) };
  }

  const state = { name: excerpt(name.text) };
  const open = [name, ...cells].find(({ text }) => /^[^']*[{[(][^}\])]*$/.test(text.slice(0, 200)));
  if (open) throw passage.refusal(open, phrase(TABLES.unclosed, state), phrase(TABLES.unclosedFix));
  const sizes = { ...state, found: cells.length, wanted: columns.length, header: spelled(columns) };
  const fix = cells.length < columns.length ? TABLES.shortFix : TABLES.longFix;
  throw passage.refusal(cells[columns.length] ?? name, phrase(TABLES.width, sizes), phrase(fix));
}

/** Prose under a table is left out, with a note. */
export function withoutRemarks(rows: readonly Row[], width: number, context: Context): readonly Row[] {
  let end = rows.length;
  while (end > Math.max(1, rows.length - MOST_REMARKS) && isProse(rows[end - 1], rows, width)) end--;
  for (const { name, cells } of rows.slice(end)) skip(spelled([name, ...cells]), context);
  return rows.slice(0, end);
}

/** A line with a real word, few of whose cells are states. If it has a row's width, nothing may speak for a row. */
function isProse(row: Row, rows: readonly Row[], width: number): boolean {
  if (![row.name, ...row.cells].some(({ text }) => /(?<!['\p{L}])\p{L}{4}/u.test(text))) return false;
  const names = new Set(rows.map(({ name }) => keyOf(name)));
  const cells = row.cells.filter(({ text }) => text !== "");
  const entries = cells.filter((cell) => isEntry(cell, (key) => names.has(key))).length;
  const isTarget = rows.some((other) => other.cells.some(({ text }) => text === row.name.text));
  if (!fits(row, width)) return cells.length === 0 ? !isTarget : entries * 2 < cells.length;
  return !row.start && !row.accepting && !isTarget && entries === 0 && cells.length === width;
}

export function spelled(cells: readonly Token[]): string {
  return excerpt(cells.map(({ text }) => text).join(" "));
}
