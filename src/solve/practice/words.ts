import { STEPS } from "../../../assets/messages/exercise-steps.ts";
import { TASKS } from "../../../assets/messages/exercises.ts";
import { accepts, type Dfa, stateAfter } from "../../core/automata/dfa.ts";
import { shortestAccepted } from "../../core/automata/shortest.ts";
import { acceptedWords, firstWords } from "../../core/automata/words.ts";
import { complement } from "../../core/closure/product.ts";
import { drawUntil } from "../../core/exercises/dice.ts";
import { minimalDfaOf, randomRegex } from "../../core/exercises/regexes.ts";
import type { Word } from "../../core/word.ts";
import { showWord } from "../../explain/spelling.ts";
import { writeRegex } from "../../notation/regex/write.ts";
import { readWords } from "../../notation/word.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { paragraph } from "../../reply/reply.ts";
import { joinText, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { allThatApply, type Generator, gradingBy, type Step } from "./exercise.ts";

const SAMPLE = 3;

export const wordsInAndOut: Generator = (dice, level, voice) => {
  const length = level + 2;
  const draw = (): { written: string; dfa: Dfa; inside: Word[]; outside: Word[] } => {
    const regex = randomRegex(dice, level);
    const dfa = minimalDfaOf(regex);
    const inside = [...acceptedWords(dfa, dfa.start, length + 4)].filter((word) => word.length >= length);
    const written = writeRegex(regex, voice.conventions);
    return { written, dfa, inside: dice.shuffled(inside), outside: dice.shuffled(nearMisses(dfa, inside)) };
  };
  const { written, dfa, inside, outside } = drawUntil(
    draw,
    (drawn) => Math.min(drawn.inside.length, drawn.outside.length) >= 2 * SAMPLE,
  );
  const show = (word: Word): string => showWord(word, dfa.alphabet, voice);
  const judged = (words: readonly Word[]): Text =>
    joinText(
      words.map((word) => sayMembership(dfa, word, voice)),
      " ",
    );
  const ask = (question: Text, right: readonly Word[], wrong: readonly Word[]): Step => ({
    question,
    choices: dice.shuffled([...right, ...wrong].map(show)),
    right: right.map(show),
    because: (chosen) =>
      judged([
        ...wrong.filter((word) => chosen.includes(show(word))),
        ...right.filter((word) => !chosen.includes(show(word))),
      ]),
  });
  const [shortest] = firstWords(dfa, 1);
  const members = dice.between(1, SAMPLE);
  const mixed = ask(voice.say(STEPS.whichInside), inside.slice(0, members), outside.slice(0, 5 - members));
  const quiz = { ...mixed, ...allThatApply(mixed.choices, mixed.right, voice) };
  const pair = [inside[0], outside[0]];
  return {
    task: voice.say(TASKS.words, { length, language: voice.say(TASKS.byRegex, { regex: written }) }),
    given: [],
    howToType: voice.say(TASKS.typeTwoWords),
    steps: [
      ask(voice.say(STEPS.shortest), [shortest], firstWords(complement(dfa), SAMPLE)),
      ask(voice.say(STEPS.whichOutside), outside.slice(-1), inside.slice(-SAMPLE)),
      quiz,
    ],
    quiz,
    solution: [paragraph(judged(pair))],
    modelAnswer: pair.map(show).join(", "),
    async grade({ text, option }, _slips, desk) {
      const words = readWords(text, dfa.alphabet, { option, note: (note) => desk.note(voice.tell(note)) });
      if (words.length !== 2) {
        throw new Refusal(phrase(STEPS.twoWords, { count: words.length }), {
          option,
          fix: phrase(TASKS.typeTwoWords),
        });
      }
      const faults = words.map((word, index) => {
        if (stateAfter(dfa, word) === null) return voice.say(STEPS.foreign, { word: show(word) });
        if (word.length < length) return voice.say(STEPS.short, { word: show(word), length });
        return accepts(dfa, word) === (index === 0) ? undefined : judged([word]);
      });
      return gradingBy(faults.find(Boolean), voice);
    },
  };
};

/** The words outside L that differ from one of `members` in one symbol. */
function nearMisses(dfa: Dfa, members: readonly Word[]): Word[] {
  const changed = members.flatMap((word) =>
    word.flatMap((_, at) => dfa.alphabet.map((symbol) => word.with(at, symbol))),
  );
  return [
    ...new Map(changed.filter((word) => !accepts(dfa, word)).map((word) => [word.join(), word])).values(),
  ];
}

function sayMembership(dfa: Dfa, word: Word, voice: Voice): Text {
  const show = (shown: Word): string => showWord(shown, dfa.alphabet, voice);
  if (accepts(dfa, word)) return voice.say(STEPS.inside, { word: show(word) });
  const completion = (prefix: Word): Word | null =>
    shortestAccepted(dfa, stateAfter(dfa, prefix) ?? dfa.start);
  const rest = completion(word);
  if (rest) return voice.say(STEPS.unfinished, { word: show(word), longer: show([...word, ...rest]) });
  let end = 0;
  while (completion(word.slice(0, end))) end++;
  return voice.say(STEPS.deadEnd, { word: show(word), prefix: show(word.slice(0, end)) });
}
