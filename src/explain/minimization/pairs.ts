import { PAIRS } from "../../../assets/messages/minimize.ts";
import { type Dfa, step } from "../../core/automata/dfa.ts";
import { markPairs, type Pair, type PairMark, pairIndex, sweepOrder } from "../../core/minimization/pairs.ts";
import type { Cell } from "../../reply/pictures.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { showPair, staircase } from "./staircase.ts";

/** The finished staircase first, then each sweep with the reason for each of its marks. */
export function explainPairs(dfa: Dfa, voice: Voice): Block[][] {
  if (dfa.size === 1) return [[paragraph(voice.say(PAIRS.noPairs))]];
  const { marks, sweeps, partition } = markPairs(dfa);
  const cellOf = ({ sweep, symbol }: PairMark): Cell =>
    symbol === undefined ? { text: "×" } : { text: String(sweep), subscript: dfa.alphabet[symbol] };
  const upTo =
    (sweep: number) =>
    (pair: Pair): Cell | undefined => {
      const mark = marks[pairIndex(...pair)];
      if (!mark || mark.sweep > sweep) return undefined;
      return { ...cellOf(mark), emphasis: sweep > 0 && mark.sweep === sweep ? "run" : undefined };
    };
  const reasons = (sweep: number): Block[][] =>
    sweepOrder(dfa.size).flatMap((pair) => {
      const mark = marks[pairIndex(...pair)];
      const symbol = mark?.sweep === sweep ? mark.symbol : undefined;
      if (symbol === undefined) return [];
      const successors = pair.map((state) => step(dfa, state, symbol));
      const names = { pair: showPair(pair, dfa), successors: showPair(successors, dfa) };
      return [[paragraph(voice.say(PAIRS.reason, { ...names, symbol: dfa.alphabet[symbol] }))]];
    });

  const finished = { title: voice.label(PAIRS.title), classOf: partition.classOf };
  const steps: Block[][] = [
    [staircase(dfa, upTo(sweeps), finished, voice), paragraph(voice.say(PAIRS.legend))],
    [
      paragraph(voice.say(PAIRS.start)),
      staircase(dfa, upTo(0), { title: voice.label(PAIRS.atFirst) }, voice),
    ],
  ];
  for (let sweep = 1; sweep < sweeps; sweep++) {
    const title = voice.label(PAIRS.afterSweep, { sweep });
    steps.push([staircase(dfa, upTo(sweep), { title }, voice)], ...reasons(sweep));
  }
  return [...steps, [paragraph(voice.say(PAIRS.done, { sweep: sweeps }))]];
}
