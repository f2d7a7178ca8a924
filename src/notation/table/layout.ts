import { type Passage, part, type Token, trimmed } from "../passage.ts";
import { items, split } from "../split.ts";

/** How a table's text is cut into rows and cells. */
export interface Layout {
  /** With one separator a cell may be empty or hold spaces. Without, any run of blanks and bars separates. */
  readonly separator?: string;
  /** Signs that hold a cell together in spite of spaces, as in `p, q` and `q1 / x`. */
  readonly glue?: string;
}

/** In order of preference, where several fit equally well. */
export const LAYOUTS: readonly Layout[] = [
  { separator: "|" },
  { separator: "\t" },
  { separator: ";" },
  { glue: "," },
  { glue: ",/" },
  { separator: "," },
  {},
];

/** The rows of cells, without ruled lines and empty rows. A semicolon ends a row unless it separates cells. */
export function cellsOf(lines: readonly Token[], layout: Layout): Token[][] {
  const rows =
    layout.separator === ";"
      ? lines
      : lines.flatMap((line) => (line.text.includes(";") ? split(line, ";") : line));
  return rows.filter((row) => !isRule(row.text)).map((row) => cellsIn(row, layout));
}

export function isRule(text: string): boolean {
  return (
    /^[\s|:;,"-]*$/.test(text) ||
    (/^[\s|:+=_\u2500-\u257f-]*$/.test(text) && /--|==|__|[\u2500-\u257f]/.test(text))
  );
}

/** Excel's `sep=;` line, and the `>` of a quotation, are no part of a table. */
export function linesOf(passage: Passage): Token[] {
  const lines = passage.lines().filter(({ text }) => !/^"?sep=.?"?\s*$/.test(text));
  const isQuotation = lines.length > 1 && lines.every(({ text }) => /^>(?: |$)/.test(text));
  return isQuotation ? lines.map((line) => part(line, 1)) : lines;
}

function cellsIn(row: Token, { separator, glue }: Layout): Token[] {
  if (separator) {
    const cells = split(row, separator).map(unquoted);
    return separator === "|" && cells[0].text === "" && cells.at(-1)?.text === ""
      ? cells.slice(1, -1)
      : cells;
  }
  if (!/[^\w →*-]/.test(row.text)) return items(row, " ");
  const cells: Token[] = [];
  for (const cell of items(row, glue ? " \t|" : " \t|,")) {
    const last = cells.at(-1);
    if (last && (glue?.includes(last.text[last.text.length - 1]) || glue?.includes(cell.text[0]))) {
      cells[cells.length - 1] = part(row, last.at - row.at, cell.at - row.at + cell.text.length);
    } else if (cell.text !== ":") cells.push(unquoted(cell));
  }
  return cells;
}

/** A spreadsheet's double quotes only wrap a cell. */
function unquoted(cell: Token): Token {
  return /^".*"$/.test(cell.text) ? trimmed(part(cell, 1, -1)) : cell;
}
