import { withOutput } from "../label.ts";
import { isNothing } from "../names.ts";
import { part, type Token } from "../passage.ts";
import { keyOf, type Row, targetsIn } from "./rows.ts";

const CORNER =
  /^(?:[δΔ]'?(?:_?\w| ?\([^()]*\))?:?|delta|\\|\/|(?:(?:current|present|aktueller) ?)?(?:states?|zust(?:and|ände)|status)|current|present|aktueller|[^'\\/]+ ?[\\/] ?[^\\/]+)$/i;
const FILLER = /^(?:inputs?|eingaben?|symbol|on|bei|next|folgezustand|=)$/i;
/** `Input 0`, `on a`, `x = 1`, `δ(q, a)` and `Next state (a)` all head the column of one symbol. */
const WRAPPED =
  /^(?:(?:(?:next state|folgezustand|inputs?|eingabe|symbol|on|bei|für|for|[a-z] ?(?==))[ :=(]+)+|δ ?\([^,()]*, ?)([^\s()]+?)\)?$/di;

export function isCorner(text: string): boolean {
  return CORNER.test(text);
}

/** Titles may stand above the header. It is the line before the first row that marks or mentions a state. */
export function headerIndex(rows: readonly Row[], lines: readonly Token[][]): number {
  const counts = new Map<string, number>();
  for (const { name } of rows) counts.set(keyOf(name), (counts.get(keyOf(name)) ?? 0) + 1);
  const isRow = (key: string): boolean => counts.has(key);
  const mentions = (cell: Token): boolean =>
    cell.text !== "" &&
    (isNothing(cell.text) || targetsIn(withOutput(cell)[0], isRow).some((name) => isRow(keyOf(name))));
  let cornered: number | undefined;
  for (let index = 0; index < Math.min(rows.length, 30); index++) {
    const { name, start, accepting, cells } = rows[index];
    if (
      isCorner(lines[index].find(({ text }) => text !== "")?.text ?? "") &&
      cells.length > 0 &&
      rows[index].output === undefined
    ) {
      cornered = index;
      continue;
    }
    // Where states are named like symbols, the header `0 1` mentions states too, but the row below is wider.
    const isHeader =
      ((counts.get(keyOf(name)) ?? 0) > 1 || lines[index][0].text === "") &&
      (rows[index + 1]?.cells.length ?? 0) > cells.length;
    const isBody = cells.length > 0 && (start || accepting || (cells.some(mentions) && !isHeader));
    if (index > 0 && isBody) return index - 1;
  }
  return cornered ?? 0;
}

/** The header's cells without the corner and padding. `width` is the number of cells in most rows. */
export function columnsOf(header: readonly Token[], width: number): { columns: Token[]; corner?: Token } {
  let columns = header.slice(0, header.findLastIndex(({ text }) => text !== "") + 1);
  const first = columns.findIndex(
    ({ text }, index) =>
      text !== "" && !(isCorner(text) && (columns.length - index > width || /^[δΔ]$/.test(text))),
  );
  columns = first < 0 ? [] : columns.slice(first);
  if (columns.length > width + 1 || (first > 0 && columns.length > width))
    columns = columns.filter(({ text }) => !FILLER.test(text));
  const hasCorner =
    columns.length === width + 1 &&
    header.slice(0, first).every(({ text }) => text === "") &&
    !areInSequence(columns[0].text, columns[1]?.text);
  return {
    columns: columns.slice(hasCorner ? 1 : 0).map(unwrapped),
    corner: hasCorner ? columns[0] : undefined,
  };
}

/** In `a b c` above rows of two cells, a column is missing: `a` is no corner. */
function areInSequence(first: string, second = ""): boolean {
  return first.length === 1 && second.length === 1 && second.charCodeAt(0) === first.charCodeAt(0) + 1;
}

function unwrapped(column: Token): Token {
  const symbol = WRAPPED.exec(column.text)?.indices?.[1];
  return symbol ? part(column, ...symbol) : column;
}
