import { FORMAT_NAMES, READING } from "../../../assets/messages/notation.ts";
import { REGEXES } from "../../../assets/messages/notation-regexes.ts";
import { checkLimit } from "../../core/limits.ts";
import { alphabetOf } from "../../core/word.ts";
import { phrase } from "../../reply/message.ts";
import type { Context, Format, Input } from "../format.ts";
import { withCarets } from "../normalize.ts";
import { excerpt, type Passage } from "../passage.ts";
import { readAlphabet } from "../word.ts";
import { inDialect } from "./dialect.ts";
import { lexemesOf, symbolsOf } from "./lexemes.ts";
import { signsOf } from "./signs.ts";

/** It comes last, and takes whatever no other format claims. */
export const regexFormat: Format = {
  name: FORMAT_NAMES.regex,
  prefixes: ["regex", "regexp", "re", "ra", "ausdruck"],
  detect: () => true,
  read: readRegex,
};

const SIGMA =
  /(?:[,;] ?|\b(?:over|über|with|mit) )?(?:(?:Σ|[Ss]igma|[Aa]lphabet) ?[:=] ?(\{[^{}]*\}|[^\n;]*)|(?<=over |über )(\{[^{}]*\}))[,;]?/g;
const OPERATOR = /[*+|∪^]/;

async function readRegex(whole: Passage, context: Context): Promise<Input> {
  const declared = [...(context.alphabet ?? [])];
  const undeclared = whole.replace(SIGMA, ([, named, bare]) => {
    declared.push(...readAlphabet(named ?? bare));
    return "";
  });
  const passage = withCarets(expressionIn(undeclared, context));
  const signs = inDialect(signsOf(passage, declared), context);
  if (signs.length === 0)
    throw whole.refusal({ text: "", at: 0 }, phrase(READING.empty), phrase(READING.emptyFix));
  const alphabet = alphabetOf(declared, signs.flatMap(symbolsOf));
  checkLimit("symbols", alphabet.length);

  const spelledOut =
    passage.text.replace(/'[^']*'|"[^"]*"|<[^<>]*>|\[[^[\]]*\]|\\\w+/g, " ").match(/\p{L}{4,}/gu) ?? [];
  const word = spelledOut.find(
    (run) =>
      new Set(run).size > 3 &&
      !declared.includes(run) &&
      !/^(?:epsilon|lambda|sigma|oder|abcd.*)$/i.test(run),
  );
  if (word) context.note(phrase(REGEXES.letters, { word: excerpt(word) }));
  if (declared.length === 0 && signs.some(({ is, text }) => is === "sigma" || text.startsWith("[^")))
    context.note(phrase(REGEXES.sigmaGuessed));

  // The parser library takes a noticeable time to load, and most inputs are tables.
  const { parse } = await import("./parser.ts");
  return { kind: "regex", regex: parse(lexemesOf(signs, alphabet, passage), passage).regex, alphabet };
}

/** Leaves out what people put around an expression: a title, `r =`, `L(…)`, slashes, quotes and anchors. */
function expressionIn(whole: Passage, context: Context): Passage {
  const lines = whole.lines();
  const isProse = (text: string): boolean => !OPERATOR.test(text) && /\p{L}{4}/u.test(text);
  const kept = lines.some(({ text }) => OPERATOR.test(text))
    ? lines.filter(({ text }) => !isProse(text))
    : lines;
  const second = kept.find(
    ({ text }, index) =>
      index > 0 && !/[|+∪(·]$/.test(kept[index - 1].text.trim()) && !/^\s*[|+∪)·]/.test(text),
  );
  if (second) throw whole.refusal(second, phrase(REGEXES.manyLines), phrase(REGEXES.manyLinesFix));
  const skip = (text: string): string => {
    context.note(phrase(READING.skipped, { text: excerpt(text) }));
    return "";
  };
  const remarks = new Set(
    lines.length > kept.length ? lines.filter(({ text }) => isProse(text)).map(({ at }) => at) : [],
  );
  let passage = whole
    .replace(/[^\n]+/g, (line) => (remarks.has(line.index) ? skip(line[0]) : line[0]))
    .trim()
    .replace(/^[\p{L}\p{N} .,'-]{3,80}:\s*(?=\S)/gu, ([title]) => skip(title))
    .replace(/^(\p{L})(?:_?\d|[₀-₉]|\(\p{L}\))? ?:?= ?(?=(.*))/gsu, ([name, letter, rest]) =>
      rest.includes(letter) && letter !== "L" ? name : "",
    );
  passage = passage.replace(/(?<=\S) +[?!]+$/g, ([marks]) => skip(marks));
  if (/^[^.]*[^.\\']\.$/.test(passage.text)) {
    throw passage.refusal(
      { text: ".", at: passage.text.length - 1 },
      phrase(REGEXES.fullStop),
      phrase(REGEXES.fullStopFix),
    );
  }
  for (const wrapping of [/^L ?\((?=.*\)$)/s, /^\/(?=.+\/$)/s, /^"(?=[^"]*[*+|][^"]*"$)/s]) {
    const opening = wrapping.exec(passage.text)?.[0];
    if (opening) passage = opening.startsWith("L") ? passage.slice(1) : passage.slice(1, -1);
  }
  if (passage.text.startsWith("^")) passage = passage.replace(/^\^|\$$/g, "");
  const [words] = /^\p{L}{2,}(?:[ ,]+\p{L}{2,}){2,}/u.exec(passage.text.slice(0, 200)) ?? [""];
  if (new Set(words).size > 9 && !context.alphabet?.some((symbol) => symbol.length > 1)) {
    throw passage.refusal({ text: words, at: 0 }, phrase(REGEXES.prose), phrase(READING.emptyFix));
  }
  return passage;
}
