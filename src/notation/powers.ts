import { WORDS } from "../../assets/messages/notation.ts";
import { checkLimit } from "../core/limits.ts";
import { type Alphabet, hasLongSymbol, type Word } from "../core/word.ts";
import { phrase } from "../reply/message.ts";
import type { Refusal } from "../reply/refusal.ts";
import { isEpsilon, nameIn } from "./names.ts";
import { type Passage, part, type Token } from "./passage.ts";

/** In `0^31^3` the last digit of the first exponent can only be the next power's base. */
const POWER = /\^ ?(?:[{(] ?\d+ ?[})]|\d+(?=\d\^)|\d+)|'[^']{0,100}'/y;
const RUN = /[\p{L}\p{N}_]+/uy;

/** A word with its powers written out. The alphabet's symbols win over the signs `(`, `)`, `^` and `ε`. */
export function expanded(written: Token, alphabet: Alphabet, passage: Passage): Word {
  const unpaired = (bracket: Token): Refusal =>
    passage.refusal(bracket, phrase(WORDS.unpaired), phrase(WORDS.unpairedFix));
  const word: string[] = [];
  const opened: { bracket: Token; begin: number }[] = [];
  /** Where in the word the last symbol or group begins: what a power repeats. */
  let base: number | undefined;
  for (const piece of piecesOf(written, alphabet)) {
    const { text } = piece;
    if (alphabet.includes(text)) base = word.push(text) - 1;
    else if (text.startsWith("^")) {
      if (base === undefined || text === "^")
        throw passage.refusal(piece, phrase(WORDS.badPower), phrase(WORDS.badPowerFix));
      const repeated = word.splice(base);
      const count = repeated.length === 0 ? 0 : Number(text.replace(/\D/g, ""));
      checkLimit("wordLength", word.length + repeated.length * count);
      for (let round = 0; round < count; round++) word.push(...repeated);
      base = undefined;
    } else if (text === "(") {
      opened.push({ bracket: piece, begin: word.length });
      base = undefined;
    } else if (text === ")") {
      base = opened.pop()?.begin;
      if (base === undefined) throw unpaired(piece);
    } else if (isEpsilon(text) || text === "''") base = word.length;
    else if (!/^[\s·]$/.test(text)) base = word.push(nameIn(text)) - 1;
    checkLimit("wordLength", word.length);
  }
  if (opened.length > 0) throw unpaired(opened[0].bracket);
  return word;
}

/** Where symbols are words, `coinpush` is two of them, but `coins` is one unknown symbol. */
function* piecesOf(written: Token, alphabet: Alphabet): Generator<Token> {
  const { text } = written;
  const longestFirst = alphabet.toSorted((left, right) => right.length - left.length);
  const symbolAt = (at: number): string | undefined =>
    longestFirst.find((symbol) => text.startsWith(symbol, at));
  const match = (pattern: RegExp, at: number): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0];
  };
  const areWords = hasLongSymbol(alphabet);
  for (let at = 0; at < text.length; ) {
    const run = areWords ? match(RUN, at) : undefined;
    let pieces: string[] = [];
    for (let end = at; end < at + (run?.length ?? 1); end += pieces[pieces.length - 1].length) {
      const symbol = symbolAt(end);
      if (symbol === undefined) {
        pieces = [run ?? match(POWER, at) ?? String.fromCodePoint(text.codePointAt(at) ?? 0)];
        break;
      }
      pieces.push(symbol);
    }
    for (const { length } of pieces) {
      yield part(written, at, at + length);
      at += length;
    }
  }
}
