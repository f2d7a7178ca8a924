import { attempt } from "../../arithmetic/effort.ts";
import { and, equal, type Formula, greater } from "../../arithmetic/formula.ts";
import { max } from "../../arithmetic/integers.ts";
import { constant, plus, valueAt, variable } from "../../arithmetic/linear.ts";
import { endOf, progressionsOf } from "../../arithmetic/progressions.ts";
import { project, without } from "../../arithmetic/project.ts";
import { parses } from "../membership.ts";
import type { Obligation } from "../proof/verdict.ts";
import type { SetLanguage } from "../set.ts";
import { type Shape, shapeOf } from "../shape.ts";
import { type FlatWord, instance, isConcrete, joined, stretch } from "../stretch.ts";
import { type Ray, raysOf } from "./rays.ts";

/**
 * Infinitely many words of which no two are Myhill–Nerode equivalent. For all j and k from `from` on,
 * prefix(j) suffix(j) is in the language, or is not, and prefix(k) suffix(j) the opposite when k is `beside` j.
 */
export interface Family {
  readonly prefix: (index: string) => FlatWord;
  readonly suffix: (index: string) => FlatWord;
  readonly from: bigint;
  readonly inside: boolean;
  readonly beside: "≠" | ">" | "<";
  readonly obligations: readonly Obligation[];
}

const STEPS_FOR_ONE_FAMILY = 200_000;
const STRIDES = [1n, 2n, 6n];
const [J, K] = ["index j", "index k"];

/** Only for a linear set, where membership is known exactly. */
export function findFamily(set: SetLanguage): Family | null {
  const shapes = set.clauses.map(shapeOf);
  if (shapes.some(({ definitions }) => definitions.size > 0)) return null;
  const rays = [...raysOf(set)];
  for (const stride of STRIDES) {
    for (const ray of rays) {
      for (let cut = 1; cut < ray.frame.length; cut++) {
        const family = attempt(STEPS_FOR_ONE_FAMILY, () => familyAlong(shapes, ray, stride, cut));
        if (family) return family;
      }
    }
  }
  return null;
}

function familyAlong(
  shapes: readonly Shape[],
  { frame, start, step, inside }: Ray,
  stride: bigint,
  cut: number,
): Family | null {
  const along =
    (part: FlatWord) =>
    (index: string): FlatWord =>
      joined(
        ...part.map(({ period, length }) =>
          stretch(
            period,
            plus(
              constant(valueAt(length, start)),
              variable(index),
              stride * valueAt({ ...length, constant: 0n }, step),
            ),
          ),
        ),
      );
  const [prefix, suffix] = [along(frame.slice(0, cut)), along(frame.slice(cut))];
  if (isConcrete(prefix(J)) || isConcrete(suffix(J))) return null;
  const cells = [...parses(shapes, joined(prefix(K), suffix(J)), [])].map(({ cell }) => cell);
  const members = project(cells, (name) => name === J || name === K);
  const [j, k] = [variable(J), variable(K)];
  /** From which value of the smaller index on the words of a region are all in the language, or all outside. */
  const settled = (
    region: Formula,
    smaller: string,
    isIn: boolean,
  ): (Obligation & { from: bigint }) | null => {
    const from = endOf(progressionsOf(isIn ? without(region, members) : and(region, members), smaller));
    if (from === null) return null;
    const early = greater(constant(from), variable(smaller));
    return isIn
      ? { from, formula: region, excused: [...early, ...members] }
      : { from, formula: and(region, cells), excused: early };
  };
  const same = settled(equal(j, k), J, inside);
  const [above, below] = same ? [settled(greater(k, j), J, !inside), settled(greater(j, k), K, !inside)] : [];
  if (!same || !(above || below)) return null;
  const obligations = [same, above, below].filter((one) => one !== null && one !== undefined);
  const beside = above && below ? "≠" : above ? ">" : "<";
  return {
    prefix,
    suffix,
    inside,
    beside,
    obligations,
    from: max(0n, ...obligations.map(({ from }) => from)),
  };
}

export function memberOf(words: Family["prefix"], index: bigint): FlatWord {
  return instance(words(J), new Map([[J, index]]));
}
