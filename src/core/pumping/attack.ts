import type { Language } from "../languages/language.ts";
import { LIMITS, LimitError } from "../limits.ts";
import type { Word } from "../word.ts";
import { pumpingNumberByStates, unpumpableWord } from "./pumping-number.ts";
import { judge, judgeSplits, legalCuts, survives } from "./splits.ts";

/** A language, with whatever its definition suggests as words to attack it with. */
export interface Arena {
  readonly language: Language;
  promisingWords(n: number): readonly Word[];
}

const WORDS_OF_ONE_LENGTH = 12;

/** Some of the words of L with |z| ≥ n. For a language with a DFA, there is none only if L has none. */
export function* legalWords({ language, promisingWords }: Arena, n: number): Generator<Word> {
  const promising = promisingWords(n).filter(
    (word) => word.length >= n && word.length <= LIMITS.wordLength && language.contains(word),
  );
  yield* promising;
  if (promising.length > 0) return;
  // A word longer than n + |Q| can be pumped down and still be long enough.
  const longest = n + (language.dfa()?.size ?? 2 * n + 4);
  for (let length = n; length <= longest; length++) {
    yield* firstOf(language.wordsOfLength(length), WORDS_OF_ONE_LENGTH);
  }
}

/** A word all of whose splits break. With a DFA, null is exact as far as the search limit allows. */
export function winningWord(arena: Arena, n: number): Word | null {
  const { language } = arena;
  const dfa = language.dfa();
  if (dfa) return n >= pumpingNumberByStates(dfa) ? null : unlessPastLimit(() => unpumpableWord(dfa, n));
  return unlessPastLimit(() => {
    for (const word of legalWords(arena, n)) {
      if (!legalCuts(word, n).some((cut) => survives(judge(language, word, cut)))) return word;
    }
    return null;
  });
}

/** A winning word, or else one that leaves the defender few splits. Null when no legal word is found. */
export function chooseWord(arena: Arena, n: number): Word | null {
  const winning = winningWord(arena, n);
  if (winning) return winning;
  const rated = firstOf(legalWords(arena, n), 4).map((word) => ({
    word,
    survivors: judgeSplits(arena.language, word, n).filter(survives).length,
  }));
  return rated.sort((left, right) => left.survivors - right.survivors)[0]?.word ?? null;
}

export function firstOf<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** A search that runs into a limit has found nothing. */
export function unlessPastLimit<Found>(search: () => Found): Found | null {
  try {
    return search();
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}
