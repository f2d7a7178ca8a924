import { uniformInt } from "pure-rand/distribution/uniformInt";
import { mersenne } from "pure-rand/generator/mersenne";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import { checkLimit } from "../limits.ts";

export type Level = 1 | 2 | 3;

const MAX_DRAWS = 100_000;

/** Seeded chance: one seed gives one sequence of throws, on any machine. */
export class Dice {
  private readonly generator: RandomGenerator;

  constructor(seed: number) {
    this.generator = mersenne(seed);
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    return uniformInt(this.generator, least, most);
  }

  oneIn(count: number): boolean {
    return this.between(1, count) === 1;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const rest = [...items];
    return items.flatMap(() => rest.splice(this.between(0, rest.length - 1), 1));
  }
}

/** Rejection sampling: the first draw that is good. */
export function drawUntil<Item>(draw: () => Item, isGood: (item: Item) => boolean): Item {
  for (let draws = 1; ; draws++) {
    checkLimit("searchSteps", draws, MAX_DRAWS);
    const item = draw();
    if (isGood(item)) return item;
  }
}
