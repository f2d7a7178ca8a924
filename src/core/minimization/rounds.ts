import type { TransitionTable } from "../automata/predecessors.ts";
import { type Partition, partitionBy } from "./partition.ts";

/**
 * K₀, K₁, … up to the first partition that a further round would not split.
 * A round costs |Σ| · n and a chain has n rounds, so take only as many as can be used.
 */
export function* refinementRounds(table: TransitionTable, initial: Partition): Generator<Partition> {
  let classes = initial;
  while (true) {
    yield classes;
    const finer = splitBySuccessors(table, classes);
    if (finer.count === classes.count) return;
    classes = finer;
  }
}

/** States stay together when, for each symbol, their successors share a class. */
function splitBySuccessors({ alphabet, size, next }: TransitionTable, classes: Partition): Partition {
  let finer = classes;
  for (let symbol = 0; symbol < alphabet.length; symbol++) {
    const { classOf } = finer;
    const successorClass = (state: number): number => classes.classOf[next[state * alphabet.length + symbol]];
    finer = partitionBy(size, (state) => classOf[state] * classes.count + successorClass(state));
  }
  return finer;
}
