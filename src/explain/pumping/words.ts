import { pumpedBy } from "../../core/languages/fate.ts";
import type { Split } from "../../core/languages/language.ts";
import { pumped } from "../../core/languages/language.ts";
import type { Alphabet, Word } from "../../core/word.ts";
import type { Voice } from "../../reply/voice.ts";
import { showFlat } from "../languages/flat-word.ts";
import { showWord, superscript } from "../spelling.ts";

const LONGEST_SPELLED = 6n;

/** uvⁱw with powers, since a game turns on counts that nobody should have to make: a⁷ b⁸, (ab)⁵ a. */
export function showPumped(split: Split, i: bigint, alphabet: Alphabet, voice: Voice): string {
  const { u, v, w } = split;
  const isShort = BigInt(u.length + w.length) + i * BigInt(v.length) <= LONGEST_SPELLED;
  if (isShort) return showWord(pumped(split, Number(i)), alphabet, voice);
  return showFlat(pumpedBy(split, i), voice).replace(/\^(\d+)/g, (_, digits) => superscript(BigInt(digits)));
}

export function showPowers(word: Word, alphabet: Alphabet, voice: Voice): string {
  return showPumped({ u: word, v: [], w: [] }, 0n, alphabet, voice);
}
