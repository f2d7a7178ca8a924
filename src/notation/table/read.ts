import { FORMAT_NAMES, READING } from "../../../assets/messages/notation.ts";
import { TABLES } from "../../../assets/messages/notation-tables.ts";
import { phrase } from "../../reply/message.ts";
import { type Declarations, declarationsIn } from "../declarations.ts";
import { declare, namesDeclared } from "../declare.ts";
import { Draft } from "../draft.ts";
import type { Context, Format, Input } from "../format.ts";
import { outputIn } from "../label.ts";
import { isNothing, lookAlike, nameIn } from "../names.ts";
import { excerpt, type Passage, type Token } from "../passage.ts";
import { columnsIn, isYes } from "./columns.ts";
import { readGrid } from "./grid.ts";
import { type Grid, keyOf, type Row, targetAndOutput, targetsIn } from "./rows.ts";

export const tableFormat: Format = {
  name: FORMAT_NAMES.table,
  prefixes: ["table", "tabelle", "csv", "tsv"],
  detect: isTable,
  read: (passage, context) => new TableReader(declarationsIn(passage), context).read(),
};

const TELLING = /→|(?:^|[\s;|,*])>\s?[*\w]|^(?:δ|state|zustand)[\s,;|]|[\n;][ \t|]{0,40}\* ?[\w{[(]/i;
const REGEX_OPERATOR = /\)[*+^]|[∪^]|\w\*[\w(]|\([^(),]*[|+]/;
/** More targets without a row than this, and the table is more likely to be misread than sparse. */
const MOST_ROWLESS = 10;

/** A mark, a corner or a declared state, or two rows of several cells that have none of a regular expression's operators. */
function isTable(passage: Passage): boolean {
  const { declared, rest } = declarationsIn(passage.slice(0, 20_000));
  const text = rest.text.trim();
  if (
    declared.some(
      ({ role, key }) => key !== "E" && (role === "accepting" || (role === "start" && key.length > 1)),
    )
  )
    return true;
  const isRow = (row: string): boolean => /[^\s,;|][\s,;|]+[^\s,;|]/.test(row) && !REGEX_OPERATOR.test(row);
  return TELLING.test(text) || text.split(text.includes("\n") ? "\n" : ";").filter(isRow).length > 1;
}

/** Row i of the grid becomes state i. */
class TableReader {
  private readonly grid: Grid;
  private readonly draft: Draft;
  private readonly states = new Map<string, number>();
  private readonly isRow = (key: string): boolean => this.states.has(key);

  constructor(
    private readonly declarations: Declarations,
    private readonly context: Context,
  ) {
    this.grid = readGrid(declarations.rest, context);
    this.draft = new Draft(declarations.rest, context);
  }

  read(): Input {
    const { grid, draft, declarations } = this;
    for (const row of grid.rows) this.addRow(row);
    const columns = columnsIn(grid, this.isRow, declarations.rest);
    const pairs = this.holdsPairs();
    for (const [index, column] of columns.entries()) {
      const cells = grid.rows.map((row) => row.cells[index]);
      if (column.holds === "moves") {
        const outputsAt = columns.findIndex((other) => other.holds === "outputs" && other.of === index);
        this.addMoves(column.symbols, cells, pairs, outputsAt);
      } else if (column.holds === "output") {
        for (const [state, { text }] of cells.entries()) draft.outputs.set(state, outputIn(text));
      } else if (column.holds === "start" || column.holds === "accepting") {
        const marks = column.holds === "start" ? draft.starts : draft.accepting;
        for (const [state, { text }] of cells.entries()) if (isYes(text)) marks.add(state);
      }
    }
    declare(draft, declarations, this.context);
    return draft.finish();
  }

  private addRow({ name, start, accepting, output }: Row): void {
    const { draft } = this;
    if (this.isRow(keyOf(name))) {
      const reason = phrase(TABLES.twoRows, { name: excerpt(name.text) });
      throw this.declarations.rest.refusal(name, reason, phrase(TABLES.twoRowsFix));
    }
    const state = this.addState(name);
    if (start) draft.starts.add(state);
    if (accepting) draft.accepting.add(state);
    if (output !== undefined) draft.outputs.set(state, output);
  }

  private addState(name: Token): number {
    const state = this.draft.newState(nameIn(name.text));
    this.states.set(keyOf(name), state);
    return state;
  }

  /** `q1,0` is a set of two states, unless nothing accepts and every entry pairs a state with something else. */
  private holdsPairs(): boolean {
    const isPair = (cell: Token): boolean => {
      const [, output] = targetAndOutput(cell, this.isRow, true);
      return isNothing(cell.text) || (output !== undefined && !this.isRow(output));
    };
    const accepts =
      this.draft.accepting.size > 0 || this.declarations.declared.some(({ role }) => role === "accepting");
    return !accepts && this.grid.rows.every(({ cells }) => cells.every(isPair));
  }

  private addMoves(
    symbols: readonly string[],
    cells: readonly Token[],
    pairs: boolean,
    outputsAt: number,
  ): void {
    const { draft, isRow } = this;
    for (const symbol of symbols) if (symbol !== "") draft.symbols.add(symbol);
    for (const [from, token] of cells.entries()) {
      const [cell, written] = targetAndOutput(token, isRow, pairs);
      const output = outputsAt < 0 ? written : outputIn(this.grid.rows[from].cells[outputsAt].text);
      for (const name of targetsIn(cell, isRow)) {
        const to = this.states.get(keyOf(name)) ?? this.addRowless(name, cell);
        for (const symbol of symbols) draft.move({ from, symbol, to, output, token });
      }
    }
  }

  /** A target without a row is a slip if it looks like one, and else a state that no move leaves. */
  private addRowless(name: Token, cell: Token): number {
    const { draft, declarations } = this;
    const { rows } = this.grid;
    if (namesDeclared(declarations).has(keyOf(name))) return this.addState(name);
    const meant = lookAlike(nameIn(name.text), draft.names);
    const isSubset = [cell, rows[0].name].every(({ text }) => /^[{[]/.test(text));
    const isName = /^[\p{L}\p{N}'][^*→]*$/u.test(name.text);
    const areTooMany = draft.names.length - rows.length >= Math.min(rows.length, MOST_ROWLESS);
    if (meant === undefined && isName && !isSubset && !areTooMany) {
      this.context.note(phrase(TABLES.rowless, { name: excerpt(name.text) }));
      return this.addState(name);
    }
    const missing = isSubset ? cell : name;
    const fix = meant === undefined ? phrase(TABLES.noRowFix) : phrase(READING.didYouMean, { name: meant });
    throw declarations.rest.refusal(missing, phrase(TABLES.noRow, { name: excerpt(missing.text) }), fix);
  }
}
