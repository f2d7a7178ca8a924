import { type Search, searchWords } from "../decision/search.ts";
import { unlessPastLimit } from "../past-limit.ts";
import { compareWords, type Word } from "../word.ts";
import { firstWordsOf } from "./first-words.ts";
import type { Language } from "./language.ts";

/** Looks for the shortest word that only A has, and for the shortest that only B has. */
export function differences(a: Language, b: Language): { onlyInA: Search; onlyInB: Search } {
  return {
    onlyInA: searchWords(a, (word) => !b.contains(word)),
    onlyInB: searchWords(b, (word) => !a.contains(word)),
  };
}

const SHORT_SUFFIXES = 100;
const SAMPLE_WORDS = 60;

/** Suffixes that are worth trying on two words: the shortest ones, and those that words of the language end in. */
export function likelySuffixes(language: Language): Word[] {
  const suffixes: Word[] = [[]];
  for (const word of suffixes) {
    if (suffixes.length < SHORT_SUFFIXES)
      suffixes.push(...language.alphabet.map((symbol) => [...word, symbol]));
  }
  const ends = firstWordsOf(language, SAMPLE_WORDS).words.flatMap((word) =>
    word.map((_, at) => word.slice(at)),
  );
  const distinct = new Map([...suffixes, ...ends].map((word) => [word.join(" "), word]));
  return [...distinct.values()].sort(compareWords).slice(0, 4 * SHORT_SUFFIXES);
}

export function separatingSuffix(
  language: Language,
  x: Word,
  y: Word,
  suffixes: readonly Word[],
): Word | undefined {
  return suffixes.find((suffix) =>
    unlessPastLimit(() => language.contains([...x, ...suffix]) !== language.contains([...y, ...suffix])),
  );
}
