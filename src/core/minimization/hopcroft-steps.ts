import { type Dfa, step } from "../automata/dfa.ts";
import { statesOf } from "../automata/nfa.ts";
import { hopcroft } from "./hopcroft.ts";
import { byAcceptance, classesOf, type Partition, partitionByLabel } from "./partition.ts";

/** All sets of states are ascending. */
export interface HopcroftStep {
  readonly splitter: readonly number[];
  readonly symbol: number;
  /** The states that the symbol takes into the splitter. */
  readonly sources: readonly number[];
  /** Each block that this step cut in two: its part among the sources, and the rest. */
  readonly splits: readonly (readonly [inside: number[], outside: number[]])[];
  /** The splitters still to come. The last is taken next. */
  readonly workList: readonly (readonly number[])[];
}

export interface HopcroftTrace {
  readonly steps: readonly HopcroftStep[];
  readonly partition: Partition;
  /** Transitions followed backwards. */
  readonly work: number;
}

/** Records Hopcroft's algorithm as it runs. Each step costs n, so this is for small automata. */
export function traceHopcroft(dfa: Dfa): HopcroftTrace {
  const states = statesOf(dfa);
  const steps: HopcroftStep[] = [];
  let before = byAcceptance(dfa);
  const partition = hopcroft(dfa, before, (splitter, symbol, { blockOf, count }, workList) => {
    const isSource = (state: number): boolean => splitter.includes(step(dfa, state, symbol));
    steps.push({
      splitter: [...splitter.toSorted()],
      symbol,
      sources: states.filter(isSource),
      splits: classesOf(before)
        .filter((block) => block.some((state) => blockOf[state] !== blockOf[block[0]]))
        .map((block) => [block.filter(isSource), block.filter((state) => !isSource(state))]),
      workList: workList.map((block) => states.filter((state) => blockOf[state] === block)),
    });
    before = partitionByLabel(blockOf, count);
  });
  return { steps, partition, work: steps.reduce((sum, { sources }) => sum + sources.length, 0) };
}
