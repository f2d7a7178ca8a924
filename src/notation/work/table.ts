import { TABLES } from "../../../assets/messages/notation-tables.ts";
import { WORK } from "../../../assets/messages/work.ts";
import { type Nfa, overAlphabet, statesOf } from "../../core/automata/nfa.ts";
import type { Label } from "../../core/checking/methods.ts";
import { MAX_ROWS, type WorkedTable } from "../../core/checking/table.ts";
import { checkLimit } from "../../core/limits.ts";
import type { Alphabet } from "../../core/word.ts";
import { phrase } from "../../reply/message.ts";
import { declarationsIn } from "../declarations.ts";
import { declare } from "../declare.ts";
import { Draft } from "../draft.ts";
import type { Context, Input } from "../format.ts";
import { symbolsIn } from "../label.ts";
import { isNothing, nameIn, quoted } from "../names.ts";
import { excerpt, type Passage, type Token } from "../passage.ts";
import { detect } from "../read.ts";
import type { Source } from "../source.ts";
import { inside, items } from "../split.ts";
import { columnsIn, isReservedHeading, isYes } from "../table/columns.ts";
import { readGrid } from "../table/grid.ts";
import { type Grid, keyOf } from "../table/rows.ts";
import { legendIn } from "./legend.ts";
import type { RowNames } from "./row-names.ts";

/** Room for a JFLAP file of `MAX_ROWS` states. */
const MAX_LENGTH = 200_000;

interface TableReading {
  readonly table: WorkedTable;
  /** What each row's name says that it stands for. */
  readonly labels: readonly (Label | undefined)[];
  /** Whether the names might be her own although they look like the input's, as q0, q1, q2 might. */
  readonly mayBeOwn: boolean;
}

/** Reads the table of a subset construction, a product or an ε-removal. A cell may name a row that is missing. */
export async function readWorkedTable(
  source: Source,
  rowNames: RowNames,
  alphabet: Alphabet,
  note: Context["note"],
): Promise<TableReading> {
  checkLimit("inputBytes", source.text.length, MAX_LENGTH);
  const { format, passage: typed } = detect(source);
  const context = { alphabet, note };
  // A legend such as `A = {p,q}` and a start arrow look much like a grammar's rule.
  const isTable = ["table", "regex", "grammar"].includes(format.prefixes[0]);
  const paired = typed.replace(/[<⟨〈]([^<>⟨⟩\n]*,[^<>⟨⟩\n]*)[>⟩〉]/g, ([, pair]) => `(${pair})`);
  const { legend, rest } = format.verbatim
    ? { legend: new Map<string, Token>(), rest: typed }
    : legendIn(paired, rowNames, alphabet.length);
  const { input, rows, startMarked } = isTable
    ? readRows(rest, legend, rowNames, context)
    : {
        input: await format.read(format.verbatim ? rest : withQuotedSets(rest), context),
        rows: Infinity,
        startMarked: true,
      };
  if (input.kind !== "automaton")
    throw typed.refusal({ text: "", at: 0 }, phrase(WORK.noTable), phrase(TABLES.shapeFix));

  const nfa = overInputAlphabet(input.nfa, alphabet, typed);
  checkLimit("states", nfa.size, MAX_ROWS);
  const names = statesOf(nfa).map(
    (state) => legend.get(nfa.nameOf(state)) ?? { text: nfa.nameOf(state), at: 0 },
  );
  return {
    table: { nfa, rows: Math.min(rows, nfa.size), startMarked },
    labels: names.map(rowNames.labelOf),
    mayBeOwn: names.every(({ text }) => !/[{[(,]/.test(text)),
  };
}

/** In a list of transitions that start from sets, each set is one state. */
function withQuotedSets(passage: Passage): Passage {
  if (!/\(\s*\{|\}\s*[,-]\S* ?→/.test(passage.text)) return passage;
  return passage.replace(/(?<![FQZΣ] ?= ?)\{[^{}]*\}|∅/g, ([set]) => quoted(keyOf({ text: set, at: 0 })));
}

function overInputAlphabet(nfa: Nfa, alphabet: Alphabet, passage: Passage): Nfa {
  const stray = nfa.alphabet.find((symbol) => !alphabet.includes(symbol));
  if (stray === undefined) return overAlphabet(nfa, alphabet);
  const token = { text: stray, at: Math.max(0, passage.text.indexOf(stray)) };
  const fix = phrase(WORK.symbolsAre, { names: excerpt(alphabet.join(", ")) });
  throw passage.refusal(token, phrase(WORK.unknownSymbol, { name: excerpt(stray) }), fix);
}

function readRows(
  passage: Passage,
  legend: Map<string, Token>,
  rowNames: RowNames,
  context: Context,
): { input: Input; rows: number; startMarked: boolean } {
  const declarations = declarationsIn(passage);
  const grid = withoutAsides(readGrid(declarations.rest, context), legend, rowNames, context);
  checkLimit("states", grid.rows.length, MAX_ROWS);
  const draft = new Draft(passage, context);
  const states = new Map<string, number>();
  const meaningOf = (name: Token): string =>
    `=${rowNames.labelOf(legend.get(nameIn(name.text)) ?? name) ?? `'${keyOf(name)}`}`;
  const find = (name: Token): number | undefined => states.get(keyOf(name)) ?? states.get(meaningOf(name));
  const add = (name: Token): number => {
    if (rowNames.labelOf(name) === undefined) rowNames.refuseTypo(name, passage);
    const state = draft.newState(nameIn(name.text));
    states.set(keyOf(name), state).set(meaningOf(name), state);
    return state;
  };
  for (const { name, start, accepting } of grid.rows) {
    if (states.has(keyOf(name))) {
      throw passage.refusal(
        name,
        phrase(TABLES.twoRows, { name: excerpt(name.text) }),
        phrase(TABLES.twoRowsFix),
      );
    }
    const state = add(name);
    if (start) draft.starts.add(state);
    if (accepting) draft.accepting.add(state);
  }

  const targetsIn = (cell: Token): Token[] => {
    if (cell.text !== "" && find(cell) !== undefined) return [cell];
    if (isNothing(cell.text)) return [];
    return rowNames.cellsAreLists && rowNames.labelOf(cell) === undefined
      ? items(inside(cell, "{[") ?? cell, ", ")
      : [cell];
  };
  for (const [index, column] of columnsIn(grid, (key) => states.has(key), passage).entries()) {
    for (const [from, { cells }] of grid.rows.entries()) {
      if (column.holds === "start" && isYes(cells[index].text)) draft.starts.add(from);
      if (column.holds === "accepting" && isYes(cells[index].text)) draft.accepting.add(from);
      if (column.holds !== "moves") continue;
      for (const name of targetsIn(cells[index])) {
        const to = find(name) ?? add(name);
        for (const symbol of column.symbols) draft.move({ from, symbol, to });
      }
    }
  }
  const asRow = (name: Token): Token => ({
    ...name,
    text: quoted(draft.names[find(name) ?? -1] ?? name.text),
  });
  const declared = declarations.declared.map((each) => {
    const isOneRow =
      each.members.some((member) => find(member) === undefined) ||
      (!rowNames.cellsAreLists && each.role === "start");
    const members = isOneRow && find(each.value) !== undefined ? [each.value] : each.members;
    return each.role === "alphabet" ? each : { ...each, members: members.map(asRow) };
  });
  declare(draft, { ...declarations, declared }, context);
  const startMarked = draft.starts.size > 0;
  if (!startMarked) draft.starts.add(0);
  return { input: draft.finish(), rows: grid.rows.length, startMarked };
}

/** A column that no symbol heads gives each row's set or second name, or else is scratch work such as the ε-closure. */
function withoutAsides(grid: Grid, legend: Map<string, Token>, rowNames: RowNames, context: Context): Grid {
  const isAside = (column: Token): boolean =>
    column.text.length > 1 &&
    !isReservedHeading(column.text) &&
    symbolsIn(column).some((symbol) => symbol !== "" && !context.alphabet?.includes(symbol));
  for (const [index, column] of grid.columns.entries()) {
    if (!isAside(column)) continue;
    const namings = grid.rows.map(({ name, cells }) =>
      inside(name) || isNothing(name.text) ? [cells[index], name] : [name, cells[index]],
    );
    const isLegend = namings.every(([name, group]) => !inside(name) && rowNames.labelOf(group) !== undefined);
    if (isLegend && !/^(?:[Eελ]|eps|clos|hülle)/i.test(column.text))
      for (const [name, group] of namings) legend.set(nameIn(name.text), group);
    else context.note(phrase(WORK.columnSkipped, { name: excerpt(column.text) }));
  }
  const kept = (_: Token, index: number): boolean => !isAside(grid.columns[index]);
  return {
    columns: grid.columns.filter(kept),
    rows: grid.rows.map((row) => ({ ...row, cells: row.cells.filter(kept) })),
  };
}
