import { SETS } from "../../../assets/messages/sets.ts";
import { within } from "../../core/arithmetic/effort.ts";
import { namesIn } from "../../core/arithmetic/term.ts";
import { exponentsOf, isHidden, type SetLanguage } from "../../core/languages/set.ts";
import { shapeOf } from "../../core/languages/shape.ts";
import { checkLimit, LIMITS } from "../../core/limits.ts";
import { type Alphabet, alphabetOf } from "../../core/word.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import { type Passage, type Token, tokensOf } from "../passage.ts";
import { readAlphabet } from "../word.ts";
import { type OpenClause, readClause } from "./clause.ts";
import { LONGEST, NAMING, SIGMA } from "./detect.ts";
import { withPlainScripts } from "./spelling.ts";

const BAR =
  /[|:]|(?<= )(?:with|where|mit|wobei|such that|s\.t\.|so ?dass|(?:for|für)(?: all| alle| any| every)?) |;/g;

export function readSet(whole: Passage, context: Context): SetLanguage {
  checkLimit("inputBytes", whole.text.length, LONGEST);
  const stated = [...whole.text.matchAll(SIGMA)].flatMap(([, list]) => readAlphabet(list));
  const passage = withPlainScripts(
    whole.replace(SIGMA, " ").replace(/\s+/g, " ").replace(new RegExp(NAMING, "gu"), ""),
  )
    .replace(/(?<!\.)\. ?$/g, "")
    .trim();
  const drafts = within(LIMITS.searchSteps, () =>
    pieces(passage, /∪|(?<=\} ?)(?:U|u|union|\+(?= ?\{))(?= ?\{)/g).flatMap((one) =>
      readBraces(one.trim(), context),
    ),
  );
  const given = alphabetOf(context.alphabet ?? [], stated);
  const seen = alphabetOf(given, ...drafts.map(({ symbols }) => symbols));
  const alphabet =
    given.length === 0 && drafts.some(({ needsSigma }) => needsSigma) ? guessSigma(seen, context) : seen;
  checkLimit("symbols", alphabet.length);
  const clauses = drafts.map((draft) => draft.over(given.length > 0 ? given : alphabet));
  // Whatever is too involved to compute with is turned down here, and not in the middle of a game.
  within(LIMITS.searchSteps / 5, () => clauses.map(shapeOf));
  if (clauses.some(({ pattern }) => namesIn(...exponentsOf(pattern)).some((name) => !isHidden(name)))) {
    context.note(phrase(SETS.fromZero));
  }
  return { alphabet, clauses };
}

function guessSigma(seen: Alphabet, { note }: Context): Alphabet {
  const sigma = alphabetOf(seen, seen.some((symbol) => /^[01]$/.test(symbol)) ? ["0", "1"] : ["a", "b"]);
  note(phrase(SETS.guessedSigma, { sigma: sigma.join(", ") }));
  return sigma;
}

/** `{word | condition}`, `{word, word}`, or the same without braces. */
function readBraces(passage: Passage, context: Context): OpenClause[] {
  const closing = outermost(passage, /[)}]/g)[0];
  const braced = passage.text.startsWith("{") && closing?.at === passage.text.length - 1;
  const inside = braced ? passage.slice(1, -1) : passage;
  for (const sign of braced ? [] : outermost(passage, /(?<=\} ?)(?:∩|\\|-|∖)(?= ?\{)/g)) {
    throw passage.refusal(sign, phrase(SETS.onlyUnions), phrase(SETS.onlyUnionsFix));
  }
  const isList = braced && !/[=<>≤≥≠≡∈\\]|\p{L}{2} |(?<![,\s]) \p{L}{3}/u.test(inside.text);
  const [bar] = [...outermost(inside, BAR), ...(isList ? [] : outermost(inside, /,/g))];
  const nothing = inside.slice(inside.text.length);
  if (!bar)
    return (isList ? pieces(inside, /,/g) : [inside]).map((word) => readClause(word, nothing, context));
  return [readClause(inside.slice(0, bar.at), inside.slice(bar.at + bar.text.length), context)];
}

/** The matches that are in no brackets. Brackets that do not pair up are refused. */
function outermost(passage: Passage, pattern: RegExp): Token[] {
  const depths: number[] = [];
  const opened: Token[] = [];
  const unquoted = passage.text.replace(/'[^'\s]{1,20}'/g, (quoted) => "'".repeat(quoted.length));
  const unpaired = (bracket: Token): Error =>
    passage.refusal(bracket, phrase(SETS.unpaired, { text: bracket.text }), phrase(SETS.unpairedFix));
  for (const [at, text] of unquoted.split("").entries()) {
    if (text === "(" || text === "{") opened.push({ text, at });
    const partner = { ")": "(", "}": "{" }[text];
    if (partner && opened.at(-1)?.text !== partner) throw unpaired(opened.at(-1) ?? { text, at });
    if (partner) opened.pop();
    depths.push(opened.length);
  }
  if (opened.length > 0) throw unpaired(opened[opened.length - 1]);
  return tokensOf({ text: unquoted, at: 0 }, pattern).filter(({ at }) => depths[at] === 0);
}

function pieces(passage: Passage, separator: RegExp): Passage[] {
  const cuts = outermost(passage, separator);
  return [0, ...cuts.map(({ text, at }) => at + text.length)].map((start, index) =>
    passage.slice(start, cuts[index]?.at),
  );
}
