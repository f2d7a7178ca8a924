import { GCProfiler, getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** One run: how long it took, and a number that shows whether the contestants agree. */
export interface Trial {
  readonly ms: number;
  readonly answer: number;
}

/** A line of the report. It holds when `ratio` is at most `target`. */
export interface Row {
  readonly work: string;
  readonly ours: string;
  readonly peer: string;
  readonly ratio: number;
  readonly target: number;
}

/** Its message says how to install the peer. */
export class MissingPeer extends Error {}

export async function timed(work: () => number | Promise<number>): Promise<Trial> {
  const begin = performance.now();
  const answer = await work();
  return { ms: performance.now() - begin, answer };
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

/** The median time of the second half of the trials. The first half warms up the compiler. */
export function warmMs(trials: readonly Trial[]): number {
  return median(trials.slice(trials.length >> 1).map(({ ms }) => ms));
}

export function inMs(ms: number): string {
  return `${ms.toFixed(ms < 10 ? 2 : ms < 100 ? 1 : 0)} ms`;
}

setFlagsFromString("--expose-gc");
export const collectGarbage: () => void = runInNewContext("gc");

/** All bytes that the work allocates, on the heap and in typed arrays. This bounds its peak from above. */
export async function allocatedBy(work: () => unknown): Promise<number> {
  const inUse = (): number => getHeapStatistics().used_heap_size + getHeapStatistics().external_memory;
  // Typed arrays are freed in the background, and the second collection waits for that.
  collectGarbage();
  collectGarbage();
  const profiler = new GCProfiler();
  profiler.start();
  const before = inUse();
  await work();
  const kept = inUse() - before;
  return profiler.stop().statistics.reduce((sum, { beforeGC, afterGC }) => {
    const [full, swept] = [beforeGC.heapStatistics, afterGC.heapStatistics];
    return sum + full.usedHeapSize + full.externalMemory - swept.usedHeapSize - swept.externalMemory;
  }, kept);
}
