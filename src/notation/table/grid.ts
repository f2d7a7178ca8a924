import { READING } from "../../../assets/messages/notation.ts";
import { TABLES } from "../../../assets/messages/notation-tables.ts";
import { checkLimit } from "../../core/limits.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import { withOutput } from "../label.ts";
import { marked } from "../marks.ts";
import { isNothing } from "../names.ts";
import { excerpt, type Passage, type Token } from "../passage.ts";
import { columnsOf, headerIndex } from "./header.ts";
import { cellsOf, isRule, LAYOUTS, linesOf } from "./layout.ts";
import { keyOf, type Row, rowOf, targetsIn } from "./rows.ts";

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
  for (const title of titles) context.note(phrase(READING.skipped, { text: spelled(title) }));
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

function fitted(row: Row, columns: readonly Token[], passage: Passage): Row {
  const { name, cells } = row;
  if (name.text === "") throw passage.refusal(name, phrase(TABLES.noName), phrase(TABLES.shapeFix));
  if (cells.length === columns.length) return row;
  if (fits(row, columns.length)) return { ...row, cells: cells.slice(0, columns.length) };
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

/** Prose under a table is left out, with a note: lines that no cell leads to, and that are mostly no states. */
function withoutRemarks({ columns, rows }: Attempt, context: Context): readonly Row[] {
  const last = rows.findLastIndex((row) => fits(row, columns.length) && !isProse(row));
  const remarks = rows.slice(last + 1);
  if (last < 0 || !remarks.every(isProse)) return rows;
  for (const { name, cells } of remarks)
    context.note(phrase(READING.skipped, { text: spelled([name, ...cells]) }));
  return rows.slice(0, last + 1);

  function isProse(row: Row): boolean {
    const words = [row.name, ...row.cells].flatMap(
      ({ text }) => text.match(/\p{L}{2,}(?![\d\p{L}])/gu) ?? [],
    );
    const sample = rows.slice(0, SAMPLE.rows).filter((other) => other !== row);
    const isKnown = (word: string): boolean =>
      sample.some(
        (other) =>
          fits(other, columns.length) && [other.name, ...other.cells].some(({ text }) => text.includes(word)),
      );
    return (
      words.length > 0 &&
      words.slice(0, 20).filter(isKnown).length * 3 <= Math.min(words.length, 20) - 1 &&
      (words.length > 1 || !fits(row, columns.length)) &&
      row !== rows[0]
    );
  }
}

/** Some lectures put the states across the top. */
function isTransposed({ columns, rows }: Grid): boolean {
  const across = new Set(columns.map((column) => keyOf(withOutput(marked(column).name)[0])));
  const down = new Set(rows.map(({ name }) => keyOf(name)));
  const targets = rows
    .slice(0, SAMPLE.rows)
    .flatMap(({ cells }) => cells.flatMap((cell) => targetsIn(withOutput(cell)[0], (key) => across.has(key))))
    .map(keyOf);
  return (
    targets.filter((key) => across.has(key)).length * 2 > targets.length &&
    !targets.some((key) => down.has(key))
  );
}

function transposed({ columns, rows }: Grid): Grid {
  return {
    columns: rows.map(({ name }) => name),
    rows: columns.map((column, index) => ({
      ...rowOf([column]),
      cells: rows.map(({ cells }) => cells[index]),
    })),
  };
}

/** A slash option turns the line breaks of a pasted table into spaces. The rows are put back if only one way fits. */
function unflattened(line: Token, context: Context): Token[][] {
  const cells: Token[] = [];
  for (const cell of cellsOf([line], { glue: "," })[0] ?? []) {
    const last = cells.at(-1);
    if (last && marked(last).name.text === "")
      cells[cells.length - 1] = { text: last.text.padEnd(cell.at - last.at) + cell.text, at: last.at };
    else if (cell.text.length < 3 || !isRule(cell.text)) cells.push(cell);
  }
  const ways: Token[][][] = [];
  for (let head = 1; head < Math.min(cells.length, 30) && line.text.length < SAMPLE.characters; head++) {
    for (const width of [head + 1, head]) {
      if (width < 2 || (cells.length - head) % width !== 0) continue;
      const lines = Array.from({ length: (cells.length - head) / width }, (_, row) =>
        cells.slice(head + row * width, head + (row + 1) * width),
      );
      const rows = lines.map(rowOf);
      const names = new Set(rows.map(({ name }) => keyOf(name)));
      const isTarget = (cell: Token): boolean =>
        isNothing(cell.text) ||
        targetsIn(withOutput(cell)[0], (key) => names.has(key)).every((name) => names.has(keyOf(name)));
      const isPlain = cells.slice(0, head).every((cell) => marked(cell).name.text === cell.text);
      if (isPlain && names.size === rows.length && rows.every((row) => row.cells.every(isTarget)))
        ways.push([cells.slice(0, head), ...lines]);
    }
  }
  if (ways.length !== 1) return [cells];
  context.note(phrase(TABLES.unflattened, { count: ways[0].length - 1 }));
  return ways[0];
}

function spelled(cells: readonly Token[]): string {
  return excerpt(
    cells
      .slice(0, 40)
      .map(({ text }) => text)
      .join(" "),
  );
}
