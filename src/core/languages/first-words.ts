import { attempt, spend } from "../arithmetic/effort.ts";
import { and, equal } from "../arithmetic/formula.ts";
import { sumOf, variable } from "../arithmetic/linear.ts";
import { endOf, progressionsOf } from "../arithmetic/progressions.ts";
import { LIMITS } from "../limits.ts";
import type { Word } from "../word.ts";
import { sizeOfPiece } from "./enumerate.ts";
import type { Language } from "./language.ts";
import type { SetLanguage } from "./set.ts";
import { shapeOf } from "./shape.ts";

const LONGEST = 1_000;

/** The first words in order. If there are fewer than `count`, they are all up to the length `checkedUpTo`. */
export function firstWordsOf(language: Language, count: number): { words: Word[]; checkedUpTo: number } {
  const words: Word[] = [];
  let checkedUpTo = -1;
  attempt(LIMITS.searchSteps / 5, () => {
    for (; checkedUpTo < LONGEST; checkedUpTo++) {
      spend(checkedUpTo);
      for (const word of language.wordsOfLength(checkedUpTo + 1)) if (words.push(word) === count) return;
    }
  });
  return { words, checkedUpTo };
}

/** A length that no word reaches, where the linear part of the conditions gives one. */
export function lengthBound({ clauses }: SetLanguage): bigint | null {
  return attempt(LIMITS.searchSteps / 5, () => {
    const sized = clauses
      .map(shapeOf)
      .flatMap(({ pieces, formula }) =>
        and(formula, equal(variable("size"), sumOf(pieces.map(sizeOfPiece)))),
      );
    return endOf(progressionsOf(sized, "size"));
  });
}
