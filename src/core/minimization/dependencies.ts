import { type Dfa, step } from "../automata/dfa.ts";
import { mergeUnmarked, type Pair, pairIndex, pairsOf } from "./pairs.ts";
import type { Partition } from "./partition.ts";

/** A pair that `symbol` takes to the pair whose list it is in. */
export interface Dependant {
  readonly pair: Pair;
  readonly symbol: number;
}

/** A pair is marked, and its list fires. With no cause, exactly one of its states accepts. */
export interface Firing {
  readonly pair: Pair;
  readonly cause?: { readonly pair: Pair; readonly symbol: number };
}

export interface DependencyMarking {
  /** D[{p, q}], by `pairIndex`: the pairs that are distinguishable as soon as {p, q} is. */
  readonly lists: readonly (readonly Dependant[])[];
  /** Every marked pair, in the order of marking. */
  readonly firings: readonly Firing[];
  readonly partition: Partition;
  /** Look-ups that built the lists, and entries that were followed. */
  readonly work: number;
}

/** Marks distinguishable pairs in O(|Σ| · n²), by following δ backwards from each new mark. */
export function markByDependencies(dfa: Dfa): DependencyMarking {
  const pairs = pairsOf(dfa.size);
  const lists = pairs.map((): Dependant[] => []);
  for (const pair of pairs) {
    for (let symbol = 0; symbol < dfa.alphabet.length; symbol++) {
      const [left, right] = pair.map((state) => step(dfa, state, symbol));
      const list = left === right ? undefined : lists[pairIndex(left, right)];
      if (list && list.at(-1)?.pair !== pair) list.push({ pair, symbol });
    }
  }

  const marked = pairs.map(() => false);
  const firings: Firing[] = [];
  let work = pairs.length * dfa.alphabet.length;
  const mark = (firing: Firing): void => {
    const index = pairIndex(...firing.pair);
    if (marked[index]) return;
    marked[index] = true;
    firings.push(firing);
    work += lists[index].length;
    for (const { pair, symbol } of lists[index]) mark({ pair, cause: { pair: firing.pair, symbol } });
  };
  for (const pair of pairs) {
    if (dfa.accepting[pair[0]] !== dfa.accepting[pair[1]]) mark({ pair });
  }
  return { lists, firings, partition: mergeUnmarked(dfa.size, marked), work };
}
