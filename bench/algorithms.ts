import { deepStrictEqual } from "node:assert";
import { compareDfas } from "../src/core/automata/compare.ts";
import { determinize, toDfa } from "../src/core/automata/determinize.ts";
import { asNfa } from "../src/core/automata/dfa.ts";
import type { Nfa } from "../src/core/automata/nfa.ts";
import { minimize } from "../src/core/minimization/minimize.ts";
import type { Contestant, Task } from "./contest.ts";
import { nthFromEnd, randomDfa, shuffled } from "./inputs.ts";
import { collectGarbage, inMs, type Row, type Trial, timed, warmMs } from "./measure.ts";

interface Contest {
  readonly work: string;
  readonly task: Task;
  readonly target: number;
  /** A quick task needs more of them to warm up, until its arrays reuse freed pages. */
  readonly trials: number;
  readonly operands: (seed: number) => Nfa[];
}

export const CONTESTS: readonly Contest[] = [
  {
    work: "Minimize a random DFA of 10,000 states",
    task: "minimize",
    target: 1 / 20,
    trials: 120,
    operands: (seed) => [asNfa(randomDfa(10_000, seed))],
  },
  {
    work: "Subset construction, 2¹⁴ states",
    task: "determinize",
    target: 1,
    trials: 30,
    operands: () => [nthFromEnd(14)],
  },
  {
    work: "Equivalence of two equivalent DFAs of 10,000 states",
    task: "equivalent",
    target: 1,
    trials: 30,
    operands: (seed) => [randomDfa(10_000, seed), shuffled(randomDfa(10_000, seed), seed)].map(asNfa),
  },
];

const nerode: Contestant = async (task, operands) => {
  const trials: Trial[] = [];
  for (const automata of operands) {
    const [a, b] = task === "determinize" ? [] : automata.map(toDfa);
    const work = {
      minimize: () => minimize(a).size,
      determinize: () => determinize(automata[0]).dfa.size,
      equivalent: () => Number(compareDfas(a, b).equivalent),
    };
    trials.push(await timed(work[task]));
  }
  return trials;
};

/** Both sides get the same operands, and must give the same answers. */
export async function contestRow(contest: Contest, name: string, peer: Contestant): Promise<Row[]> {
  const { work, task, target } = contest;
  const operands = Array.from({ length: contest.trials }, (_, seed) => contest.operands(seed));
  collectGarbage();
  const ours = await nerode(task, operands);
  collectGarbage();
  const theirs = await peer(task, operands);
  const answers = (trials: Trial[]): number[] => trials.map(({ answer }) => answer);
  deepStrictEqual(answers(ours), answers(theirs), `${name} disagrees: ${work}`);
  const [ourMs, theirMs] = [warmMs(ours), warmMs(theirs)];
  return [{ work, ours: inMs(ourMs), peer: `${name}: ${inMs(theirMs)}`, ratio: ourMs / theirMs, target }];
}
