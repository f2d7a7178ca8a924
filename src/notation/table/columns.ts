import { TABLES } from "../../../assets/messages/notation-tables.ts";
import { checkLimit } from "../../core/limits.ts";
import { phrase } from "../../reply/message.ts";
import { symbolsIn } from "../label.ts";
import { isNothing } from "../names.ts";
import { excerpt, type Passage } from "../passage.ts";
import { type Grid, isEntry } from "./rows.ts";

/** What a column holds. A Mealy machine's `outputs` belong to the moves in the column `of`. */
export type Column =
  | { readonly holds: "moves"; readonly symbols: readonly string[] }
  | { readonly holds: "outputs"; readonly of: number }
  | { readonly holds: "output" | "start" | "accepting" | "remarks" };

const OUTPUT = /^(?:outputs?|ausgaben?)(?: \S{1,6})?$/i;
const MAYBE_OUTPUT = /^(?:out|o\/p|[yzoλμωγβ](?:\(\w\))?)$/i;
const START = /^(?:start|initial|anfangs)(?: state|zustand)?\??$/i;
const ACCEPTING = /^(?:accept(?:ing|s)?|final|end|akzeptierend|F)(?: state|zustand)?\??$/i;
const REMARKS =
  /^(?:remarks?|notes?|comments?|meaning|description|bemerkung(?:en)?|kommentar|bedeutung|beschreibung)$/i;
const YES = /^(?:y|yes|j|ja|true|wahr|x|1|[*→✓✔✅])$/i;
const NO = /^(?:n|no|nein|false|falsch|0|[-✗✘❌])?$/i;

export function isYes(text: string): boolean {
  return YES.test(text);
}

export function isReservedHeading(text: string): boolean {
  return [OUTPUT, START, ACCEPTING, REMARKS].some((pattern) => pattern.test(text));
}

export function columnsIn(grid: Grid, isRow: (key: string) => boolean, passage: Passage): Column[] {
  // A Mealy machine may have two columns for each symbol.
  checkLimit("symbols", grid.columns.length / 3);
  const seen = new Set<string>();
  return grid.columns.map((heading, index) => {
    const special = specialColumn(grid, index, isRow);
    if (special) return special;
    const symbols = symbolsIn(heading);
    if (symbols.length === 0)
      throw passage.refusal(heading, phrase(TABLES.noSymbol), phrase(TABLES.shapeFix));
    if (symbols.some((symbol) => seen.has(symbol))) {
      const reason = phrase(TABLES.twoColumns, { symbol: excerpt(heading.text) });
      throw passage.refusal(heading, reason, phrase(TABLES.twoColumnsFix));
    }
    for (const symbol of symbols) seen.add(symbol);
    return { holds: "moves", symbols };
  });
}

/** A heading that might also be a symbol is one whenever states stand below it. */
function specialColumn(
  { columns, rows }: Grid,
  index: number,
  isRow: (key: string) => boolean,
): Column | undefined {
  const { text } = columns[index];
  const holdsStates = (): boolean => {
    const filled = rows.map(({ cells }) => cells[index]).filter((cell) => !isNothing(cell.text));
    return filled.filter((cell) => isEntry(cell, isRow)).length * 2 >= filled.length;
  };
  if (OUTPUT.test(text)) return { holds: "output" };
  if (REMARKS.test(text) && (rows.every(({ cells }) => cells[index].text === "") || !holdsStates()))
    return { holds: "remarks" };
  if (MAYBE_OUTPUT.test(text) && !rows.some(({ accepting }) => accepting) && !holdsStates())
    return { holds: "output" };
  if ((START.test(text) || ACCEPTING.test(text)) && !(/^(?:start|end|F)$/i.test(text) && holdsStates())) {
    const areFlags = rows.every(({ cells }) => YES.test(cells[index].text) || NO.test(cells[index].text));
    if (areFlags) return { holds: START.test(text) ? "start" : "accepting" };
  }
  const first = index - columns.length / 2;
  const repeats = columns[first]?.text === text && columns[0].text === columns[columns.length / 2].text;
  return repeats && !holdsStates() ? { holds: "outputs", of: first } : undefined;
}
