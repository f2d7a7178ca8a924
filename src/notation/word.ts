import { WORDS } from "../../assets/messages/notation.ts";
import { checkLimit } from "../core/limits.ts";
import { type Alphabet, alphabetOf, hasLongSymbol, type Word } from "../core/word.ts";
import { type Phrase, phrase } from "../reply/message.ts";
import { symbolsIn } from "./label.ts";
import { isEpsilon, nameIn } from "./names.ts";
import { normalize, withCarets } from "./normalize.ts";
import { excerpt, Passage, part, type Token, tokensOf, trimmed } from "./passage.ts";

interface WordOptions {
  /** The command option that the text came in. */
  readonly option?: string;
  readonly note?: (assumption: Phrase) => void;
}

/** In `0^31^3` the last digit of the first exponent can only be the next power's base. */
const POWER = /\^ ?(?:[{(] ?(\d+) ?[})]|(\d+)(?=\d\^)|(\d+))/y;
const RUN = /[\p{L}\p{N}_]+/uy;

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

function wordIn(passage: Passage, entry: Token, alphabet: Alphabet, note: WordOptions["note"]): Word {
  let token = trimmed(entry);
  const wrapped = /^(?:[wxz] ?= ?(?=.))?(?:"(.*)"$|)/.exec(token.text);
  if (wrapped && !alphabet.some((symbol) => /[="]/.test(symbol))) {
    token =
      wrapped[1] === undefined
        ? part(token, wrapped[0].length)
        : part(token, token.text.indexOf('"') + 1, -1);
  }
  const { text } = token;
  if (isEpsilon(text) && !alphabet.includes(text) && ![...text].every((letter) => alphabet.includes(letter)))
    return [];
  const symbols = alphabet.toSorted((left, right) => right.length - left.length);
  const hasCaret = alphabet.some((symbol) => symbol.startsWith("^"));
  const long = hasLongSymbol(alphabet);
  if (!long && /^\w{2,}(?: +\w{2,})+$/.test(text)) note?.(phrase(WORDS.spaces, { text: excerpt(text) }));

  const word: string[] = [];
  const opened: { at: number; begin: number }[] = [];
  /** Where in the word the last symbol or group begins: what a power repeats. */
  let base: number | undefined;
  for (let at = 0; at < text.length; ) {
    POWER.lastIndex = RUN.lastIndex = at;
    const power = base === undefined || hasCaret ? null : POWER.exec(text);
    const run = long ? RUN.exec(text)?.[0] : undefined;
    const known = symbols.find((symbol) => text.startsWith(symbol, at));
    const symbol = run && !isMadeOf(run, symbols) && (known ?? "").length < run.length ? undefined : known;
    const next =
      power?.[0] ??
      symbol ??
      /^'[^']*'/.exec(text.slice(at, at + 100))?.[0] ??
      run ??
      String.fromCodePoint(text.codePointAt(at) ?? 0);
    if (power) {
      const repeated = word.splice(base ?? 0);
      const count = repeated.length === 0 ? 0 : Number(power[1] ?? power[2] ?? power[3]);
      checkLimit("wordLength", word.length + repeated.length * count);
      for (let round = 0; round < count; round++) word.push(...repeated);
      base = undefined;
    } else if (symbol !== undefined) base = word.push(symbol) - 1;
    else if (next === "^")
      throw passage.refusal(part(token, at, at + 2), phrase(WORDS.badPower), phrase(WORDS.badPowerFix));
    else if (next === "(") {
      opened.push({ at, begin: word.length });
      base = undefined;
    } else if (next === ")") {
      base = opened.pop()?.begin;
      if (base === undefined)
        throw passage.refusal(part(token, at, at + 1), phrase(WORDS.unpaired), phrase(WORDS.unpairedFix));
    } else if (isEpsilon(next) || next === "''") base = word.length;
    else if (!/^[\s·]$/.test(next)) base = word.push(nameIn(next)) - 1;
    checkLimit("wordLength", word.length);
    at += next.length;
  }
  if (opened.length > 0)
    throw passage.refusal(
      part(token, opened[0].at, opened[0].at + 1),
      phrase(WORDS.unpaired),
      phrase(WORDS.unpairedFix),
    );
  return word;
}

/** Whether taking the longest symbol again and again uses up the text, as it does `coinpush`. */
function isMadeOf(text: string, longestFirst: Alphabet): boolean {
  checkLimit("wordLength", text.length / longestFirst[0].length);
  for (let at = 0; at < text.length; ) {
    const symbol = longestFirst.find((candidate) => text.startsWith(candidate, at));
    if (!symbol) return false;
    at += symbol.length;
  }
  return true;
}
