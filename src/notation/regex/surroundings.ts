import { READING } from "../../../assets/messages/notation.ts";
import { REGEXES } from "../../../assets/messages/notation-regexes.ts";
import { hasLongSymbol } from "../../core/word.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import type { Passage } from "../passage.ts";
import { skip } from "../remarks.ts";

const OPERATOR = /[*+|∪^]/;
const LEAD_IN = /^[\p{L}\p{N} .,'-]{3,80}:\s*(?=\S)|(?<=\S) {1,9}[?!]+$/gu;
const NAMING = /^(\p{L})(?:_?\d|[₀-₉]|\(\p{L}\))? ?:?= ?(?=(.*))/gsu;

/** Leaves out what people put around an expression: a title, `r =`, `L(…)`, slashes, quotes and anchors. */
export function expressionIn(whole: Passage, context: Context): Passage {
  const skipped = ([text]: readonly string[]): string => {
    skip(text, context);
    return "";
  };
  const isRemark = (line: string): boolean => !OPERATOR.test(line) && /\p{L}{4}/u.test(line);
  const bare = OPERATOR.test(whole.text)
    ? whole.replace(/[^\n]+/g, (line) => (isRemark(line[0]) ? skipped(line) : line[0]))
    : whole;
  let passage = bare
    .trim()
    .replace(LEAD_IN, skipped)
    // `R = RR*` is an equation, and no name.
    .replace(NAMING, ([name, letter, rest]) => (letter !== "L" && rest.includes(letter) ? name : ""));
  if (/^L\(.*\)$/s.test(passage.text)) passage = passage.slice(1);
  if (/^\/.+\/$|^"[^"*+|]*[*+|][^"]*"$/s.test(passage.text)) passage = passage.slice(1, -1);
  if (passage.text.startsWith("^")) passage = passage.replace(/^\^|\$$/g, "");
  refuseOtherText(passage, context);
  return passage;
}

/** Almost any text would parse, so what is evidently something else is turned down first. */
function refuseOtherText(passage: Passage, { alphabet = [] }: Context): void {
  const { text } = passage;
  const [words] = /^\p{L}{2,}(?:[ ,]+\p{L}{2,}){2,}/u.exec(text.slice(0, 200)) ?? [""];
  if (new Set(words).size > 9 && !hasLongSymbol(alphabet)) {
    throw passage.refusal({ text: words, at: 0 }, phrase(REGEXES.prose), phrase(READING.emptyFix));
  }
  const lines = passage.lines();
  const second = lines
    .slice(1)
    .find((line, before) => !/[|+∪(·]$/.test(lines[before].text.trim()) && !/^\s*[|+∪)·]/.test(line.text));
  if (second) throw passage.refusal(second, phrase(REGEXES.manyLines), phrase(REGEXES.manyLinesFix));
  if (/^[^.]*[^.\\']\.$/.test(text)) {
    throw passage.refusal(
      { text: ".", at: text.length - 1 },
      phrase(REGEXES.fullStop),
      phrase(REGEXES.fullStopFix),
    );
  }
}
