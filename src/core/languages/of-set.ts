import { within } from "../arithmetic/effort.ts";
import { LIMITS } from "../limits.ts";
import { candidatesOfLength } from "./enumerate.ts";
import { fateByTrial, fateOfFamily, pumpedBy } from "./fate.ts";
import type { Fate, Language } from "./language.ts";
import { trueParse } from "./membership.ts";
import { automatonOf } from "./regular/automaton.ts";
import type { SetLanguage } from "./set.ts";
import { type Shape, shapeOf } from "./shape.ts";
import { type FlatWord, flatten, keyOfWord } from "./stretch.ts";

const MOST_REMEMBERED = 10_000;

/** The splits of a word give few distinct families, as all of aʲ·aˡ·aᵏbⁿ with one l do, so answers are kept. */
function remembering<Answer>(compute: (word: FlatWord) => Answer): (word: FlatWord) => Answer {
  const answers = new Map<string, Answer>();
  return (word) => {
    const key = keyOfWord(word);
    if (answers.has(key)) return answers.get(key) as Answer;
    const answer = compute(word);
    if (answers.size < MOST_REMEMBERED) answers.set(key, answer);
    return answer;
  };
}

export function languageOfSet(set: SetLanguage): Language {
  const shapes = set.clauses.map(shapeOf);
  const has = remembering((word) => within(LIMITS.searchSteps, () => trueParse(shapes, word) !== null));
  const exactFate = remembering((family) => fateOfFamily(shapes, family));
  return {
    alphabet: set.alphabet,
    contains: (word) => has(flatten(word)),
    containsPumped: (split, i) => has(pumpedBy(split, i)),
    fateOf(split): Fate {
      const trial = (i: bigint): boolean => has(pumpedBy(split, i));
      const early = fateByTrial(trial, 2);
      return early.certain ? early : (exactFate(pumpedBy(split)) ?? fateByTrial(trial));
    },
    wordsOfLength: (length) =>
      within(LIMITS.searchSteps, () =>
        candidatesOfLength(shapes, length).filter((word) => shapes.every(isExact) || has(flatten(word))),
      ),
    dfa: () => automatonOf(set),
  };
}

function isExact({ clause, pieces }: Shape): boolean {
  return clause.tests.size === 0 && pieces.every(({ type }) => type !== "loop");
}
