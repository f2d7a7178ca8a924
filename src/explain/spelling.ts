import { type Alphabet, hasLongSymbol, spell, type Word } from "../core/word.ts";
import type { Voice } from "../reply/voice.ts";

const LONG_WORD = 24;
const MOST_CHARACTERS = 160;
const MOST_ITEMS = 30;

/** A word for the reader: the course's ε when empty, powers for a long word's runs, and "…" if still too long. */
export function showWord(word: Word, alphabet: Alphabet, voice: Voice): string {
  if (word.length === 0) return voice.letters.eps;
  return abridged(word.length <= LONG_WORD ? spell(word, alphabet) : withPowers(word, alphabet));
}

/** Whether `showWord` has to leave symbols out. */
export function isTooLongToShow(word: Word, alphabet: Alphabet): boolean {
  return withPowers(word, alphabet).length > MOST_CHARACTERS;
}

function withPowers(word: Word, alphabet: Alphabet): string {
  const runs: string[] = [];
  for (let begin = 0, end = 0; begin < word.length; begin = end) {
    while (word[end] === word[begin]) end++;
    runs.push(...(end - begin > 3 ? [word[begin] + superscript(end - begin)] : word.slice(begin, end)));
  }
  return runs.join(hasLongSymbol(alphabet) ? " " : "");
}

function abridged(text: string): string {
  if (text.length <= MOST_CHARACTERS) return text;
  const characters = [...text];
  return `${characters.slice(0, 100).join("")}…${characters.slice(100).slice(-50).join("")}`;
}

/** "p, q, r", ending in "…" when there are too many to read. Only the items shown are named. */
export function showList<Item>(items: readonly Item[], nameOf: (item: Item) => string): string {
  const shown = items.slice(0, MOST_ITEMS).map((item) => nameOf(item));
  return abridged([...shown, ...(items.length > MOST_ITEMS ? ["…"] : [])].join(", "));
}

/** "{p, q, r}" or "∅". */
export function showSet<Item>(items: readonly Item[], nameOf: (item: Item) => string): string {
  return items.length === 0 ? "∅" : `{${showList(items, nameOf)}}`;
}

export function subscript(count: number): string {
  return String(count).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
}

export function superscript(count: number | bigint): string {
  return String(count).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
}
