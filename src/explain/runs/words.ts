import { RUN } from "../../../assets/messages/run.ts";
import { isDeterministic } from "../../core/automata/complete.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import type { Word } from "../../core/word.ts";
import type { Table } from "../../reply/pictures.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { showWord } from "../spelling.ts";
import { explainRun } from "./run.ts";
import { explainRunTree } from "./tree.ts";

/** Each run is a diagram to lay out. */
const MOST_RUNS = 10;

export interface Trial {
  readonly word: Word;
  readonly accepted: boolean;
}

/** The verdict on each word, and a page for each run. */
export function explainWords(nfa: Nfa, trials: readonly Trial[], voice: Voice): Reply {
  const verdictOn = ({ word, accepted }: Trial): Text =>
    voice.say(accepted ? RUN.accepted : RUN.rejected, { word: showWord(word, nfa.alphabet, voice) });
  const runOn = ({ word }: Trial): Block[] => [
    ...explainRun(nfa, word, voice),
    ...(isDeterministic(nfa) ? [] : [explainRunTree(nfa, word, voice)]),
  ];
  if (trials.length === 1) return { verdict: verdictOn(trials[0]), pages: [runOn(trials[0])] };

  const [first, ...later] = trials
    .slice(0, MOST_RUNS)
    .map((trial) => [paragraph(verdictOn(trial)), ...runOn(trial)]);
  const omission = trials.length > MOST_RUNS ? [paragraph(voice.say(RUN.firstOnly, { max: MOST_RUNS }))] : [];
  return {
    verdict: voice.say(RUN.tally, {
      count: trials.filter(({ accepted }) => accepted).length,
      total: trials.length,
    }),
    pages: [[outcomeTable(nfa, trials, voice), ...omission, ...first], ...later],
  };
}

export function outcomeTable(
  { alphabet }: Pick<Nfa, "alphabet">,
  trials: readonly Trial[],
  voice: Voice,
): Table {
  const rows = trials.map(({ word, accepted }) => [
    { text: showWord(word, alphabet, voice), literal: true },
    {
      text: voice.label(accepted ? RUN.yes : RUN.no),
      emphasis: accepted ? ("run" as const) : ("wrong" as const),
    },
  ]);
  return {
    type: "table",
    alt: rows.map(([word, outcome]) => `${word.text} ${outcome.text}`).join(", "),
    rows: [
      [RUN.word, RUN.outcome].map((message) => ({ text: voice.label(message), heading: true })),
      ...rows,
    ],
  };
}
