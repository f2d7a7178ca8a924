import { FORMAT_NAMES, READING } from "../../../assets/messages/notation.ts";
import { TABLES } from "../../../assets/messages/notation-tables.ts";
import { phrase } from "../../reply/message.ts";
import { declarationsIn } from "../declarations.ts";
import { declare, namesDeclared } from "../declare.ts";
import { Draft } from "../draft.ts";
import type { Context, Format, Input } from "../format.ts";
import { outputIn } from "../label.ts";
import { isNothing, lookAlike, nameIn } from "../names.ts";
import { excerpt, type Passage, type Token } from "../passage.ts";
import { columnsIn, isYes } from "./columns.ts";
import { readGrid } from "./grid.ts";
import { keyOf, targetAndOutput, targetsIn } from "./rows.ts";

export const tableFormat: Format = {
  name: FORMAT_NAMES.table,
  prefixes: ["table", "tabelle", "csv", "tsv"],
  detect: isTable,
  read: readTable,
};

/** A start arrow, or two rows of several cells that have none of a regular expression's operators. */
function isTable(passage: Passage): boolean {
  const { text } = declarationsIn(passage.slice(0, 20_000)).rest;
  if (/→|(?:^|[\s;|,*])>\s?[*\w]/.test(text)) return true;
  if (/^\s*(?:δ|state|zustand)[\s,;|]/i.test(text)) return true;
  const rows = text.split(text.trim().includes("\n") ? "\n" : ";");
  const isRow = (row: string): boolean =>
    /[^\s,;|][\s,;|]+[^\s,;|]/.test(row) && !/\)[*+^]|[∪^]|\w\*[\w(]|\([^(),]*[|+]/.test(row);
  return rows.filter(isRow).length > 1 || /[\n;][ \t|]{0,40}\* ?[\w{[(]/.test(text.trim());
}

export function readTable(passage: Passage, context: Context): Input {
  const declarations = declarationsIn(passage);
  const grid = readGrid(declarations.rest, context);
  const draft = new Draft(passage, context);
  const states = new Map<string, number>();
  for (const { name, start, accepting, output } of grid.rows) {
    const key = keyOf(name);
    if (states.has(key))
      throw passage.refusal(
        name,
        phrase(TABLES.twoRows, { name: excerpt(name.text) }),
        phrase(TABLES.twoRowsFix),
      );
    const state = draft.newState(nameIn(name.text));
    states.set(key, state);
    if (start) draft.starts.add(state);
    if (accepting) draft.accepting.add(state);
    if (output !== undefined) draft.outputs.set(state, output);
  }
  const isRow = (key: string): boolean => states.has(key);
  const columns = columnsIn(grid, isRow, passage);
  // `q1,0` is a set of two states, unless every entry pairs a state with something that is none.
  const isPair = (cell: Token): boolean => {
    const [, output] = targetAndOutput(cell, isRow, true);
    return isNothing(cell.text) || (output !== undefined && !isRow(output));
  };
  const pairs = draft.accepting.size === 0 && grid.rows.every(({ cells }) => cells.every(isPair));
  const announced = namesDeclared(declarations);

  /** A target without a row is a slip if it looks like one, and else a state that no move leaves. */
  const newTarget = (name: Token, cell: Token): number => {
    const meant = announced.has(keyOf(name)) ? undefined : lookAlike(nameIn(name.text), draft.names);
    const rowless = draft.names.length - grid.rows.length;
    const inSubsets = grid.rows.some((row) => /^[{[]/.test(row.name.text)) && /^[{[]/.test(cell.text);
    if (
      meant !== undefined ||
      inSubsets ||
      rowless >= Math.min(grid.rows.length, 10) ||
      !/^[\p{L}\p{N}'][^*→]*$/u.test(name.text)
    ) {
      const missing = inSubsets ? cell : name;
      const fix = meant === undefined ? phrase(TABLES.noRowFix) : phrase(READING.didYouMean, { name: meant });
      throw passage.refusal(missing, phrase(TABLES.noRow, { name: excerpt(missing.text) }), fix);
    }
    context.note(phrase(TABLES.rowless, { name: excerpt(name.text) }));
    states.set(keyOf(name), draft.newState(nameIn(name.text)));
    return draft.names.length - 1;
  };

  for (const [index, column] of columns.entries()) {
    if (column.holds === "moves")
      for (const symbol of column.symbols) if (symbol !== "") draft.symbols.add(symbol);
    const outputsAt = columns.findIndex((other) => other.holds === "outputs" && other.of === index);
    for (const [from, { cells }] of grid.rows.entries()) {
      const token = cells[index];
      if (column.holds === "output") draft.outputs.set(from, outputIn(token.text));
      else if (column.holds === "start" && isYes(token.text)) draft.starts.add(from);
      else if (column.holds === "accepting" && isYes(token.text)) draft.accepting.add(from);
      if (column.holds !== "moves") continue;
      const [cell, written] = targetAndOutput(token, isRow, pairs);
      const output = outputsAt < 0 ? written : outputIn(cells[outputsAt].text);
      for (const name of targetsIn(cell, isRow)) {
        const to = states.get(keyOf(name)) ?? newTarget(name, cell);
        for (const symbol of column.symbols) draft.move({ from, symbol, to, output, token });
      }
    }
  }
  declare(draft, declarations, context);
  return draft.finish();
}
