import { nameIn } from "../names.ts";
import { type Passage, type Token, tokensOf } from "../passage.ts";
import { items } from "../split.ts";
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
  typed: Passage,
  rowNames: RowNames,
  symbols: number,
): { legend: Map<string, Token>; rest: Passage } {
  const besideName = new RegExp(
    String.raw`(?<=(?:^|[\n;])[ →*>]*${NAME}) +(${GROUP})(?=(?: +(?:${NAME}|-)){${symbols}} *(?:$|[\n;]))`,
    "gu",
  );
  const headsItsColumn =
    items({ text: /[^\n;]+/.exec(typed.text.trim())?.[0] ?? "", at: 0 }, " \t").length > symbols + 1;
  const passage = typed.replace(besideName, ([whole, text]) =>
    headsItsColumn || rowNames.labelOf({ text, at: 0 }) === undefined ? whole : `=${text}`,
  );
  // A line of definitions alone is a row only in a table that spells out its cells, as in `→A={p} B={q}`.
  const cellsDefine = new RegExp(`[→*] ?${NAME} ?= ?(?:${GROUP}) +${NAME} ?=`, "u").test(passage.text);
  const legend = new Map<string, Token>();
  const names = tokensOf({ text: passage.text, at: 0 }, new RegExp(NAME, "gu")).map(({ text }) => text);
  const rest = passage.replace(DEFINITION, (match) => {
    const name = match[1] ?? match[4];
    const group = { text: match[2] ?? match[3], at: match.index };
    const before = /[^\n;]*$/.exec(passage.text.slice(Math.max(0, match.index - 500), match.index))?.[0];
    const after = /^[^\n;]*/.exec(passage.text.slice(match.index))?.[0];
    const inRow =
      /[^\s,.]/.test(`${before}${after}`.replace(DEFINITION, "")) ||
      (cellsDefine && !/[}\])∅],/.test(after ?? ""));
    const isUsed = inRow || names.indexOf(name) < names.lastIndexOf(name);
    if (rowNames.labelOf(group) === undefined || (DECLARING.test(name) && !isUsed)) return match[0];
    if (!legend.has(nameIn(name))) legend.set(nameIn(name), group);
    return inRow ? name : "";
  });
  return { legend, rest };
}
