import { STEPS } from "../../../assets/messages/exercise-steps.ts";
import { TASKS } from "../../../assets/messages/exercises.ts";
import { SPLITS } from "../../../assets/messages/pumping.ts";
import type { Dice } from "../../core/exercises/dice.ts";
import type { Split } from "../../core/languages/language.ts";
import { shortWords, someLegalWords } from "../../core/pumping/attack.ts";
import { hardestOf, judgeSplits, survives } from "../../core/pumping/splits.ts";
import type { Word } from "../../core/word.ts";
import { whyNot } from "../../explain/languages/membership.ts";
import type { Board } from "../../explain/pumping/board.ts";
import { saySplit, saySurvival, splitStrip } from "../../explain/pumping/split.ts";
import { showPowers, showPumped } from "../../explain/pumping/words.ts";
import { paragraph } from "../../reply/reply.ts";
import { joinText, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { proveByPumping } from "../languages/prove.ts";
import { readMoveWord } from "../pumping/moves.ts";
import { readBoard } from "../pumping/referee.ts";
import { allThatApply, type Generator, type Step } from "./exercise.ts";
import { nonRegularLanguage } from "./non-regular.ts";

const N = 3;
const CORRECT = { proved: true, refuted: false, unknown: null };
const EXPONENTS = [0n, 1n, 2n, 3n];

/** Guided, she plays the game for one n. Typed, her word is checked for every n. */
export const pumping: Generator = async (dice, level, voice) => {
  const { language: text, pattern } = nonRegularLanguage(dice, level, voice.letters.n);
  const language = { text, option: "language" };
  const silent = { voice, note: (): void => {} };
  // The language is made not to be regular, so no time goes into looking for a DFA.
  const board = await readBoard(language, { dfa: null }, silent);
  const word = await readMoveWord(pattern, "word", board.language.alphabet, N, silent);
  const splits = dice.shuffled(judgeSplits(board.language, word, N)).slice(0, level + 1);
  const quiz = whichWord(dice, board, word, voice);
  return {
    task: voice.say(TASKS.pumping, { language: text }),
    given: [],
    howToType: voice.say(TASKS.typePattern),
    steps: [whoChooses(voice), quiz, ...splits.map((split) => whichExponents(board, split, voice))],
    quiz,
    solution: [paragraph(voice.say(STEPS.pattern, { pattern }))],
    modelAnswer: pattern,
    async grade(answer, _slips, desk) {
      const { result, reply } = await proveByPumping({ language, word: answer.text }, desk);
      return { result: { correct: CORRECT[result.verdict] }, reply };
    },
  };
};

function whoChooses(voice: Voice): Step {
  const { n, z } = voice.letters;
  return {
    question: voice.say(STEPS.yourChoices),
    choices: [n, z, voice.label(STEPS.theSplit), "i"],
    right: [z, "i"],
    many: true,
    because: () => voice.say(STEPS.quantifiers),
  };
}

/** The winner among the usual mistakes: a word outside L, one that is too short, and a weak one. */
function whichWord(dice: Dice, board: Board, winner: Word, voice: Voice): Step {
  const { language, input } = board;
  const show = (word: Word): string => showPowers(word, language.alphabet, voice);
  const hardest = (word: Word): ReturnType<typeof hardestOf> => hardestOf(judgeSplits(language, word, N));
  const reasonFor = (word: Word): Text => {
    const facts = { word: show(word), n: N, length: word.length, count: 0 };
    if (!language.contains(word)) {
      return joinText(
        [voice.say(SPLITS.notMember, facts), whyNot(input, { u: word, v: [], w: [] }, 1n, voice)],
        ". ",
      );
    }
    if (word.length < N) return voice.say(SPLITS.tooShort, facts);
    return word === winner
      ? voice.say(SPLITS.wins, facts)
      : saySurvival(hardest(word), language.alphabet, voice);
  };
  const outside = [winner.slice(1), [winner[0], ...winner], [...winner, ...winner.slice(-1)]];
  const mistakes = [
    ...outside.filter((word) => !language.contains(word)).slice(0, 2),
    ...shortWords(language, 1).filter((word) => word.length < N),
    ...someLegalWords(board, N, 8)
      .filter((word) => survives(hardest(word)) && hardest(word).certain)
      .slice(0, 1),
  ];
  const words = dice.shuffled([winner, ...new Map(mistakes.map((word) => [show(word), word])).values()]);
  const choices = words.map(show);
  return {
    question: voice.say(STEPS.whichWins, { n: N }),
    choices,
    right: [show(winner)],
    because: ([chosen]) => reasonFor(words[choices.indexOf(chosen)]),
  };
}

function whichExponents({ language }: Board, split: Split, voice: Voice): Step {
  const label = (i: bigint): string => `i = ${i}`;
  const breaking = EXPONENTS.filter((i) => !language.containsPumped(split, i));
  const outcome = (i: bigint): Text =>
    voice.say(breaking.includes(i) ? STEPS.pumpedOut : STEPS.pumpedIn, {
      i: String(i),
      word: showPumped(split, i, language.alphabet, voice),
    });
  return {
    question: voice.say(STEPS.whichBreak, { split: saySplit(split, language.alphabet, voice) }),
    work: [splitStrip(language, split, [], voice)],
    ...allThatApply(EXPONENTS.map(label), breaking.map(label), voice),
    because: () => joinText(EXPONENTS.map(outcome), "\n"),
  };
}
