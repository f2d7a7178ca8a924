import { WORK } from "../../../assets/messages/work.ts";
import type { Mark, WorkedPair } from "../../core/checking/pairs.ts";
import { phrase } from "../../reply/message.ts";
import { isEpsilon } from "../names.ts";
import { excerpt, type Token } from "../passage.ts";
import type { DfaNames } from "./state-names.ts";

export interface WrittenPair {
  readonly p: number;
  readonly q: number;
  readonly cell: Token;
}

const BLANK = /^(?:-*|[.=≡~_·○◯oO✓✔/\\∅]|≡_?\{?A\}?|eq)$/;
const CROSS = /^[xX×✗✘✕❌*≠≢]$/;
const NUMBERED = /^[xX×]?_?\{?(\d+?)\}?(?:[_,/: ]*[{(]?([^\d{}()][^{}()]*|(?<=\D)\d)[})]?)?$/;

/**
 * Reads ×, a sweep's number, a number with its symbol as in `1_b`, a symbol alone, and the signs for "no mark".
 * Where ε is among the marks, all are separating words.
 */
export function marksOf(written: readonly WrittenPair[], names: DfaNames): WorkedPair[] {
  const { alphabet, accepting } = names.input.dfa;
  const texts = written.map(({ cell }) =>
    cell.text.replace(/[₀-₉ₐ-ₜ]/g, (low) => `_${low.normalize("NFKC")}`),
  );
  const byWords = texts.some(isEpsilon);
  const firstMarks = texts.filter((_, index) => accepting[written[index].p] !== accepting[written[index].q]);
  const countsFromOne = firstMarks.filter((text) => /^[xX×]?_?1$/.test(text)).length * 2 > firstMarks.length;
  const yesOrNo = countsFromOne && texts.every((text) => text === "0" || text === "1" || BLANK.test(text));
  const numbered = !yesOrNo && texts.some((text) => /^[xX×]?_?\{?\d/.test(text));

  const markOf = (text: string, cell: Token): Mark | undefined => {
    if (yesOrNo) return text === "1" ? {} : undefined;
    if (isEpsilon(text)) return { word: [] };
    const word = alphabet.includes(text) ? [text] : [...text];
    const isWord = text !== "" && word.every((symbol) => alphabet.includes(symbol));
    if (byWords && isWord) return { word };
    if (BLANK.test(text)) return undefined;
    if (CROSS.test(text)) return numbered ? { sweep: 0 } : {};
    const [, sweep, symbol] =
      (/^\d\d$/.test(text) && alphabet.includes(text[1]) ? /(.)(.)/ : NUMBERED).exec(text) ?? [];
    if (sweep !== undefined && (symbol === undefined || alphabet.includes(symbol))) {
      return {
        sweep: Number(sweep) - Number(countsFromOne),
        symbol: symbol === undefined ? undefined : alphabet.indexOf(symbol),
      };
    }
    const alone = alphabet.indexOf(text.replace(/^[xX×]_?(?=.)/, ""));
    if (alone >= 0) return { symbol: alone };
    if (isWord) return { word };
    throw names.passage.refusal(
      cell,
      phrase(WORK.unknownMark, { name: excerpt(text) }),
      phrase(WORK.marksFix),
    );
  };
  if (yesOrNo) names.context.note(phrase(WORK.yesOrNo));
  else if (countsFromOne) names.context.note(phrase(WORK.countsFromOne));
  return written.map(({ p, q, cell }, index) => ({
    p,
    q,
    text: texts[index],
    mark: markOf(texts[index], cell),
  }));
}
