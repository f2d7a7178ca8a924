import { atLeast, type Cell } from "../../arithmetic/formula.ts";
import { plus } from "../../arithmetic/linear.ts";
import { assuming, cuts } from "../align.ts";
import { sizeOf } from "../stretch.ts";
import type { Setting } from "./setting.ts";
import type { FlatSplit } from "./verdict.ts";

/** The splits of z that a cell's points stand for. */
export interface SplitFamily extends FlatSplit {
  readonly cell: Cell;
}

/** Every split with |v| ≥ 1 and |uv| ≤ n, by the stretches and the symbols on which v begins and ends. */
export function* legalSplits({ z, given, n, j, l }: Setting): Generator<SplitFamily> {
  for (const start of given) {
    for (const { taken: u, rest, cell: before } of cuts(z, start, j, "before")) {
      for (const { taken: v, rest: w, cell: after } of cuts(rest, before, l, "after")) {
        for (const cell of assuming(after, atLeast(n, plus(sizeOf(u), sizeOf(v))))) yield { u, v, w, cell };
      }
    }
  }
}
