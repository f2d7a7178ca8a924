import { nameIn } from "../names.ts";
import { type Passage, type Token, tokensOf } from "../passage.ts";
import type { RowNames } from "./row-names.ts";

const NAME = String.raw`[\p{L}\p{N}_']{1,20}`;
const GROUP = String.raw`[{[(][^{}[\]()\n]{0,300}[}\])]|∅`;
const DEFINITION = new RegExp(
  String.raw`(?<![\p{L}\p{N}_'])(${NAME}) ?:?= ?(${GROUP})|(?<![\p{L}δ])(${GROUP}) ?=:? ?(${NAME})`,
  "gu",
);
/** Books use these letters for the states, the start and the accepting states. */
const DECLARING = /^(?:[FEQZSI]|[qzs]0|start|final)$/i;

/**
 * Takes the student's explanations of her own names, such as `A = {q0,q1}`, out of a table.
 * One that stands in a row leaves its name behind.
 */
export function legendIn(
  passage: Passage,
  rowNames: RowNames,
): { legend: Map<string, Token>; rest: Passage } {
  const legend = new Map<string, Token>();
  const names = tokensOf({ text: passage.text, at: 0 }, new RegExp(NAME, "gu")).map(({ text }) => text);
  const rest = passage.replace(DEFINITION, (match) => {
    const name = match[1] ?? match[4];
    const group = { text: match[2] ?? match[3], at: match.index };
    const before = /[^\n;]*$/.exec(passage.text.slice(Math.max(0, match.index - 500), match.index))?.[0];
    const after = /^[^\n;]*/.exec(passage.text.slice(match.index))?.[0];
    const inRow = /[^\s,.]/.test(`${before}${after}`.replace(DEFINITION, "")) || legendIsRow(before, after);
    const isUsed = inRow || names.indexOf(name) < names.lastIndexOf(name);
    if (rowNames.labelOf(group) === undefined || (DECLARING.test(name) && !isUsed)) return match[0];
    if (!legend.has(nameIn(name))) legend.set(nameIn(name), group);
    return inRow ? name : "";
  });
  return { legend, rest };
}

/** A row may consist of definitions alone, as `B={p} B={p} C={q}` does. A legend has commas between them. */
function legendIsRow(before = "", after = ""): boolean {
  return /^\s*#(?:\s+#)+\s*$/.test(`${before}${after}`.replace(DEFINITION, "#"));
}
