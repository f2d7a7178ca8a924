import { WORDS } from "../../assets/messages/notation.ts";
import { checkLimit } from "../core/limits.ts";
import { type Alphabet, alphabetOf, hasLongSymbol, type Word } from "../core/word.ts";
import { type Phrase, phrase } from "../reply/message.ts";
import { symbolsIn } from "./label.ts";
import { isEpsilon } from "./names.ts";
import { normalize, withCarets } from "./normalize.ts";
import { excerpt, Passage, part, type Token, tokensOf, trimmed } from "./passage.ts";
import { expanded } from "./powers.ts";

interface WordOptions {
  /** The command option that the text came in. */
  readonly option?: string;
  readonly note?: (assumption: Phrase) => void;
}

/** Reads `abba`, `a^5 b^5`, `(ab)³`, `ε` or `coin push`. Symbols outside the alphabet are kept. */
export function readWord(
  text: string,
  alphabet: Alphabet,
  { option = "word", note }: WordOptions = {},
): Word {
  const passage = prepare(text, alphabet, option);
  return wordIn(passage, { text: passage.text, at: 0 }, alphabet, note);
}

/** Words between commas or on lines. Nothing before a comma, or no text at all, is ε. */
export function readWords(
  text: string,
  alphabet: Alphabet,
  { option = "words", note }: WordOptions = {},
): Word[] {
  const passage = prepare(text, alphabet, option);
  const separators = [",", ";"].filter((sign) => !alphabet.includes(sign)).join("");
  const entry = new RegExp(
    `(?<=^|[${separators}])[^${separators}]*(?=[${separators}])|[^${separators}]+`,
    "g",
  );
  const unbraced = alphabet.some((symbol) => symbol.includes("{"))
    ? passage
    : passage.trim().replace(/^\{([^{}]*)\}$/g, ([, listed]) => ` ${listed}`);
  const entries = unbraced.lines().flatMap((line) => tokensOf(trimmed(line), entry));
  checkLimit("words", entries.length);
  return entries.length === 0 ? [[]] : entries.map((word) => wordIn(unbraced, word, alphabet, note));
}

/** Reads `ab`, `a b`, `a, b`, `Σ = {a, b}`, `a-z` or `coin, push`. */
export function readAlphabet(text: string): Alphabet {
  const list = normalize(Passage.of({ text, option: "alphabet" }))
    .text.trim()
    .replace(/^(?:Σ|sigma) ?[=:] ?/i, "");
  const listed = (list.replace(/^[{[](.*)[}\]]$/s, "$1").match(/'[^']+'|[^\s,;]+/g) ?? []).flatMap((item) =>
    symbolsIn({ text: item, at: 0 }),
  );
  const runTogether = listed.length === 1 && !/^[{[']|,/.test(list);
  const alphabet = alphabetOf((runTogether ? [...listed[0]] : listed).filter((symbol) => symbol !== ""));
  checkLimit("symbols", alphabet.length);
  return alphabet;
}

/** Normalization would change symbols such as `$` and `´`, so an alphabet that has one goes without. */
function prepare(text: string, alphabet: Alphabet, option: string): Passage {
  const typed = Passage.of({ text, option }).replace(/\r\n?/g, "\n");
  const plain = alphabet.every(
    (symbol) => /^[\p{L}\p{N}_ ()#+.]+$/u.test(symbol) && symbol === symbol.normalize("NFKC"),
  );
  const normal = plain ? normalize(typed) : typed;
  return alphabet.some((symbol) => /[⁰¹²³⁴-⁹]/.test(symbol)) ? normal : withCarets(normal);
}

/** A word may be named, as in `z = ab`, or stand in quotes. */
function wordIn(passage: Passage, entry: Token, alphabet: Alphabet, note: WordOptions["note"]): Word {
  let token = trimmed(entry);
  if (!alphabet.some((symbol) => /[="]/.test(symbol))) {
    token = part(token, /^[wxz] ?= ?(?=.)/.exec(token.text)?.[0].length ?? 0);
    if (/^".*"$/.test(token.text)) token = part(token, 1, -1);
  }
  const { text } = token;
  if (isEpsilon(text) && !alphabet.includes(text) && ![...text].every((letter) => alphabet.includes(letter)))
    return [];
  if (!hasLongSymbol(alphabet) && /^\w{2,}(?: +\w{2,})+$/.test(text))
    note?.(phrase(WORDS.spaces, { text: excerpt(text) }));
  return expanded(token, alphabet, passage);
}
