import { asNfa, type Dfa } from "../src/core/automata/dfa.ts";
import { minimize } from "../src/core/minimization/minimize.ts";
import { readSource } from "../src/notation/read.ts";
import { writeTable } from "../src/notation/table/write.ts";
import { perform } from "./commands.ts";
import { chain, randomDfa } from "./inputs.ts";
import { allocatedBy, inMs, median, type Row, type Trial, timed, warmMs } from "./measure.ts";

const TRIALS = 10;
const MEMORY_TRIALS = 3;

interface Workload {
  readonly work: string;
  readonly small: number;
  readonly unit: string;
  /** Builds an input of that size, and returns the work to measure on it. */
  readonly prepare: (size: number, seed: number) => () => number | Promise<number>;
}

const minimizing = (dfa: Dfa) => (): number => minimize(dfa).size;
const parsing = (text: string) => async (): Promise<number> =>
  (await readSource({ text, option: "input" })).notes.length;
const solving = (input: string) => async (): Promise<number> =>
  (await perform("minimize", { input }, "result")).notes.length;
const tableOf = (dfa: Dfa): string => writeTable(asNfa(dfa));

export const WORKLOADS: readonly Workload[] = [
  {
    work: "Parse a table",
    small: 10_000,
    unit: "states",
    prepare: (size, seed) => parsing(tableOf(randomDfa(size, seed))),
  },
  {
    work: "Parse a regex",
    small: 4_000,
    unit: "characters",
    prepare: (size) => parsing("(a|bb)*a".repeat(size / 8)),
  },
  {
    work: "Minimize a random DFA",
    small: 10_000,
    unit: "states",
    prepare: (size, seed) => minimizing(randomDfa(size, seed)),
  },
  { work: "Minimize a chain", small: 10_000, unit: "states", prepare: (size) => minimizing(chain(size)) },
  {
    work: "`/minimize` on a chain, text to result",
    small: 10_000,
    unit: "states",
    prepare: (size) => solving(tableOf(chain(size))),
  },
];

/** The time and the memory at ten times the size, beside those at the small size. */
export async function scalingRows({ work, small, unit, prepare }: Workload): Promise<Row[]> {
  const sizes = [small, 10 * small];
  const trials: Trial[][] = [[], []];
  const allocations: number[][] = [[], []];
  for (let seed = 0; seed < TRIALS; seed++) {
    for (const [at, size] of sizes.entries()) trials[at].push(await timed(prepare(size, seed)));
  }
  for (let seed = 0; seed < MEMORY_TRIALS; seed++) {
    for (const [at, size] of sizes.entries()) allocations[at].push(await allocatedBy(prepare(size, seed)));
  }
  const [smallName, largeName] = sizes.map((size) => `${size.toLocaleString("en")} ${unit}`);
  const row = (
    what: string,
    [little, much]: number[],
    show: (value: number) => string,
    target: number,
  ): Row => ({
    work: `${work}, ${largeName}: ${what}`,
    ours: show(much),
    peer: `${smallName}: ${show(little)}`,
    ratio: much / little,
    target,
  });
  return [
    row("time", trials.map(warmMs), inMs, 20),
    row("memory", allocations.map(median), (bytes) => `${(bytes / 1e6).toFixed(1)} MB`, 12),
  ];
}
