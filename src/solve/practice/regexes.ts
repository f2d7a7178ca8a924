import { STEPS } from "../../../assets/messages/exercise-steps.ts";
import { TASKS } from "../../../assets/messages/exercises.ts";
import { compareDfas } from "../../core/automata/compare.ts";
import { asNfa } from "../../core/automata/dfa.ts";
import { type Nfa, statesOf, successors } from "../../core/automata/nfa.ts";
import { trim } from "../../core/closure/trim.ts";
import type { Dice } from "../../core/exercises/dice.ts";
import { lookalikes, minimalDfaOf, randomRegex } from "../../core/exercises/regexes.ts";
import { canonical } from "../../core/minimization/canonical.ts";
import type { Regex } from "../../core/regex/regex.ts";
import { diagramBlocks } from "../../explain/automaton.ts";
import { showWord } from "../../explain/spelling.ts";
import { writeRegex } from "../../notation/regex/write.ts";
import { writeTable } from "../../notation/table/write.ts";
import { paragraph } from "../../reply/reply.ts";
import { code } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { building } from "./building.ts";
import { type Generator, gradedAs, type Step } from "./exercise.ts";

/** From an expression to an automaton, or the other way round. */
export const regexes: Generator = (dice, level, voice) => {
  const regex = randomRegex(dice, level);
  const written = writeRegex(regex, voice.conventions);
  if (dice.oneIn(2)) {
    return building(voice.say(TASKS.toAutomaton, { regex: written }), "nfa", minimalDfaOf(regex), voice);
  }
  const nfa = automatonOf(regex, voice);
  const quiz = whichRegex(dice, regex, voice);
  return {
    task: voice.say(TASKS.toRegex),
    given: diagramBlocks(nfa, voice),
    howToType: voice.say(TASKS.typeRegex, { sample: `a(b${voice.conventions.union}ab)*` }),
    steps: [...statesOf(nfa).map((state) => equationStep(nfa, state, voice)), quiz],
    quiz,
    solution: [paragraph(code(written))],
    modelAnswer: written,
    grade: gradedAs("regex", writeTable(nfa)),
  };
};

/** The minimal DFA without its trap, which would only clutter the equations. */
export function automatonOf(regex: Regex, voice: Voice): Nfa {
  const nfa = trim(asNfa(canonical(minimalDfaOf(regex))));
  return { ...nfa, nameOf: (state) => `${voice.letters.q}${state}` };
}

function equationStep(nfa: Nfa, state: number, voice: Voice): Step {
  const { eps } = voice.letters;
  const terms = (targets: (symbol: number) => Iterable<number>): string[] =>
    nfa.alphabet.flatMap((letter, symbol) =>
      [...targets(symbol)].map((to) => `${letter}·L(${nfa.nameOf(to)})`),
    );
  const facts = { state: nfa.nameOf(state) };
  return {
    question: voice.say(STEPS.equation, facts),
    choices: [...terms(() => statesOf(nfa)), eps],
    right: [...terms((symbol) => successors(nfa, state, symbol)), ...(nfa.accepting[state] ? [eps] : [])],
    many: true,
    because: () => voice.say(STEPS.termsAre, facts),
  };
}

function whichRegex(dice: Dice, regex: Regex, voice: Voice): Step {
  const offered = dice.shuffled([regex, ...lookalikes(dice, regex, 3)]);
  const choices = offered.map((each) => writeRegex(each, voice.conventions));
  return {
    question: voice.say(STEPS.whichRegex),
    choices,
    right: [choices[offered.indexOf(regex)]],
    because([chosen]) {
      const dfa = minimalDfaOf(regex);
      const { onlyInA, onlyInB } = compareDfas(dfa, minimalDfaOf(offered[choices.indexOf(chosen)]));
      const witness = onlyInA ?? onlyInB;
      if (!witness) return [];
      const word = showWord(witness, dfa.alphabet, voice);
      return voice.say(onlyInA ? STEPS.onlyAutomaton : STEPS.onlyRegex, { regex: chosen, word });
    },
  };
}
