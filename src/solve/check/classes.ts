import { CLASSES } from "../../../assets/messages/mistakes.ts";
import { WORK } from "../../../assets/messages/work.ts";
import type { Desk } from "../../command/command.ts";
import { complete, isDeterministic } from "../../core/automata/complete.ts";
import { type Nfa, statesOf } from "../../core/automata/nfa.ts";
import { reachable } from "../../core/automata/reachable.ts";
import { creditForSteps, NEAR_MISS } from "../../core/checking/credit.ts";
import { markPairs } from "../../core/checking/pairs.ts";
import {
  markPartition,
  markRounds,
  type RoundsMarking,
  type WorkedRound,
} from "../../core/checking/rounds.ts";
import { checkLimit } from "../../core/limits.ts";
import type { Feedback } from "../../explain/checking/feedback.ts";
import { explainPairMistake, staircasePicture } from "../../explain/checking/pairs.ts";
import { explainRoundMistake, roundsPicture } from "../../explain/checking/rounds.ts";
import { showList } from "../../explain/spelling.ts";
import { normalize } from "../../notation/normalize.ts";
import { Passage } from "../../notation/passage.ts";
import type { Source } from "../../notation/source.ts";
import { isPartition } from "../../notation/work/partition.ts";
import { readRounds } from "../../notation/work/rounds.ts";
import { readStaircase } from "../../notation/work/staircase.ts";
import { DfaNames } from "../../notation/work/state-names.ts";
import type { Phrase } from "../../reply/message.ts";

/** Far more than anyone minimizes by hand. The staircase of this many has 1,770 cells. */
export const MAX_MINIMIZED = 60;
const MAX_LENGTH = 50_000;

function namesIn(answer: Source, given: Nfa, desk: Desk): DfaNames {
  checkLimit("states", given.size, MAX_MINIMIZED);
  checkLimit("inputBytes", answer.text.length, MAX_LENGTH);
  const noted = new Set<string>();
  const note = (assumption: Phrase): void => {
    if (!noted.has(assumption.message.en)) desk.note(desk.voice.tell(assumption));
    noted.add(assumption.message.en);
  };
  const passage = normalize(Passage.of(answer).replace(/\r\n?/g, "\n"))
    .replace(/\\equiv(?![a-z])/g, "≡")
    .replace(/"/g, "");
  return new DfaNames(complete(given), passage, { note });
}

/** Whether the answer to "minimize" gives the classes, as opposed to an automaton. */
export function givesClasses(answer: Source, given: Nfa, desk: Desk): boolean {
  const small = given.size <= MAX_MINIMIZED && answer.text.length <= MAX_LENGTH;
  return small && isDeterministic(given) && isPartition(namesIn(answer, given, desk));
}

export function judgePartition(answer: Source, given: Nfa, desk: Desk): Feedback {
  const names = namesIn(answer, given, desk);
  const written = readRounds(names, "one");
  const [partition] = withLoners([{ ...written[written.length - 1], title: "" }], given, desk);
  desk.note(desk.voice.say(WORK.readPartition, { count: new Set(partition.classes.values()).size }));
  const marking = markPartition(names.input, partition);
  const { length } = marking.mistakes;
  const merges = new Set(partition.classes.values()).size < given.size;
  const score = length === 0 ? 1 : length === 1 && merges && marking.shareDone > 0 ? NEAR_MISS : 0;
  return { ...feedbackOn(names, [partition], marking, desk), score };
}

export function judgeRounds(answer: Source, given: Nfa, desk: Desk): Feedback {
  const names = namesIn(answer, given, desk);
  const rounds = withLoners(readRounds(names, "many"), given, desk);
  desk.note(
    desk.voice.say(WORK.readRounds, { count: rounds.length, titles: showList(rounds, ({ title }) => title) }),
  );
  return feedbackOn(names, rounds, markRounds(names.input, rounds), desk);
}

/** Students often write down only the classes that merge something. */
function withLoners(rounds: readonly WorkedRound[], given: Nfa, desk: Desk): WorkedRound[] {
  const reached = reachable(given);
  const lonersOf = ({ classes }: WorkedRound): number[] =>
    statesOf(given).filter((state) => reached[state] && !classes.has(state));
  const loners = [...new Set(rounds.flatMap(lonersOf))];
  if (loners.length > 0) desk.note(desk.voice.say(WORK.alone, { names: showList(loners, given.nameOf) }));
  return rounds.map((round) => ({
    ...round,
    classes: new Map([
      ...round.classes,
      ...lonersOf(round).map((state) => [state, `{${given.nameOf(state)}}`] as const),
    ]),
  }));
}

function feedbackOn(
  { input }: DfaNames,
  rounds: readonly WorkedRound[],
  { mistakes, shareDone }: RoundsMarking,
  { voice }: Desk,
): Feedback {
  const first = mistakes.at(0);
  return {
    score: creditForSteps(mistakes.length, shareDone),
    mistakes: mistakes.length,
    finding: first && explainRoundMistake(input, rounds, first, voice),
    picture: (marked) => roundsPicture(input.dfa, rounds, marked ? first : undefined, voice),
  };
}

export function judgePairs(answer: Source, given: Nfa, desk: Desk): Feedback {
  const { voice } = desk;
  const names = namesIn(answer, given, desk);
  const staircase = readStaircase(names);
  const { pairs, states } = staircase;
  desk.note(
    voice.say(WORK.readPairs, { count: pairs.length, marked: pairs.filter(({ mark }) => mark).length }),
  );
  const { mistakes, stoppedEarly, shareDone } = markPairs(names.input, staircase);
  const first = mistakes.at(0);
  const finding = first && explainPairMistake(names.input, staircase, first, voice);
  const reached = reachable(given);
  const stray = states.find((state) => state < given.size && !reached[state]);
  return {
    score: creditForSteps(mistakes.length, shareDone),
    mistakes: mistakes.length,
    finding: finding && stoppedEarly ? { ...finding, slip: finding.slip ?? "stopped-early" } : finding,
    remarks: stray === undefined ? [] : [voice.say(CLASSES.keptUnreachable, { state: given.nameOf(stray) })],
    picture: (marked) =>
      staircasePicture(names.input.dfa, staircase, marked ? first?.pair : undefined, voice),
  };
}
