import { attempt } from "../arithmetic/effort.ts";
import type { Language } from "../languages/language.ts";
import type { SetLanguage } from "../languages/set.ts";
import { LIMITS } from "../limits.ts";
import { unlessPastLimit } from "../past-limit.ts";
import type { Word } from "../word.ts";
import { promisingWords } from "./promising.ts";
import { pumpingNumberByStates, unpumpableWord } from "./pumping-number.ts";
import { judge, judgeSplits, legalCuts, survives } from "./splits.ts";

/** A language, with its set notation if it has one: that suggests words to attack it with. */
export interface Arena {
  readonly language: Language;
  readonly set: SetLanguage | null;
  /** What `winningWord` has found, by n. */
  readonly winners: Map<number, Word | null>;
}

const WORDS_OF_ONE_LENGTH = 12;
const SHORT = 10;
const MOST_RUNS = 4;
const STEPS_FOR_MORE_WORDS = 20_000;

/** Some of the words of L with |z| ≥ n. */
function* legalWords(arena: Arena, n: number): Generator<Word> {
  const seen = new Set<string>();
  for (const word of candidates(arena, n)) {
    const key = word.join(" ");
    if (word.length < n || word.length > LIMITS.wordLength || seen.has(key)) continue;
    seen.add(key);
    if (arena.language.contains(word)) yield word;
  }
}

/** Up to `count` legal words. Only the first is worth a long search. */
export function someLegalWords(arena: Arena, n: number, count: number): Word[] {
  const legal = legalWords(arena, n);
  const words: Word[] = [];
  const take = (most: number): void => {
    while (words.length < most) {
      const { done, value } = legal.next();
      if (done) return;
      words.push(value);
    }
  };
  attempt(LIMITS.searchSteps / 10, () => take(1));
  attempt(STEPS_FOR_MORE_WORDS, () => take(count));
  return words;
}

function* candidates({ language, set }: Arena, n: number): Generator<Word> {
  const dfa = language.dfa();
  if (!dfa) {
    if (set) yield* promisingWords(set, language, n);
    for (const word of shortWords(language, set ? 3 : WORDS_OF_ONE_LENGTH)) yield* stretched(word, n);
  }
  // With a DFA, a word longer than n + |Q| can be pumped down and still be long enough.
  // Over one letter it is cheap to go on to a length that has no divisor up to n and is no prime.
  const longest = dfa ? n + dfa.size : language.alphabet.length === 1 ? 4 * n * n : n + 1;
  for (let length = n; length <= longest; length++) {
    yield* firstOf(language.wordsOfLength(length), WORDS_OF_ONE_LENGTH);
  }
}

/** The first words of L, as far as they are short. */
export function shortWords(language: Language, count: number): Word[] {
  const words: Word[] = [];
  for (let length = 0; length <= SHORT && words.length < count; length++) {
    words.push(...firstOf(language.wordsOfLength(length), count - words.length));
  }
  return words;
}

/** The word with each of its runs made longer by 0, n or 2n, as aⁿ⁺¹b²ⁿ⁺² comes from abb. */
function stretched(word: Word, n: number): Word[] {
  const beginsRun = (at: number): boolean => word[at] !== word[at - 1];
  if (word.filter((_, at) => beginsRun(at)).length > MOST_RUNS) return [];
  return word.reduce<Word[]>(
    (fronts, symbol, at) =>
      fronts.flatMap((front) =>
        (beginsRun(at) ? [n, 0, 2 * n] : [0]).map((extra) => [...front, ...Array(extra + 1).fill(symbol)]),
      ),
    [[]],
  );
}

/** A word all of whose splits break. With a DFA, null is exact as far as the search limit allows. */
export function winningWord(arena: Arena, n: number): Word | null {
  const known = arena.winners.get(n);
  const word = known === undefined ? searchWinningWord(arena, n) : known;
  arena.winners.set(n, word);
  return word;
}

function searchWinningWord(arena: Arena, n: number): Word | null {
  const { language } = arena;
  const dfa = language.dfa();
  if (dfa) return n >= pumpingNumberByStates(dfa) ? null : unlessPastLimit(() => unpumpableWord(dfa, n));
  return attempt(LIMITS.searchSteps, () => {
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
  const rated = someLegalWords(arena, n, 4).map((word) => ({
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
