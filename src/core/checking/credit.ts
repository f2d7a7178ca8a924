import type { Slip } from "./slip.ts";

export interface Grade {
  /** From 0 to 1, or null when the answer could be proved neither right nor wrong. */
  readonly score: number | null;
  /** Wrong answers with the same key are the same mistake: they have one language, or fail in one place. */
  readonly group?: string;
  readonly slip?: Slip;
  readonly witness?: string;
  readonly place?: string;
}

/** The rule of partial credit, as `docs/teaching.md` states it. A score lies between 0 and 1. */

export const NEAR_MISS = 1 / 2;
const COST_OF_A_MISTAKE = 1 / 4;

/** For worked steps. The cap keeps a table of one right row from earning most of the points. */
export function creditForSteps(mistakes: number, shareDone: number): number {
  return mistakes === 0 ? 1 : Math.max(0, Math.min(shareDone, 1 - mistakes * COST_OF_A_MISTAKE));
}

/** The first of the items with the least cost. */
export function cheapest<Item>(items: readonly Item[], cost: (item: Item) => number): Item {
  return items.reduce((best, item) => (cost(item) < cost(best) ? item : best));
}
