import { TABLES } from "../../../assets/messages/notation-tables.ts";
import { checkLimit } from "../../core/limits.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import { excerpt, type Passage, type Token } from "../passage.ts";
import { skip } from "../remarks.ts";
import { fits, fitted, spelled, withoutRemarks } from "./body.ts";
import { columnsOf, headerIndex } from "./header.ts";
import { cellsOf, LAYOUTS, type Layout, linesOf } from "./layout.ts";
import { isTransposed, transposed, unflattened, withStatesFirst } from "./reshape.ts";
import { type Grid, isEntry, keyOf, rowOf } from "./rows.ts";

interface Attempt extends Grid {
  readonly titles: readonly Token[][];
  readonly header: readonly Token[];
  readonly corner?: Token;
}

/** The layout is chosen on this many rows, so that a long table is cut only once. */
const SAMPLE = { rows: 40, characters: 20_000 };

/** Finds the separator, the header and the rows of a normalized passage without declarations. Linear in its length. */
export function readGrid(passage: Passage, context: Context): Grid {
  const lines = linesOf(passage.replace(/(?<=[\w}])\.(?=\s*$)/g, " "));
  const sample = linesOf(passage.slice(0, (lines[0]?.at ?? 0) + SAMPLE.characters)).slice(0, SAMPLE.rows);
  const layout = bestLayout(sample);
  if (!layout.separator && !layout.glue) context.note(phrase(TABLES.commas));
  const cut = cellsOf(lines, layout);
  checkLimit("states", cut.length - SAMPLE.rows);
  const found = attempt(cut.length === 1 ? unflattened(lines[0], context) : cut);
  const { titles, header, corner, columns } = found;
  if (found.rows.length === 0 || columns.length === 0) {
    throw passage.refusal(lines[0] ?? { text: "", at: 0 }, phrase(TABLES.noRows), phrase(TABLES.shapeFix));
  }
  const rows = withoutRemarks(found.rows, columns.length, context);
  for (const title of titles) skip(spelled(title), context);
  if (corner && !/^[QZSqzsd]$/.test(corner.text))
    context.note(phrase(TABLES.corner, { text: excerpt(corner.text) }));

  const grid = { columns, rows: rows.map((row) => fitted(row, columns, passage)) };
  if (isTransposed(grid)) {
    context.note(phrase(TABLES.transposed));
    return transposed(grid);
  }
  const heading = rowOf(header);
  if (heading.start || heading.accepting || (corner && lacksRow(heading.name, rows)))
    throw passage.refusal(heading.name, phrase(TABLES.noHeader), phrase(TABLES.shapeFix));
  return grid;
}

/** Whether a name is a target but has no row. */
function lacksRow(name: Token, rows: Grid["rows"]): boolean {
  const key = keyOf(name);
  const isIt = (cell: Token): boolean => keyOf(cell) === key;
  return rows.some(({ cells }) => cells.some(isIt)) && !rows.some((row) => isIt(row.name));
}

function attempt(written: readonly Token[][]): Attempt {
  const lines = withStatesFirst(written);
  const all = lines.map(rowOf);
  const at = headerIndex(all, lines);
  const header = lines[at] ?? [];
  const rows = all.slice(at + 1);
  const padding = header.length - 1 - header.findLastIndex(({ text }) => text !== "");
  const tally = new Map<number, number>();
  for (const { cells } of rows.slice(0, SAMPLE.rows)) {
    if (cells.length > 0) tally.set(cells.length - padding, (tally.get(cells.length - padding) ?? 0) + 1);
  }
  const commonestFirst = [...tally].sort(([left, often], [right, rarely]) => rarely - often || right - left);
  const width = commonestFirst[0]?.[0] ?? 0;
  return { titles: lines.slice(0, at), header, rows, ...columnsOf(header, width) };
}

/**
 * The layout under which the largest share of rows fits the header. States in the cells break a tie,
 * and then symbols without spaces or commas.
 */
function bestLayout(sample: readonly Token[]): Layout {
  const scores = LAYOUTS.map((layout) => {
    const { header, columns, rows } = attempt(cellsOf(sample, layout).slice(0, SAMPLE.rows));
    const isSpaced = columns.some(({ text }) => /^[^'{[(,]* /.test(text));
    const isShared = columns.length === 1 && /^[^']*,/.test(columns[0].text);
    const isUncut =
      columns.some(({ text }) => /^[^'{[(]*(?:[;|\t]|, ?$)/.test(text)) || (isSpaced && header.length === 1);
    const fitting = rows.filter((row) => fits(row, columns.length)).length;
    if (columns.length === 0 || rows.length === 0 || isUncut) return -1;
    const names = new Set(rows.map(({ name }) => keyOf(name)));
    const findsStates = rows.some(({ cells }) =>
      cells.some((cell) => isEntry(cell, (key) => names.has(key))),
    );
    return fitting / rows.length + (findsStates ? 0.02 : 0) - (isSpaced || isShared ? 0.01 : 0);
  });
  return LAYOUTS[scores.indexOf(Math.max(...scores))];
}
