import { STEPS } from "../../../assets/messages/exercise-steps.ts";
import { TASKS } from "../../../assets/messages/exercises.ts";
import { determinize } from "../../core/automata/determinize.ts";
import { asNfa, type Dfa, step } from "../../core/automata/dfa.ts";
import { acceptingStates, kindOf, statesOf, successors } from "../../core/automata/nfa.ts";
import { product } from "../../core/closure/product.ts";
import { dfasToMultiply, nfaToDeterminize } from "../../core/exercises/automata.ts";
import { diagramBlocks, tableBlocks } from "../../explain/automaton.ts";
import { showList, showSet } from "../../explain/spelling.ts";
import { writeTable } from "../../notation/table/write.ts";
import type { Cell, Table } from "../../reply/pictures.ts";
import type { Block } from "../../reply/reply.ts";
import { plain, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { allThatApply, type Generator, gradedAs, howMany, type Step } from "./exercise.ts";

/** The two constructions that fill a table cell by cell, and find its rows on the way. */

export const subsets: Generator = (dice, level, voice) => {
  const { q } = voice.letters;
  const nfa = nfaToDeterminize(dice, level, q);
  const { dfa, subsetOf } = determinize(nfa);
  const given = diagramBlocks(nfa, voice);
  const members = (subset: number): Pick<Step, "choices" | "right" | "many"> =>
    allThatApply(statesOf(nfa).map(nfa.nameOf), subsetOf(subset).map(nfa.nameOf), voice, "∅");
  const start: Step = {
    question: voice.say(STEPS.startSet),
    ...members(dfa.start),
    because: () => voice.say(STEPS.startClosure),
  };
  const cells = cellSteps(dfa, given, (subset, symbol) => {
    const letter = dfa.alphabet[symbol];
    const direct = (state: number): number[] => [...successors(nfa, state, symbol)];
    const moves = subsetOf(subset)
      .map((state) => `δ(${nfa.nameOf(state)}, ${letter}) = ${showSet(direct(state), nfa.nameOf)}`)
      .join(", ");
    const target = step(dfa, subset, symbol);
    const added = subsetOf(target).filter((state) => !subsetOf(subset).flatMap(direct).includes(state));
    return {
      question: voice.say(STEPS.successorSet, { state: dfa.nameOf(subset), symbol: letter }),
      ...members(target),
      because: () =>
        added.length > 0
          ? voice.say(STEPS.closureAdds, { moves, states: showList(added, nfa.nameOf) })
          : plain(moves && `${moves}.`),
    };
  });
  return {
    task: voice.say(TASKS.subset),
    given,
    howToType: voice.say(TASKS.typeTable, { sample: `a b; ->{${q}0} {${q}0,${q}1} ∅; …` }),
    steps: [
      ...(kindOf(nfa) === "epsilon-nfa" ? [start] : []),
      ...cells,
      acceptingStep(dfa, given, voice.say(STEPS.someAccepts), voice),
    ],
    quiz: howMany(voice.say(STEPS.subsetCount), dfa.size, allStates(dfa, voice)),
    solution: tableBlocks(dfa, voice),
    modelAnswer: writeTable(asNfa(dfa)),
    grade: gradedAs("subset", writeTable(nfa)),
  };
};

export const products: Generator = (dice, level, voice) => {
  const factors = dfasToMultiply(dice, level);
  const [a, b] = factors;
  const { dfa, pairs } = product(a, b, "intersection");
  const full = product(a, b, "intersection", "full").dfa;
  const given = factors.flatMap((factor, index) =>
    diagramBlocks(factor, voice, { title: "AB"[index], keepTraps: true }),
  );
  const cells = cellSteps(dfa, given, (pair, symbol) => {
    const letter = dfa.alphabet[symbol];
    const moves = factors.map((factor, index) => {
      const state = pairs[pair][index];
      return `δ(${factor.nameOf(state)}, ${letter}) = ${factor.nameOf(step(factor, state, symbol))}`;
    });
    return {
      question: voice.say(STEPS.successor, { state: dfa.nameOf(pair), symbol: letter }),
      choices: statesOf(full).map(full.nameOf),
      right: [dfa.nameOf(step(dfa, pair, symbol))],
      because: () => plain(`${moves.join(", ")}.`),
    };
  });
  return {
    task: voice.say(TASKS.product),
    given,
    howToType: voice.say(TASKS.typeTable, { sample: "a b; ->(p0,r0) (p1,r0) (p0,r1); …" }),
    steps: [...cells, acceptingStep(dfa, given, voice.say(STEPS.bothAccept), voice)],
    quiz: howMany(voice.say(STEPS.pairCount), dfa.size, allStates(dfa, voice)),
    solution: tableBlocks(dfa, voice),
    modelAnswer: writeTable(asNfa(dfa)),
    grade: gradedAs("product", writeTable(asNfa(a)), writeTable(asNfa(b))),
  };
};

function allStates(dfa: Dfa, voice: Voice): Text {
  return voice.say(STEPS.theyAre, { states: showList(statesOf(dfa), dfa.nameOf) });
}

/** The DFA's states must stand in order of discovery. */
function cellSteps(dfa: Dfa, given: readonly Block[], ask: (state: number, symbol: number) => Step): Step[] {
  const width = dfa.alphabet.length;
  return [...dfa.next.keys()].map((cell) => ({
    ...ask(Math.floor(cell / width), cell % width),
    work: [...given, tableSoFar(dfa, cell)],
  }));
}

function acceptingStep(dfa: Dfa, given: readonly Block[], reason: Text, voice: Voice): Step {
  return {
    question: voice.say(STEPS.accepting),
    work: [...given, tableSoFar(dfa, dfa.next.length)],
    ...allThatApply(statesOf(dfa).map(dfa.nameOf), acceptingStates(dfa).map(dfa.nameOf), voice),
    because: () => reason,
  };
}

/** The rows found so far, with a "?" in the first cell that is not filled. */
function tableSoFar(dfa: Dfa, filled: number): Table {
  const width = dfa.alphabet.length;
  const cellAt = (cell: number): Cell => {
    if (cell === filled) return { text: "?", emphasis: "run" };
    return { text: cell < filled ? dfa.nameOf(dfa.next[cell]) : "" };
  };
  const found = statesOf({ size: Math.max(0, ...dfa.next.subarray(0, filled)) + 1 });
  const rows = [
    ["δ", ...dfa.alphabet].map((text) => ({ text, heading: true })),
    ...found.map((state) => [
      { text: `${state === dfa.start ? "→ " : ""}${dfa.nameOf(state)}`, heading: true },
      ...dfa.alphabet.map((_, symbol) => cellAt(state * width + symbol)),
    ]),
  ];
  return { type: "table", alt: rows.map((row) => row.map(({ text }) => text).join(" ")).join("; "), rows };
}
