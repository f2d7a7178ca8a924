import { LANGUAGE } from "../../../assets/messages/mistakes.ts";
import { differences } from "../../core/languages/differences.ts";
import type { Language } from "../../core/languages/language.ts";
import { alphabetOf, compareWords } from "../../core/word.ts";
import type { Feedback } from "../../explain/checking/feedback.ts";
import { clueOf } from "../../explain/checking/spot.ts";
import type { Voice } from "../../reply/voice.ts";

/** Equality is undecidable for context-free languages, so this finds a witness or says how far it looked. */
export function judgeByWords(answer: Language, target: Language, voice: Voice): Feedback {
  const { onlyInA, onlyInB } = differences(answer, target);
  const searches = [
    { member: true, ...onlyInB },
    { member: false, ...onlyInA },
  ];
  const [witness] = searches
    .flatMap(({ witness: word, member }) => (word ? { word, member } : []))
    .sort((x, y) => compareWords(x.word, y.word));
  if (!witness) {
    const length = Math.min(...searches.map(({ checkedUpTo }) => checkedUpTo));
    return {
      score: 0,
      undecided: true,
      remarks: [voice.say(LANGUAGE.checkedUpTo, { length })],
      picture: () => [],
    };
  }
  const shown = clueOf(witness, alphabetOf(answer.alphabet, target.alphabet), voice);
  const slip = witness.word.length === 0 ? "empty-word" : undefined;
  return { score: 0, finding: { ...shown, headline: voice.say(LANGUAGE.wrong), slip }, picture: () => [] };
}
