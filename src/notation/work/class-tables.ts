import { WORK } from "../../../assets/messages/work.ts";
import type { WorkedRound } from "../../core/checking/rounds.ts";
import { phrase } from "../../reply/message.ts";
import { marked } from "../marks.ts";
import { isNothing, nameIn } from "../names.ts";
import { excerpt, type Token } from "../passage.ts";
import { cellsOf, linesOf } from "../table/layout.ts";
import type { DfaNames } from "./state-names.ts";

interface Round extends WorkedRound {
  readonly classes: Map<number, string>;
  cells?: Map<number, string[]>;
}

interface Table {
  readonly header: readonly string[];
  readonly title?: string;
  readonly rows: Token[][];
}

const TITLE = /^(?:[KPπΠ≡]|round ?|runde ?|schritt ?|step ?)(\d+):?$/i;

function linesIn({ passage }: DfaNames): Token[][] {
  return cellsOf(linesOf(passage), {})
    .map((cells) =>
      cells.map((cell) => (cell.text === "-" ? cell : marked(cell).name)).filter(({ text }) => text !== ""),
    )
    .filter((cells) => cells.length > 0);
}

/** A header has every symbol and no state, or nothing but titles of rounds after its corner. */
function isHeader(line: readonly Token[], names: DfaNames): boolean {
  const { alphabet } = names.input.dfa;
  const texts = line.map(({ text }) => nameIn(text));
  const others = texts.filter((text) => !alphabet.includes(text));
  if (others.some((text) => names.exactly(text) !== undefined || text === "=")) return false;
  if (alphabet.every((symbol) => texts.includes(symbol)))
    return others.length > 0 || texts.length === alphabet.length;
  return (
    texts.length > 1 && others.length === texts.length && texts.slice(1).every((text) => TITLE.test(text))
  );
}

export function hasClassTable(names: DfaNames): boolean {
  return linesIn(names)
    .slice(0, 3)
    .some((line) => isHeader(line, names));
}

/**
 * Reads the lecture's class tables, side by side or one below the other. A column that no symbol heads holds
 * a round's classes, and the symbols' columns after it hold the classes that each state leads to.
 */
export function readClassTables(names: DfaNames): WorkedRound[] {
  const tables: Table[] = [];
  let title: string | undefined;
  for (const line of linesIn(names)) {
    const spelled = nameIn(line.map(({ text }) => text).join(" "));
    const last = tables.at(-1);
    if (isHeader(line, names)) tables.push({ header: line.map(({ text }) => nameIn(text)), title, rows: [] });
    else if (TITLE.test(spelled) && names.exactly(spelled) === undefined) title = spelled;
    else if (title !== undefined && last?.title !== title)
      tables.push({ header: [title], title, rows: [line] });
    else if (last && !/=|\p{Ll}{4}/u.test(spelled.replace(line[0].text, ""))) last.rows.push(line);
  }

  const rounds: Round[] = [];
  let states: number[] = names.names.map((_, state) => state);
  for (const { header, title, rows } of tables.filter((table) => table.rows.length > 0)) {
    const named = names.areStates(rows.map((row) => row[0]));
    if (named) states = rows.map((row) => names.stateOf(row[0]));
    const width = rows[0].length - Number(named);
    const columns = (header.length < width ? [title ?? "", ...header] : header).slice(-width);
    const misfit = rows.find(
      (row, index) => row.length - Number(named) !== columns.length || index >= states.length,
    );
    if (misfit) {
      const reason = phrase(WORK.rowWidth, {
        name: excerpt(misfit[0].text),
        header: excerpt(header.join(" ")),
      });
      throw names.passage.refusal(misfit[0], reason, phrase(WORK.classTableFix));
    }
    const cellsAt = (column: number): [number, string][] =>
      rows.map((row, index) => [states[index], row[column + Number(named)].text]);
    for (const [column, heading] of columns.entries()) addColumn(rounds, heading, cellsAt(column), names);
  }
  if (rounds.length === 0)
    throw names.passage.refusal({ text: "", at: 0 }, phrase(WORK.noRounds), phrase(WORK.classTableFix));
  return rounds;
}

function addColumn(rounds: Round[], heading: string, cells: [number, string][], { input }: DfaNames): void {
  const { alphabet } = input.dfa;
  const symbol = alphabet.indexOf(heading);
  const last = rounds.at(-1);
  if (symbol < 0) {
    const title = `K${TITLE.exec(heading)?.[1] ?? rounds.length}`;
    // A round's classes often stand twice: at the end of one table and at the start of the next.
    if (last?.title === title && !last.cells) rounds.pop();
    rounds.push({ title, classes: new Map(cells.map(([state, text]) => [state, nameIn(text)])) });
  } else if (last) {
    last.cells ??= new Map(cells.map(([state]) => [state, alphabet.map(() => "")]));
    for (const [state, text] of cells)
      last.cells
        .get(state)
        ?.splice(
          symbol,
          1,
          isNothing(text) && ![...last.classes.values()].includes(text) ? "" : nameIn(text),
        );
  }
}
