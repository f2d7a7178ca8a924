import type { Partition } from "./partition.ts";

/**
 * A partition that can be refined in time proportional to the states marked.
 * Block b is `states[begin[b] … end[b]]`, and its marked states are those before `marked[b]`.
 */
export class Blocks {
  count: number;
  readonly blockOf: Int32Array;
  readonly states: Int32Array;
  readonly begin: Int32Array;
  readonly end: Int32Array;
  private readonly marked: Int32Array;
  private readonly position: Int32Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;

  constructor({ count, classOf }: Partition) {
    const size = classOf.length;
    this.count = count;
    this.blockOf = classOf.slice();
    this.states = new Int32Array(size);
    this.begin = new Int32Array(size);
    this.end = new Int32Array(size);
    this.position = new Int32Array(size);
    this.touched = new Int32Array(size);
    for (let state = 0; state < size; state++) this.end[classOf[state]]++;
    for (let block = 1; block < count; block++) {
      this.begin[block] = this.begin[block - 1] + this.end[block - 1];
    }
    this.end.set(this.begin);
    this.marked = this.begin.slice();
    for (let state = 0; state < size; state++) {
      this.position[state] = this.end[classOf[state]]++;
      this.states[this.position[state]] = state;
    }
  }

  sizeOf(block: number): number {
    return this.end[block] - this.begin[block];
  }

  /** A state must be marked at most once between two splits. */
  mark(state: number): void {
    const block = this.blockOf[state];
    if (this.sizeOf(block) === 1) return;
    const slot = this.marked[block]++;
    if (slot === this.begin[block]) this.touched[this.touchedCount++] = block;
    const displaced = this.states[slot];
    this.states[this.position[state]] = displaced;
    this.position[displaced] = this.position[state];
    this.states[slot] = state;
    this.position[state] = slot;
  }

  /** Parts the marked states of each block from the others. The smaller part becomes a new block. */
  splitMarked(): void {
    const { begin, end, marked } = this;
    for (let index = 0; index < this.touchedCount; index++) {
      const block = this.touched[index];
      const cut = marked[block];
      if (cut < end[block]) {
        const part = this.count++;
        const markedAreFewer = cut - begin[block] <= end[block] - cut;
        begin[part] = markedAreFewer ? begin[block] : cut;
        end[part] = markedAreFewer ? cut : end[block];
        marked[part] = begin[part];
        if (markedAreFewer) begin[block] = cut;
        else end[block] = cut;
        for (let at = begin[part]; at < end[part]; at++) this.blockOf[this.states[at]] = part;
      }
      marked[block] = begin[block];
    }
    this.touchedCount = 0;
  }
}
