import { attempt } from "../arithmetic/effort.ts";
import { and } from "../arithmetic/formula.ts";
import { constant, type Linear, variable } from "../arithmetic/linear.ts";
import {
  firstGap,
  fixedAt,
  leastSolution,
  type Progression,
  progressionsOf,
} from "../arithmetic/progressions.ts";
import { definitionsIn, solve } from "../arithmetic/search.ts";
import { namesIn } from "../arithmetic/term.ts";
import type { Fate, Split } from "./language.ts";
import { type Parse, parses } from "./membership.ts";
import type { Shape } from "./shape.ts";
import { type FlatWord, flatten, joined, repeated } from "./stretch.ts";

/** How many values of i are tried one by one where no formula covers them all. */
export const MOST_TRIALS = 30;
const STEPS = 1_000_000;
const I = "pumping i";

export function pumpedBy({ u, v, w }: Split, i: Linear | bigint = variable(I)): FlatWord {
  return joined(flatten(u), repeated(v, typeof i === "bigint" ? constant(i) : i), flatten(w));
}

/**
 * The fate of the family uvⁱw, matched with i as a variable. For linear conditions, projection gives exactly the
 * i that stay in the language. Otherwise each i that is left is solved for, and its solution covers all the i
 * that need the same values of the monomials. Null when the family cannot be matched.
 */
export function fateOfFamily(shapes: readonly Shape[], family: FlatWord): Fate | null {
  return attempt(STEPS, () => {
    const all = [...parses(shapes, family, [])];
    const nonlinear = all.filter(({ cell, shape }) => definitionsIn(cell, shape.definitions).size > 0);
    const kept = progressionsOf(
      all.filter((parse) => !nonlinear.includes(parse)).map(({ cell }) => cell),
      I,
    );
    for (let trial = 0; ; trial++) {
      const i = firstGap(kept);
      if (i === null) return { breaksAt: null, certain: true };
      if (trial > MOST_TRIALS)
        return { breaksAt: null, certain: false, checkedUpTo: Math.min(Number(i) - 1, 1e15) };
      const more = keptWith(nonlinear, i);
      if (!more) return { breaksAt: i, certain: true };
      kept.push(...more);
    }
  });
}

function keptWith(nonlinear: readonly Parse[], i: bigint): Progression[] | null {
  for (const { cell, shape } of nonlinear) {
    const solved = solve(and([cell], fixedAt(new Map([[I, i]]))), shape.definitions);
    if (!solved) continue;
    const used = definitionsIn(cell, shape.definitions);
    const values = leastSolution([solved], [...namesIn(...used.values()), ...used.keys()]);
    if (values) return progressionsOf(and([cell], fixedAt(values)), I);
  }
  return null;
}

/** Tries i = 0, 1, … for as long as membership can be decided. */
export function fateByTrial(containsPumped: (i: bigint) => boolean, most = MOST_TRIALS): Fate {
  for (let i = 0; i <= most; i++) {
    const kept = i <= 2 ? containsPumped(BigInt(i)) : attempt(STEPS / 10, () => containsPumped(BigInt(i)));
    if (kept === null) return { breaksAt: null, certain: false, checkedUpTo: i - 1 };
    if (!kept) return { breaksAt: BigInt(i), certain: true };
  }
  return { breaksAt: null, certain: false, checkedUpTo: most };
}
