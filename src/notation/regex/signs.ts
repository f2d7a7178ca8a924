import { checkLimit } from "../../core/limits.ts";
import { type Alphabet, hasLongSymbol } from "../../core/word.ts";
import type { Passage, Token } from "../passage.ts";

const PATTERNS = {
  quoted: /'[^'\n]+'|"[^"\n]+"|<\p{L}[\p{L}\p{N}_-]*>/u,
  epsilon: /[ελΛ]|\b(?:eps|epsilon|lambda|Epsilon|EPS)\b|''|""/,
  empty: /∅|\{ ?\}|\[\]/,
  sigma: /Σ|\bSigma\b/,
  shorthand: /\\[dw]/,
  escaped: /\\[^\p{L}\p{N}\s]/u,
  star: /\*|\^ ?(?:\*|\{ ?\* ?\}|\(\*\))/,
  raisedPlus: /\^ ?(?:\+|\{ ?\+ ?\}|\(\+\))/,
  power: /\^ ?(?:\{ ?\d+ ?\}|\(\d+\)|\d+(?=\d\^)|\d+)/,
  count: /\{ ?\d+ ?(?:, ?\d* ?)?\}|\{,\d+\}/,
  optional: /\?/,
  plus: /\+/,
  bar: /\|/,
  cup: /[∪∨]|(?<= )(?:or|oder|OR)(?= )/,
  class: /\[\^?(?:[^\][()|+*∪\\\n]|\\.)+\]|\[[+*-]{2,}\]/,
  open: /\(\?:|[({[]/,
  close: /[)}\]]/,
  comma: /,/,
  period: /\./,
  dot: /[·•]/,
  symbol: /[\p{L}\p{N}#$@%_\p{Sc}\p{So}-]/u,
  unknown: /\\\p{L}+|\S/u,
} as const;

/** A token of an expression, before the dialect says what `+`, `.` and `{0,1}` mean. */
export interface Sign extends Token {
  readonly is: keyof typeof PATTERNS | "word";
}

const NAMES = Object.keys(PATTERNS) as (keyof typeof PATTERNS)[];
const ANY = Object.values(PATTERNS)
  .map(({ source }) => `(${source})`)
  .join("|");

/** The long symbols of a known alphabet need no quotes. */
export function signsOf(passage: Passage, alphabet: Alphabet): Sign[] {
  const words = alphabet
    .filter((symbol) => hasLongSymbol([symbol]) && /^[\p{L}\p{N}_]+$/u.test(symbol))
    .sort((left, right) => right.length - left.length);
  const signs: Sign[] = [];
  for (const match of passage.text.matchAll(new RegExp(`(${words.join("|") || "(?!)"})|${ANY}`, "gu"))) {
    const is = match[1] ? "word" : NAMES[match.indexOf(match[0], 2) - 2];
    checkLimit("regexSize", signs.push({ is, text: match[0], at: match.index }) / 3);
  }
  return signs;
}

const ATOMS: readonly Sign["is"][] = [
  "word",
  "quoted",
  "epsilon",
  "empty",
  "sigma",
  "shorthand",
  "escaped",
  "class",
  "symbol",
];

export function beginsOperand(sign?: Sign): boolean {
  return sign !== undefined && (ATOMS.includes(sign.is) || sign.is === "open");
}

export function endsOperand(sign?: Sign): boolean {
  return (
    sign !== undefined &&
    [...ATOMS, "close", "star", "raisedPlus", "power", "count", "optional"].includes(sign.is)
  );
}
