import { TABLES } from "../../../assets/messages/notation-tables.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import { withOutput } from "../label.ts";
import { marked } from "../marks.ts";
import { isNothing } from "../names.ts";
import type { Token } from "../passage.ts";
import { items } from "../split.ts";
import { namesStates } from "./header.ts";
import { cellsOf, isRule } from "./layout.ts";
import { type Grid, isEntry, keyOf, rowOf, targetsIn } from "./rows.ts";

const LONGEST_OPTION = 6000;

/** Some lectures put the states across the top. */
export function isTransposed({ columns, rows }: Grid): boolean {
  const across = new Set(columns.map((column) => keyOf(withOutput(marked(column).name)[0])));
  const targets = rows
    .slice(0, 10)
    .flatMap(({ cells }) =>
      cells.flatMap((cell) => targetsIn(withOutput(cell)[0], (key) => !isNothing(key) && across.has(key))),
    )
    .map(keyOf);
  return (
    targets.filter((key) => across.has(key)).length * 2 > targets.length &&
    !rows.some(({ name }) => across.has(keyOf(name)))
  );
}

export function transposed({ columns, rows }: Grid): Grid {
  return {
    columns: rows.map(({ name }) => name),
    rows: columns.map((column, index) => ({
      ...rowOf([column]),
      cells: rows.map(({ cells }) => cells[index]),
    })),
  };
}

/** A spreadsheet may have the column of states anywhere. Its header and its marks give it away. */
export function withStatesFirst(lines: readonly Token[][]): readonly Token[][] {
  const [header = [], first = []] = lines;
  const at = header.findIndex(({ text }) => namesStates(text));
  if (at < 1 || first.length !== header.length || header.slice(0, at).some(({ text }) => text === ""))
    return lines;
  const moved = lines.map((cells) => (cells.length > at ? [cells[at], ...cells.toSpliced(at, 1)] : cells));
  const rows = moved.slice(1).map(rowOf);
  const names = new Set(rows.map(({ name }) => keyOf(name)));
  const isMarked = rows.some(({ start, accepting }) => start || accepting);
  const leadsToRows = rows.every(({ cells }) => cells.some((cell) => isEntry(cell, (key) => names.has(key))));
  return names.size === rows.length && (isMarked || leadsToRows) ? moved : lines;
}

/** A slash option turns the line breaks of a pasted table into spaces. The rows are put back if only one way fits. */
export function unflattened(line: Token, context: Context): Token[][] {
  const [, separator] = /([,/]) +\*?→/.exec(line.text) ?? [];
  if (separator) return cellsOf(items(line, separator), { glue: "," });
  const cells: Token[] = [];
  for (const cell of cellsOf([line], { glue: "," })[0] ?? []) {
    const last = cells.at(-1);
    if (last && marked(last).name.text === "")
      cells[cells.length - 1] = { text: last.text.padEnd(cell.at - last.at) + cell.text, at: last.at };
    else if (cell.text.length < 3 || !isRule(cell.text)) cells.push(cell);
  }
  const ways: Token[][][] = [];
  for (let head = 1; head < Math.min(cells.length, 30) && line.text.length < LONGEST_OPTION; head++) {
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
