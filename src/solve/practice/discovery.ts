import { STEPS } from "../../../assets/messages/exercise-steps.ts";
import { accepts, asNfa, type Dfa } from "../../core/automata/dfa.ts";
import { acceptingStates, buildNfa, statesOf, transitionsOf } from "../../core/automata/nfa.ts";
import { separatingWord } from "../../core/automata/separate.ts";
import { shortestWords } from "../../core/automata/shortest.ts";
import { canonical } from "../../core/minimization/canonical.ts";
import type { Word } from "../../core/word.ts";
import { diagramBlocks } from "../../explain/automaton.ts";
import { showList, showWord } from "../../explain/spelling.ts";
import type { Block } from "../../reply/reply.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { allThatApply, type Step } from "./exercise.ts";

/** A minimal DFA whose states stand in the order of their shortest words, and are named after them. */
export interface NerodeClasses {
  readonly dfa: Dfa;
  readonly words: readonly Word[];
}

export function nerodeClassesOf(automaton: Dfa, voice: Voice): NerodeClasses {
  const dfa = canonical(automaton);
  const { order, wordTo } = shortestWords(dfa);
  const words = order.map((state) => wordTo(state) ?? []);
  return { dfa: { ...dfa, nameOf: (state) => `[${showWord(words[state], dfa.alphabet, voice)}]` }, words };
}

export function sayClasses({ dfa }: NerodeClasses, voice: Voice): Text {
  return voice.say(STEPS.classesAre, { classes: showList(statesOf(dfa), dfa.nameOf) });
}

/** She builds the automaton arrow by arrow: each word is equivalent to an earlier one, or needs a new state. */
export function discoverySteps({ dfa, words }: NerodeClasses, unit: "State" | "Class", voice: Voice): Step[] {
  const show = (word: Word): string => showWord(word, dfa.alphabet, voice);
  const transitions = transitionsOf(asNfa(dfa));
  const foundBefore = (count: number): number => Math.max(0, ...dfa.next.subarray(0, count)) + 1;
  const drawn = (count: number): Block[] => {
    const parts = {
      size: foundBefore(count),
      starts: [0],
      accepting: [],
      transitions: transitions.slice(0, count),
    };
    return diagramBlocks(buildNfa({ ...dfa, ...parts }), voice, { keepTraps: true });
  };
  const fresh = voice.label(STEPS[`new${unit}`]);
  const arrows = transitions.map(([from, symbol, to], count): Step => {
    const word = [...words[from], dfa.alphabet[symbol]];
    const known = statesOf({ size: foundBefore(count) }).map(dfa.nameOf);
    const separation = (other: number): Text => {
      const suffix = separatingWord(dfa, to, other) ?? [];
      const both = [word, words[other]].map((prefix) => [...prefix, ...suffix]);
      const [inside, outside] = (accepts(dfa, both[0]) ? both : both.reverse()).map(show);
      return voice.say(STEPS.separated, {
        suffix: show(suffix),
        word: show(word),
        other: show(words[other]),
        inside,
        outside,
      });
    };
    return {
      question: voice.say(STEPS[`which${unit}`], { word: show(word) }),
      work: drawn(count),
      choices: [...known, fresh],
      right: [known[to] ?? fresh],
      because([chosen]) {
        const other = known.indexOf(chosen);
        if (other >= 0 && other !== to) return separation(other);
        return voice.say(to < known.length ? STEPS.equivalent : STEPS.unlikeAll, {
          word: show(word),
          other: show(words[to]),
        });
      },
    };
  });
  const accepting: Step = {
    question: voice.say(STEPS.accepting),
    work: drawn(transitions.length),
    ...allThatApply(statesOf(dfa).map(dfa.nameOf), acceptingStates(dfa).map(dfa.nameOf), voice),
    because: () => voice.say(STEPS.wordAccepts),
  };
  return [...arrows, accepting];
}
