import { createToken, Lexer, type TokenType } from "chevrotain";
import type { Property, Relation } from "../../core/arithmetic/term.ts";
import type { WordTest } from "../../core/languages/set.ts";
import { PLUS, STAR } from "./spelling.ts";

/** Chevrotain's own patterns know no Unicode classes. A pattern that ends in a letter must end a word. */
function token(name: string, source: string, { whole = true, skipped = false } = {}): TokenType {
  const pattern = new RegExp(
    `(?:${source})${whole ? String.raw`(?!(?<=\p{Script=Latin})\p{Script=Latin})` : ""}`,
    "yu",
  );
  const exec = (text: string, offset: number): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };
  return createToken({ name, pattern: exec, line_breaks: false, ...(skipped && { group: Lexer.SKIPPED }) });
}

/** Spellings by what they mean. The first that fits wins. */
export const RELATIONS: Readonly<Record<Relation | "≡" | "≢", string>> = {
  "≠": String.raw`!=|≠|<>|=?/=|\\neq?|\\not ?=|ungleich|not equal(?: to)?|(?:unequal|different) (?:to|from)`,
  "≤": String.raw`<=|=<|[≤⩽≦]|\\le(?:q|qslant)?|at most|höchstens|kleiner(?: oder)?[ -]?gleich|(?:less|smaller) than or equal to`,
  "≥": String.raw`>=|[≥⩾≧]|\\ge(?:q|qslant)?|at least|mindestens|grö(?:ß|ss)er(?: oder)?[ -]?gleich|(?:greater|larger) than or equal to`,
  "<": String.raw`<|\\lt|(?:less|smaller) than|kleiner(?: als)?`,
  ">": String.raw`>|\\gt|(?:greater|larger|bigger) than|grö(?:ß|ss)er(?: als)?`,
  "=": "==?|equals|equal to|gleich",
  "≢": String.raw`≢|\\not ?\\equiv|!≡`,
  "≡": String.raw`≡|\\equiv|congruent to|kongruent(?: zu)?`,
};

export const PROPERTIES: Readonly<Record<Property | "palindrome", string>> = {
  even: "even(?: numbers?)?|gerade(?: Zahl(?:en)?)?",
  odd: "odd(?: numbers?)?|ungerade(?: Zahl(?:en)?)?",
  prime: "primes?(?: numbers?)?|[Pp]rim(?:zahl(?:en)?)?|(?:∈|in) ?[ℙP]",
  composite: "composite(?: number)?|zusammengesetzt",
  square: "(?:perfect )?square(?: number)?|[Qq]uadrat(?:zahl)?",
  powerOfTwo: "power of (?:two|2)|[Zz]weierpotenz",
  palindrome: "[Pp]alindrome?",
};

export const TESTS: Readonly<Record<Exclude<WordTest["relation"], "equals">, string>> = {
  startsWith: "(?:starts?|begins?) with|beginnt(?: nicht)? mit",
  endsWith: "ends? (?:with|in)|endet(?: nicht)? (?:mit|auf)",
  contains: "contains?(?: the (?:substring|subword|factor))?|enthält(?: nicht| kein)?(?: das Teilwort)?",
};

/** Each has the symbol and the word as groups. */
const NAME = String.raw`\p{L}(?:_[\p{L}\d])?`;
export const MEASURES = [
  String.raw`(?:#|[nN]|[Aa]nz(?:ahl)?)_?(?<symbol>[\p{L}\d#$]) ?\( ?(?<word>(?:${NAME})+) ?\)`,
  String.raw`# ?\( ?(?<symbol>[a-h\d]) ?, ?(?<word>(?:${NAME})+) ?\)`,
  String.raw`# ?\( ?(?<word>(?:${NAME})+) ?, ?(?<symbol>[\p{L}\d]) ?\)`,
  String.raw`\| ?(?<word>(?:${NAME})+) ?\|(?:_(?<symbol>[\p{L}\d#$]))?`,
  String.raw`(?:len(?:gth)?|[Ll]änge) ?\( ?(?<word>(?:${NAME})+) ?\)`,
  String.raw`#_?(?<symbol>[\p{L}\d])(?![\p{L}\d])`,
];

export function meaningOf<Meaning extends string>(
  spellings: Readonly<Record<Meaning, string>>,
  text: string,
): Meaning {
  const meanings = Object.keys(spellings) as Meaning[];
  return meanings.find((meaning) => new RegExp(`^(?:${spellings[meaning]})$`, "u").test(text)) ?? meanings[0];
}

const any = (spellings: Readonly<Record<string, string>>): string => Object.values(spellings).join("|");

export const T = {
  space: token("space", String.raw`\s+`, { skipped: true, whole: false }),
  filler: token(
    "filler",
    String.raw`(?:is|ist|are|sind|does)(?: (?:an?|eine?)(?= \p{L}{3}))?|an?(?= (?:prim|pe|sq|po|pal|mu|even n|odd n))|both|beide`,
    { skipped: true },
  ),
  forAll: token(
    "forAll",
    String.raw`∀|\\forall|for (?:all|every|any|each|no)|für (?:alle|jedes|kein)|∄|\\nexists`,
  ),
  hence: token("hence", "(?:, ?)?(?:then|dann)"),
  if: token("if", "if|wenn|falls"),
  iff: token("iff", String.raw`↔|⇔|<→|\\iff|\\Leftrightarrow|iff|gdw\.?|genau dann,? wenn`),
  implies: token("implies", String.raw`→|\\?implies|impliziert`),
  and: token("and", String.raw`(?:, ?)?(?:and|und|but|aber|AND|UND)|∧|&&?|\\land|\\wedge`),
  or: token("or", String.raw`(?:, ?)?(?:or|oder|OR|ODER)|∨|\|\|(?!\p{L}\|)|\\lor|\\vee`),
  dots: token("dots", String.raw`\.\.\.?|…|\\[lc]?dots`),
  comma: token("comma", String.raw`[,;:.]|with|where|mit|wobei|such that|so ?dass|s\.t\.|for|für`),
  naturals: token(
    "naturals",
    String.raw`(?:∈|in|aus) ?(?:ℕ|\\?N|IN)(?:_?[01+]|_\{ ?(?:>|≥|>=|\\geq?) ?\d ?\}|\^ ?\{?[+*]\}?|\*| ?[-\\∖]? ?\{0\})?|natural(?: numbers?)?|natürlich(?:e Zahl(?:en)?)?|positive?`,
  ),
  property: token("property", any(PROPERTIES)),
  test: token("test", any(TESTS)),
  relation: token("relation", any(RELATIONS)),
  notIn: token("notIn", String.raw`∉|\\notin`),
  not: token("not", String.raw`not|nicht|keine?|¬|\\neg|\\lnot|\\not|NOT`),
  in: token("in", "∈|in|aus"),
  multipleOf: token("multipleOf", "divisible by|multiple of|teilbar durch|[Vv]ielfaches von|durch"),
  divisible: token("divisible", "teilbar", { skipped: true }),
  measure: token("measure", MEASURES.join("|").replace(/\?<\w+>/g, "?:"), { whole: false }),
  divides: token("divides", String.raw`\||∤|\\nmid|divides|teilt`),
  modulus: token("modulus", "⋕"),
  mod: token("mod", String.raw`%|\\b?mod|mod(?:ulo)?|MOD`),
  abs: token("abs", "abs(?=\\()"),
  sign: token("sign", "[-+]"),
  times: token("times", "[*·×/]"),
  caret: token("caret", String.raw`\^`),
  postfix: token("postfix", `[!${STAR}${PLUS}]`),
  open: token("open", "[({]"),
  close: token("close", "[)}]"),
  sigma: token("sigma", "Σ|Sigma"),
  epsilon: token("epsilon", "[ελΛ]|eps(?:ilon)?|lambda"),
  digits: token("digits", String.raw`\d+`),
  letters: token("letters", `(?:(?![ελΛΣ])${NAME})+`, { whole: false }),
  symbol: token("symbol", String.raw`'[^'\s]{1,20}'|[#$@[\]]`),
};

const IN_WORDS = [T.space, T.in, T.sign, T.times, T.caret, T.postfix, T.open, T.close, T.sigma, T.epsilon];
const OPTIONS = { positionTracking: "onlyOffset", recoveryEnabled: false, safeMode: true } as const;

/** Before the bar `or` and `and` are words like any other, but an exponent may have |w| and mod. */
export const WORD_LEXER = new Lexer(
  [
    ...IN_WORDS,
    createToken({ name: "listing", pattern: /,/, categories: T.comma }),
    createToken({
      name: "length",
      pattern: /\|[a-z]\|(?:_\w)?|#_?\w\([a-z]\)(?=[^(){}]*[)}])/,
      categories: T.measure,
    }),
    T.mod,
    T.digits,
    T.letters,
    T.symbol,
  ],
  OPTIONS,
);
export const CONDITION_LEXER = new Lexer(Object.values(T), OPTIONS);
