import { TABLES } from "../../../assets/messages/notation-tables.ts";
import { checkLimit } from "../../core/limits.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import { withOutput } from "../label.ts";
import { excerpt, type Passage, type Token } from "../passage.ts";
import { skip } from "../remarks.ts";
import { columnsOf, headerIndex } from "./header.ts";
import { cellsOf, LAYOUTS, linesOf } from "./layout.ts";
import { isTransposed, transposed, unflattened } from "./reshape.ts";
import { isEntry, keyOf, type Row, rowOf } from "./rows.ts";

/** A table as it was written: rows in their order, each with one cell for each column. */
export interface Grid {
  readonly columns: readonly Token[];
  readonly rows: readonly Row[];
}

interface Attempt extends Grid {
  readonly titles: readonly Token[][];
  readonly header: readonly Token[];
  readonly corner?: Token;
}

/** The layout is chosen on this many rows, so that a long table is cut only once. */
const SAMPLE = { rows: 40, characters: 20_000 };

/** Finds the separator, the header and the rows of a normalized passage without declarations. Linear in its length. */
export function readGrid(passage: Passage, context: Context): Grid {
  const lines = linesOf(passage);
  const sample = linesOf(passage.slice(0, (lines[0]?.at ?? 0) + SAMPLE.characters)).slice(0, SAMPLE.rows);
  const scores = LAYOUTS.map((layout) => fit(attempt(cellsOf(sample, layout).slice(0, SAMPLE.rows))));
  const cut = cellsOf(lines, LAYOUTS[scores.indexOf(Math.max(...scores))]);
  checkLimit("states", cut.length - SAMPLE.rows);
  const found = attempt(cut.length === 1 ? unflattened(lines[0], context) : cut);
  const { titles, header, corner, columns } = found;
  if (found.rows.length === 0 || columns.length === 0) {
    throw passage.refusal(lines[0] ?? { text: "", at: 0 }, phrase(TABLES.noRows), phrase(TABLES.shapeFix));
  }
  const rows = withoutRemarks(found, context);
  for (const title of titles) skip(spelled(title), context);
  if (corner && !/^[QZSqzsd]$/.test(corner.text))
    context.note(phrase(TABLES.corner, { text: excerpt(corner.text) }));

  const grid = { columns, rows: rows.map((row) => fitted(row, columns, passage)) };
  if (isTransposed(grid)) {
    context.note(phrase(TABLES.transposed));
    return transposed(grid);
  }
  const heading = rowOf(header);
  if (heading.start || heading.accepting)
    throw passage.refusal(heading.name, phrase(TABLES.noHeader), phrase(TABLES.shapeFix));
  return grid;
}

function attempt(lines: readonly Token[][]): Attempt {
  const all = lines.map(rowOf);
  const at = headerIndex(all, lines);
  const header = lines[at] ?? [];
  const rows = all.slice(at + 1);
  const padding = header.length - 1 - header.findLastIndex(({ text }) => text !== "");
  const tally = new Map<number, number>();
  for (const { cells } of rows.slice(0, SAMPLE.rows)) {
    if (cells.length > 0) tally.set(cells.length - padding, (tally.get(cells.length - padding) ?? 0) + 1);
  }
  const [width] = [...tally].sort(([left, often], [right, rarely]) => rarely - often || right - left)[0] ?? [
    0,
  ];
  return { titles: lines.slice(0, at), header, rows, ...columnsOf(header, width) };
}

function fits({ cells }: Row, width: number): boolean {
  return cells.length >= width && cells.slice(width).every(({ text }) => text === "");
}

/** Rows of the right width count most. Among layouts that tie, the better one finds states in the cells, and symbols without spaces. */
function fit({ columns, rows }: Attempt): number {
  if (columns.length === 0 || columns.some(({ text }) => /^[^'{[(]*(?:[;|\t]|, ?$)/.test(text))) return -1;
  const names = new Set(rows.map(({ name }) => keyOf(name)));
  const cells = rows.flatMap((row) => row.cells);
  const found = cells.filter((cell) => names.has(keyOf(withOutput(cell)[0]))).length;
  return (
    rows.filter((row) => fits(row, columns.length)).length +
    (found > 0 ? 0.5 : 0) -
    (columns.some(({ text }) => /^[^'{[(,]* /.test(text)) ? 0.25 : 0)
  );
}

/** Drops a spreadsheet's padding, takes in marks at the row's end, and refuses any other wrong width. */
function fitted(row: Row, columns: readonly Token[], passage: Passage): Row {
  const { name, cells } = row;
  if (name.text === "") throw passage.refusal(name, phrase(TABLES.noName), phrase(TABLES.shapeFix));
  if (cells.length === columns.length) return row;
  if (fits(row, columns.length)) return { ...row, cells: cells.slice(0, columns.length) };
  const trailing = rowOf(
    cells
      .slice(columns.length)
      .map((cell) => (/^\p{L}+$/u.test(cell.text) ? { ...cell, text: `(${cell.text})` } : cell)),
  );
  if (trailing.name.text === "" && (trailing.start || trailing.accepting)) {
    return {
      ...row,
      start: row.start || trailing.start,
      accepting: row.accepting || trailing.accepting,
      cells: cells.slice(0, columns.length),
    };
  }
  const open = [name, ...cells].find(({ text }) => /^[^']*[{[(][^}\])]*$/.test(text.slice(0, 200)));
  if (open)
    throw passage.refusal(
      open,
      phrase(TABLES.unclosed, { name: excerpt(name.text) }),
      phrase(TABLES.unclosedFix),
    );
  const sizes = {
    name: excerpt(name.text),
    found: cells.length,
    wanted: columns.length,
    header: spelled(columns),
  };
  const fix = cells.length < columns.length ? TABLES.shortFix : TABLES.longFix;
  throw passage.refusal(cells[columns.length] ?? name, phrase(TABLES.width, sizes), phrase(fix));
}

/** Prose under a table is left out, with a note: lines with a real word, few of whose words are states. */
function withoutRemarks({ columns, rows }: Attempt, context: Context): readonly Row[] {
  let names: Set<string> | undefined;
  const isProse = (row: Row): boolean => {
    if (![row.name, ...row.cells].some(({ text }) => /(?<!['\p{L}])\p{L}{4}/u.test(text))) return false;
    names ??= new Set(rows.map(({ name }) => keyOf(name)));
    const isState = (cell: Token): boolean => isEntry(cell, (key) => names?.has(key) === true);
    const cells = row.cells.filter(({ text }) => text !== "").slice(0, SAMPLE.rows);
    const isTarget = rows.some((other) => other.cells.some(({ text }) => text === row.name.text));
    if (fits(row, columns.length))
      return (
        !row.start &&
        !row.accepting &&
        !isTarget &&
        cells.length > 0 &&
        !cells.some(isState) &&
        cells.length === columns.length
      );
    return cells.filter(isState).length * 2 < cells.length || (cells.length === 0 && !isTarget);
  };
  let end = rows.length;
  while (end > Math.max(1, rows.length - SAMPLE.rows) && isProse(rows[end - 1])) end--;
  for (const { name, cells } of rows.slice(end)) skip(spelled([name, ...cells]), context);
  return rows.slice(0, end);
}

function spelled(cells: readonly Token[]): string {
  return excerpt(
    cells
      .slice(0, 40)
      .map(({ text }) => text)
      .join(" "),
  );
}
