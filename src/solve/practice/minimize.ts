import { STEPS } from "../../../assets/messages/exercise-steps.ts";
import { TASKS } from "../../../assets/messages/exercises.ts";
import { asNfa, type Dfa, step } from "../../core/automata/dfa.ts";
import { statesOf } from "../../core/automata/nfa.ts";
import { withoutUnreachable } from "../../core/automata/reachable.ts";
import { dfaToMinimize } from "../../core/exercises/automata.ts";
import { minimize } from "../../core/minimization/minimize.ts";
import { byAcceptance, classesOf, type Partition } from "../../core/minimization/partition.ts";
import { refinementRounds } from "../../core/minimization/rounds.ts";
import { diagramBlocks, tableBlocks } from "../../explain/automaton.ts";
import { showSet, subscript } from "../../explain/spelling.ts";
import { writeTable } from "../../notation/table/write.ts";
import { paragraph } from "../../reply/reply.ts";
import { joinText, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { allThatApply, type Generator, gradedAs, howMany, type Step } from "./exercise.ts";

export const minimizing: Generator = (dice, level, voice) => {
  const { q } = voice.letters;
  const given = dfaToMinimize(dice, level, q);
  const dfa = withoutUnreachable(given);
  const rounds = [...refinementRounds(dfa, byAcceptance(dfa))];
  const classes = classesOf(rounds[rounds.length - 1]).map((members) => showSet(members, dfa.nameOf));
  const classesAre = voice.say(STEPS.classesAre, { classes: classes.join(" ") });
  const minimal = minimize(dfa);
  return {
    task: voice.say(TASKS.minimize),
    given: [...diagramBlocks(given, voice, { keepTraps: true }), ...tableBlocks(given, voice)],
    howToType: voice.say(TASKS.typePartition, { sample: `{${q}0,${q}2} {${q}1} …` }),
    steps: [
      ...(level > 1 ? [unreachableStep(given, dfa, voice)] : []),
      firstClassStep(dfa, voice),
      ...rounds.flatMap((round, k) => roundSteps(dfa, k, round, rounds[k + 1] ?? round, voice)),
    ],
    quiz: howMany(voice.say(STEPS.minimalSize), minimal.size, classesAre),
    solution: [
      paragraph(classesAre),
      ...diagramBlocks(minimal, voice, { captions: classes, keepTraps: true }),
    ],
    modelAnswer: writeTable(asNfa(minimal)),
    grade: gradedAs("minimize", writeTable(asNfa(given))),
  };
};

function namesIn(dfa: Dfa): string[] {
  return statesOf(dfa).map(dfa.nameOf);
}

function unreachableStep(given: Dfa, reachable: Dfa, voice: Voice): Step {
  const reached = namesIn(reachable);
  const dropped = namesIn(given).filter((name) => !reached.includes(name));
  return {
    question: voice.say(STEPS.unreachable),
    ...allThatApply(namesIn(given), dropped, voice),
    because: () => voice.say(STEPS.reached, { states: reached.join(", ") }),
  };
}

function firstClassStep(dfa: Dfa, voice: Voice): Step {
  const [first, ...others] = statesOf(dfa);
  const alike = others.filter((state) => dfa.accepting[state] === dfa.accepting[first]);
  return {
    question: voice.say(STEPS.firstClass, { state: dfa.nameOf(first) }),
    work: tableBlocks(dfa, voice),
    ...allThatApply(others.map(dfa.nameOf), alike.map(dfa.nameOf), voice),
    because: () => voice.say(STEPS.byAcceptance),
  };
}

/** Which classes of Kₖ split, and then how each of them does. */
function roundSteps(dfa: Dfa, k: number, round: Partition, finer: Partition, voice: Voice): Step[] {
  const { nameOf } = dfa;
  const label = (members: readonly number[]): string => showSet(members, nameOf);
  const classes = classesOf(round);
  const title = `K${subscript(k)} = ${classes.map(label).join(" ")}`;
  const work = tableBlocks(dfa, voice, { title, colours: round.classOf });
  const leaving = ([first, ...others]: readonly number[]): number[] =>
    others.filter((state) => finer.classOf[state] !== finer.classOf[first]);
  const whyApart = (members: readonly number[]): Text => {
    const [p, q] = [members[0], leaving(members)[0]];
    const classAfter = (state: number, symbol: number): number => round.classOf[step(dfa, state, symbol)];
    const symbol = dfa.alphabet.find((_, index) => classAfter(p, index) !== classAfter(q, index)) ?? "";
    return voice.say(STEPS.parted, { symbol, p: nameOf(p), q: nameOf(q) });
  };
  const howItSplits = (members: readonly number[]): Step[] => {
    const [first, ...others] = members;
    const rest = leaving(members);
    if (others.length < 2) return [];
    const staying = others.filter((state) => !rest.includes(state));
    const own: Step = {
      question: voice.say(STEPS.staysWith, { round: `K${subscript(k + 1)}`, state: nameOf(first) }),
      work,
      ...allThatApply(others.map(nameOf), staying.map(nameOf), voice),
      because: () => joinText([voice.say(STEPS.together), whyApart(members)], " "),
    };
    return [own, ...(leaving(rest).length > 0 ? howItSplits(rest) : [])];
  };
  const splitting = classes.filter((members) => leaving(members).length > 0);
  const which: Step = {
    question: voice.say(STEPS.whichSplit, { round: `K${subscript(k)}` }),
    work,
    ...allThatApply(classes.filter((members) => members.length > 1).map(label), splitting.map(label), voice),
    because: () => (splitting.length > 0 ? joinText(splitting.map(whyApart), " ") : voice.say(STEPS.stable)),
  };
  return [which, ...splitting.flatMap(howItSplits)];
}
