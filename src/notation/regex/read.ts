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
import { type Sign, signsOf } from "./signs.ts";
import { expressionIn } from "./surroundings.ts";

/** It comes last, and takes whatever no other format claims. */
export const regexFormat: Format = {
  name: FORMAT_NAMES.regex,
  prefixes: ["regex", "regexp", "re", "ra", "ausdruck"],
  detect: () => true,
  read: readRegex,
};

const SIGMA =
  /(?:[,;] ?)?(?:(?:over|über|with|mit|where|wobei) )?(?:(?:Σ|[Ss]igma|[Aa]lphabet) ?[:=] ?(\{[^{}]*\}|[^\n;]*)|(?<=over |über )(\{[^{}]*\}))[,;]?/g;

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

  const word = realWordIn(signs);
  if (word) context.note(phrase(REGEXES.letters, { word: excerpt(word) }));
  if (declared.length === 0 && signs.some(({ is, text }) => is === "sigma" || text.startsWith("[^")))
    context.note(phrase(REGEXES.sigmaGuessed));

  // The parser library takes a noticeable time to load, and most inputs are tables.
  const { parse } = await import("./parser.ts");
  return { kind: "regex", regex: parse(lexemesOf(signs, alphabet, passage), passage).regex, alphabet };
}

/** A run such as `coin` was probably not meant as four symbols. */
function realWordIn(signs: readonly Sign[]): string | undefined {
  const spelled = signs.map(({ is, text, at }, index) => {
    const isJoined = signs[index - 1]?.at === at - 1;
    return is === "symbol" ? (isJoined ? text : ` ${text}`) : " ";
  });
  return spelled
    .join("")
    .match(/\p{L}{4,}/gu)
    ?.find((run) => new Set(run).size > 3 && /[g-w]/i.test(run));
}
