import { predecessorsOf, type TransitionTable } from "../automata/predecessors.ts";
import { Blocks } from "./blocks.ts";
import { type Partition, partitionByLabel } from "./partition.ts";

/** Sees the state of the algorithm after a splitter has been tried with one symbol. */
type Watcher = (splitter: Int32Array, symbol: number, blocks: Blocks, workList: readonly number[]) => void;

/**
 * The coarsest refinement of `initial` that δ respects, in O(|Σ| · n log n).
 * Start from `byAcceptance` for a DFA, and from the classes of equal output for a Moore or Mealy machine.
 */
export function hopcroft(table: TransitionTable, initial: Partition, watch?: Watcher): Partition {
  const width = table.alphabet.length;
  const { offsets, sources } = predecessorsOf(table);
  const blocks = new Blocks(initial);
  const splitter = new Int32Array(table.size);
  const workList = allButLargest(blocks);
  for (let block = workList.pop(); block !== undefined; block = workList.pop()) {
    // A copy, since the splitter may itself be split by one of its symbols.
    const size = blocks.sizeOf(block);
    for (let at = 0; at < size; at++) splitter[at] = blocks.states[blocks.begin[block] + at];
    for (let symbol = 0; symbol < width; symbol++) {
      for (let member = 0; member < size; member++) {
        const cell = splitter[member] * width + symbol;
        for (let at = offsets[cell]; at < offsets[cell + 1]; at++) blocks.mark(sources[at]);
      }
      const known = blocks.count;
      blocks.splitMarked();
      // A new block is the smaller part, and the larger keeps its block's place in or out of the list.
      for (let part = known; part < blocks.count; part++) workList.push(part);
      watch?.(splitter.subarray(0, size), symbol, blocks, workList);
    }
  }
  return partitionByLabel(blocks.blockOf, blocks.count);
}

/** δ is total, so whatever the largest block would split, the others split too. */
function allButLargest(blocks: Blocks): number[] {
  const all = Array.from({ length: blocks.count }, (_, block) => block);
  const largest = all.reduce((best, block) => (blocks.sizeOf(block) > blocks.sizeOf(best) ? block : best), 0);
  return all.filter((block) => block !== largest);
}
