import type { States } from "../automata/nfa.ts";

/** Classes are 0 … count − 1, in the order of their first members. So equal partitions are equal arrays. */
export interface Partition {
  readonly count: number;
  readonly classOf: Int32Array;
}

/** States share a class when they have the same key. */
export function partitionBy(size: number, keyOf: (state: number) => string | number): Partition {
  const classes = new Map<string | number, number>();
  const classOf = new Int32Array(size);
  for (let state = 0; state < size; state++) {
    const key = keyOf(state);
    classOf[state] = classes.get(key) ?? classes.size;
    if (classOf[state] === classes.size) classes.set(key, classes.size);
  }
  return { count: classes.size, classOf };
}

/** `partitionBy` for keys that are already numbers below `bound`, without hashing. */
export function partitionByLabel(labels: Int32Array | Uint8Array, bound: number): Partition {
  const classes = new Int32Array(bound).fill(-1);
  const classOf = new Int32Array(labels.length);
  let count = 0;
  for (let state = 0; state < labels.length; state++) {
    if (classes[labels[state]] < 0) classes[labels[state]] = count++;
    classOf[state] = classes[labels[state]];
  }
  return { count, classOf };
}

/** K₀: the accepting states and the others. It has one class when either kind is missing. */
export function byAcceptance({ accepting }: States): Partition {
  return partitionByLabel(accepting, 2);
}

/** The members of each class, ascending. */
export function classesOf({ count, classOf }: Partition): number[][] {
  const classes: number[][] = Array.from({ length: count }, () => []);
  for (let state = 0; state < classOf.length; state++) classes[classOf[state]].push(state);
  return classes;
}

/** The first member of each class. */
export function representativesOf({ count, classOf }: Partition): Int32Array {
  const representatives = new Int32Array(count);
  for (let state = classOf.length - 1; state >= 0; state--) representatives[classOf[state]] = state;
  return representatives;
}
