import { checkLimit } from "../limits.ts";

/** The members of all subsets together. At four bytes each, this bounds a construction's memory. */
const MAX_MEMBERS = 20_000_000;

/**
 * Numbers sets of states in order of discovery. A set is gathered with `add` and closed with `intern`.
 * Its hash is a sum and its members are stamped, so no set is ever sorted or made a string.
 */
export class SubsetTable {
  count = 0;
  /** Set s is `members[offsets[s] … offsets[s + 1]]`. The open set runs from the last offset to `end`. */
  members = new Int32Array(1024);
  readonly offsets = [0];
  end = 0;
  private readonly firstWithHash = new Map<number, number>();
  private readonly nextWithHash: (number | undefined)[] = [];
  private readonly stamps: Int32Array;
  private stamp = 1;
  private hash = 0;

  constructor(stateCount: number) {
    this.stamps = new Int32Array(stateCount);
  }

  add(state: number): void {
    if (this.stamps[state] === this.stamp) return;
    this.stamps[state] = this.stamp;
    if (this.end === this.members.length) this.grow();
    this.members[this.end++] = state;
    const mixed = Math.imul(state + 1, 0x9e3779b1);
    this.hash = (this.hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
  }

  /** The number of the open set, which is `count` before the call if the set is new. */
  intern(): number {
    const key = this.hash >>> 2;
    const first = this.firstWithHash.get(key);
    let set = first;
    while (set !== undefined && !this.equalsOpenSet(set)) set = this.nextWithHash[set];
    if (set === undefined) {
      checkLimit("searchSteps", this.end, MAX_MEMBERS);
      set = this.count++;
      this.offsets.push(this.end);
      this.nextWithHash.push(first);
      this.firstWithHash.set(key, set);
    }
    this.end = this.offsets[this.count];
    this.stamp++;
    this.hash = 0;
    return set;
  }

  private equalsOpenSet(set: number): boolean {
    const { offsets, members, stamps, stamp } = this;
    if (offsets[set + 1] - offsets[set] !== this.end - offsets[this.count]) return false;
    for (let at = offsets[set]; at < offsets[set + 1]; at++) {
      if (stamps[members[at]] !== stamp) return false;
    }
    return true;
  }

  private grow(): void {
    const members = new Int32Array(2 * this.members.length);
    members.set(this.members);
    this.members = members;
  }
}
