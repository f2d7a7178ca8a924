import { TABLES } from "../../../assets/messages/notation-tables.ts";
import { phrase } from "../../reply/message.ts";
import { symbolsIn, withOutput } from "../label.ts";
import { excerpt, type Passage } from "../passage.ts";
import type { Grid } from "./grid.ts";
import { keyOf, targetsIn } from "./rows.ts";

/** What a column holds. A Mealy machine's `outputs` belong to the moves in the column `of`. */
export type Column =
  | { readonly holds: "moves"; readonly symbols: readonly string[] }
  | { readonly holds: "outputs"; readonly of: number }
  | { readonly holds: "output" | "start" | "accepting" | "remarks" };

const OUTPUT = /^(?:outputs?|ausgaben?)(?: \S{1,6})?$/i;
/** These may also be symbols, so they head an output only above something other than states. */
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

export function columnsIn(
  { columns, rows }: Grid,
  isRow: (key: string) => boolean,
  passage: Passage,
): Column[] {
  const holdsStates = (index: number): boolean =>
    rows.every(({ cells }) =>
      targetsIn(withOutput(cells[index])[0], isRow).every((name) => isRow(keyOf(name))),
    );
  const holdsFlags = (index: number): boolean =>
    rows.every(({ cells }) => YES.test(cells[index].text) || NO.test(cells[index].text));
  const half = columns.length / 2;
  const repeats = columns.every(({ text }, index) => text === columns[(index + half) % columns.length]?.text);
  const seen = new Set<string>();
  return columns.map((column, index) => {
    const { text } = column;
    if (
      OUTPUT.test(text) ||
      (MAYBE_OUTPUT.test(text) &&
        (index === 0 || index === columns.length - 1) &&
        !holdsStates(index) &&
        !mostlyStates(index))
    )
      return { holds: "output" };
    if ((START.test(text) || ACCEPTING.test(text)) && holdsFlags(index) && !holdsStates(index)) {
      return { holds: START.test(text) ? "start" : "accepting" };
    }
    if (REMARKS.test(text) && !mostlyStates(index)) return { holds: "remarks" };
    if (repeats && index >= half && !holdsStates(index)) return { holds: "outputs", of: index - half };
    const symbols = symbolsIn(column);
    if (symbols.length === 0) throw passage.refusal(column, phrase(TABLES.noSymbol), phrase(TABLES.shapeFix));
    for (const symbol of symbols) {
      if (seen.has(symbol))
        throw passage.refusal(
          column,
          phrase(TABLES.twoColumns, { symbol: excerpt(text) }),
          phrase(TABLES.twoColumnsFix),
        );
      seen.add(symbol);
    }
    return { holds: "moves", symbols };
  });

  function mostlyStates(index: number): boolean {
    return (
      rows.filter(({ cells }) => targetsIn(cells[index], isRow).some((name) => isRow(keyOf(name)))).length *
        2 >=
      rows.length
    );
  }
}
