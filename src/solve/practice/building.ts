import { STEPS } from "../../../assets/messages/exercise-steps.ts";
import { TASKS } from "../../../assets/messages/exercises.ts";
import { asNfa, type Dfa, stateAfter } from "../../core/automata/dfa.ts";
import { type Property, randomDescription } from "../../core/exercises/properties.ts";
import { minimalDfaOf, randomRegex } from "../../core/exercises/regexes.ts";
import type { Word } from "../../core/word.ts";
import { diagramBlocks } from "../../explain/automaton.ts";
import { showWord } from "../../explain/spelling.ts";
import { writeRegex } from "../../notation/regex/write.ts";
import { writeTable } from "../../notation/table/write.ts";
import { readWords } from "../../notation/word.ts";
import { paragraph } from "../../reply/reply.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { discoverySteps, type NerodeClasses, nerodeClassesOf, sayClasses } from "./discovery.ts";
import { type Exercise, type Generator, gradedAs, gradingBy, howMany } from "./exercise.ts";

/** The exercises that are solved by building a language's minimal DFA. */

export const dfaFromDescription: Generator = (dice, level, voice) => {
  const { properties, dfa } = randomDescription(dice, level);
  return building(voice.say(TASKS.dfa, { language: describe(properties, voice) }), "dfa", dfa, voice);
};

export function describe(properties: readonly Property[], voice: Voice): Text {
  const clauses = properties
    .map((property) => voice.tell({ message: TASKS[property.type], args: { ...property } }))
    .reduce((first, second) => voice.say(TASKS.and, { first, second }));
  return voice.say(TASKS.described, { clauses });
}

export function building(task: Text, kind: "dfa" | "nfa", minimal: Dfa, voice: Voice): Exercise {
  const classes = nerodeClassesOf(minimal, voice);
  const { q } = voice.letters;
  const reference = writeTable(asNfa(numbered(classes.dfa, voice)));
  return {
    task,
    given: [],
    howToType: voice.say(TASKS.typeTable, { sample: `a b; ->${q}0 ${q}1 ${q}0; *${q}1 ${q}1 ${q}0` }),
    steps: discoverySteps(classes, "State", voice),
    quiz: howMany(voice.say(STEPS.minimalSize), minimal.size, sayClasses(classes, voice)),
    solution: diagramBlocks(classes.dfa, voice, { keepTraps: true }),
    modelAnswer: reference,
    grade: gradedAs(kind, reference),
  };
}

export function numbered(dfa: Dfa, voice: Voice): Dfa {
  return { ...dfa, nameOf: (state) => `${voice.letters.q}${state}` };
}

export const nerodeClasses: Generator = (dice, level, voice) => {
  const regex = randomRegex(dice, level);
  const classes = nerodeClassesOf(minimalDfaOf(regex), voice);
  const { dfa, words } = classes;
  const language = voice.say(TASKS.byRegex, { regex: writeRegex(regex, voice.conventions) });
  return {
    task: voice.say(TASKS.classes, { language }),
    given: [],
    howToType: voice.say(TASKS.typeClasses),
    steps: discoverySteps(classes, "Class", voice).slice(0, -1),
    quiz: howMany(voice.say(STEPS.classCount), dfa.size, sayClasses(classes, voice)),
    solution: [paragraph(sayClasses(classes, voice)), ...diagramBlocks(dfa, voice, { keepTraps: true })],
    modelAnswer: words.map((word) => showWord(word, dfa.alphabet, voice)).join(", "),
    async grade({ text, option }, _slips, desk) {
      const given = readWords(text, dfa.alphabet, { option, note: (note) => desk.note(voice.tell(note)) });
      return gradingBy(faultAmong(given, classes, voice), voice);
    },
  };
};

/** Why the words are not one from each class. */
function faultAmong(given: readonly Word[], { dfa, words }: NerodeClasses, voice: Voice): Text | undefined {
  const show = (word: Word): string => showWord(word, dfa.alphabet, voice);
  const states = given.map((word) => stateAfter(dfa, word));
  if (states.includes(null)) return voice.say(STEPS.foreign, { word: show(given[states.indexOf(null)]) });
  const repeat = states.findIndex((state, at) => states.indexOf(state) < at);
  if (repeat >= 0) {
    return voice.say(STEPS.equivalent, {
      word: show(given[states.indexOf(states[repeat])]),
      other: show(given[repeat]),
    });
  }
  const missing = words.find((_, state) => !states.includes(state));
  return missing && voice.say(STEPS.classMissing, { word: show(missing) });
}
