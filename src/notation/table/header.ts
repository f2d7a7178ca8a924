import { part, type Token } from "../passage.ts";
import { isEntry, keyOf, type Row } from "./rows.ts";

const CORNER =
  /^(?:[δΔ]'?(?:_?\w| ?\([^()]*\))?:?|delta|\\|\/|(?:(?:current|present|aktueller) ?)?(?:states?|zust(?:and|ände)|status)|current|present|aktueller|[^'\\/]+ ?[\\/] ?[^\\/]+)$/i;
const FILLER = /^(?:inputs?|eingaben?|symbol|on|bei|next|folgezustand|=)$/i;
/** `Input 0`, `on a`, `x = 1`, `δ(q, a)` and `Next state (a)` all head the column of one symbol. */
const WRAPPED =
  /^(?:(?:(?:next state|folgezustand|inputs?|eingabe|symbol|on|bei|für|for|[a-z] ?(?==))[ :=(]+)+|δ ?\([^,()]*, ?)([^\s()]+?)\)?$/di;

export function isCorner(text: string): boolean {
  return CORNER.test(text);
}

/** A corner that is telling in any column. */
export function namesStates(text = ""): boolean {
  return /^(?:[δΔ]|states?|zust(?:and|ände))$/i.test(text);
}

const MOST_TITLES = 30;
const MOST_NAMES = 2000;

/** Titles may stand above the header. It is the last line of several cells before the first row of a state. */
export function headerIndex(rows: readonly Row[], lines: readonly Token[][]): number {
  const counts = new Map<string, number>();
  for (const { name } of rows.slice(0, MOST_NAMES))
    counts.set(keyOf(name), (counts.get(keyOf(name)) ?? 0) + 1);
  const isRow = (key: string): boolean => counts.has(key);
  const mentionsState = (cell: Token): boolean => isEntry(cell, isRow);
  const filled = (index: number): Token[] => lines[index].filter(({ text }) => text !== "");
  let header = 0;
  let cornered: number | undefined;
  for (let index = 0; index < Math.min(rows.length, MOST_TITLES); index++) {
    const { name, start, accepting, cells, output } = rows[index];
    // `Z/Σ` is a corner, and `q0/x` a state with its output.
    const isMoore = output !== undefined && cells.some(mentionsState);
    if (cells.length > 0 && !start && !accepting && !isMoore && isCorner(filled(index)[0]?.text ?? "")) {
      header = cornered = index;
      continue;
    }
    const above = filled(header).filter(({ text }) => !isCorner(text));
    const isNarrower = (rows[index + 1]?.cells.length ?? 0) > cells.length;
    const isIndented = lines[index][0].text === "";
    // Where states are named like symbols, the header `0 1` mentions states too, but the row below it is wider.
    const isUnderTitle = cornered === undefined && above.some(({ text }) => /\p{L}{3}/u.test(text));
    const countsUp = /^[0a]$/.test(name.text) && areInSequence(name.text, cells[0]?.text);
    const hasOwnRow = (counts.get(keyOf(name)) ?? 0) > 1;
    const isHeader = isNarrower && (isIndented || hasOwnRow || (isUnderTitle && countsUp));
    // A row may mention no state at all, if its targets are misspelt or its cells empty.
    const areSymbols = header === cornered || above.every(({ text }) => text.length === 1);
    const isUnderSymbols = areSymbols && above.length === cells.length && !isNarrower;
    const isBody = start || accepting || isUnderSymbols || (cells.some(mentionsState) && !isHeader);
    if (index > 0 && cells.length > 0 && isBody) return header;
    const isPaddedName = filled(index).length === 1 && cells.length > 0 && !isIndented;
    if (!isPaddedName || filled(header).length < 2) header = index;
  }
  return cornered ?? 0;
}

/** The header's cells without the corner and padding. `width` is the number of cells in most rows. */
export function columnsOf(header: readonly Token[], width: number): { columns: Token[]; corner?: Token } {
  let columns = header.slice(0, header.findLastIndex(({ text }) => text !== "") + 1);
  const first = columns.findIndex(
    ({ text }, index) =>
      text !== "" && !(isCorner(text) && (columns.length - index > width || namesStates(text))),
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
