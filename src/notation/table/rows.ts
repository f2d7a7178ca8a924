import { outputIn, withOutput } from "../label.ts";
import { type Marked, marked } from "../marks.ts";
import { isNothing, nameIn } from "../names.ts";
import type { Token } from "../passage.ts";
import { inside, items } from "../split.ts";

/** A row of a table: the state with its marks, and the cells after it. */
export interface Row extends Marked {
  readonly cells: readonly Token[];
  /** A Moore machine's output, from a name such as `q0/x`. */
  readonly output?: string;
}

/** A table as it was written: rows in their order, each with one cell for each column. */
export interface Grid {
  readonly columns: readonly Token[];
  readonly rows: readonly Row[];
}

/** Marks may stand in cells of their own, before the name or after it. */
export function rowOf(cells: readonly Token[]): Row {
  let start = false;
  let accepting = false;
  let name: Token | undefined;
  let next = 0;
  for (; next < cells.length && (!name || /^(?:\*|\(.*\))$/.test(cells[next].text)); next++) {
    const marks = marked(cells[next]);
    if (name && marks.name.text !== "") break;
    if (marks.name.text !== "") name = marks.name;
    start ||= marks.start;
    accepting ||= marks.accepting;
  }
  const [state, output] = withOutput(name ?? { text: "", at: cells[0]?.at ?? 0 });
  return { name: state, start, accepting, output, cells: cells.slice(next) };
}

/** What tells states apart: `{q1, q0}`, `[q0,q1]` and `q0,q1` are one. */
export function keyOf(name: Token): string {
  if (/^[A-Za-z\d]*$/.test(name.text)) return name.text;
  if (name.text === "∅" || name.text === "{}") return "{}";
  const set = inside(name, "{[");
  const members = items(set ?? name, ",");
  if (!set && members.length < 2)
    return `${name.text.startsWith("'") && /^'\W/.test(name.text) ? "'" : ""}${nameIn(name.text)}`;
  return `{${members.map(({ text }) => (text.startsWith("'") ? text : nameIn(text))).sort()}}`;
}

/** The names in a cell: itself if a row has that name, else the members of a set, or none. */
export function targetsIn(cell: Token, isRow: (key: string) => boolean): Token[] {
  if (/^[A-Za-z\d]+$/.test(cell.text) || isRow(keyOf(cell))) return [cell];
  if (isNothing(cell.text)) return [];
  const tuple = items(inside(cell, "(") ?? { text: "", at: 0 }, ",");
  if (tuple.length > 0 && tuple.every((name) => isRow(keyOf(name)))) return tuple;
  return items(inside(cell, "{[") ?? cell, ",; ");
}

/** Whether a cell reads like a table's entry: it mentions a row's state, or says that there is no target. */
export function isEntry(cell: Token, isRow: (key: string) => boolean): boolean {
  if (isNothing(cell.text)) return cell.text !== "";
  return targetsIn(withOutput(cell)[0], isRow).some((name) => isRow(keyOf(name)));
}

/** The target and output in `q/x`, or in `(q, x)` and `q, x` where q is a state and the pair is none. */
export function targetAndOutput(
  cell: Token,
  isRow: (key: string) => boolean,
  pairs: boolean,
): [Token, string?] {
  if (!/[,/]/.test(cell.text) || isRow(keyOf(cell))) return [cell];
  const pair = pairs ? items(inside(cell, "(") ?? cell, ",") : [];
  return pair.length === 2 && isRow(keyOf(pair[0])) ? [pair[0], outputIn(pair[1].text)] : withOutput(cell);
}
