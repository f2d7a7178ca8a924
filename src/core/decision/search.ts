import type { Language } from "../languages/language.ts";
import { unlessPastLimit } from "../past-limit.ts";
import type { Word } from "../word.ts";

const MOST_LENGTH = 40;
const MOST_WORDS = 5_000;

export interface Search {
  /** The shortest word that passes the test, if one was found. */
  readonly witness: Word | null;
  /** No word up to this length passes. */
  readonly checkedUpTo: number;
}

/** Tries the words of a language in order, for questions that no automaton can answer. */
export function searchWords(
  language: Pick<Language, "wordsOfLength">,
  passes: (word: Word) => boolean,
): Search {
  let tried = 0;
  for (let length = 0; length <= MOST_LENGTH; length++) {
    // Null gives up, and undefined says that no word of this length passes.
    const found = unlessPastLimit(() => {
      for (const word of language.wordsOfLength(length)) {
        if (passes(word)) return word;
        if (++tried > MOST_WORDS) return null;
      }
      return undefined;
    });
    if (found !== undefined) return { witness: found, checkedUpTo: length - 1 };
  }
  return { witness: null, checkedUpTo: MOST_LENGTH };
}
