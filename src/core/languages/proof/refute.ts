import { attempt } from "../../arithmetic/effort.ts";
import { and, atLeast, equal, type Formula } from "../../arithmetic/formula.ts";
import { lcm } from "../../arithmetic/integers.ts";
import {
  coefficientOf,
  constant,
  minus,
  plus,
  type Values,
  valueAt,
  variable,
} from "../../arithmetic/linear.ts";
import { endlessGaps, fixedAt, leastSolution } from "../../arithmetic/progressions.ts";
import { feasible, project, without } from "../../arithmetic/project.ts";
import { definitionsIn, evaluate, solve } from "../../arithmetic/search.ts";
import { namesIn, subtermsOf, type Term, termsOf } from "../../arithmetic/term.ts";
import { parses } from "../membership.ts";
import { lengthOf } from "../set.ts";
import { instance, joined, repeated, sizeOf, stretch, writtenOut } from "../stretch.ts";
import { wordAt } from "../word-pattern.ts";
import { witnessesFor } from "./member.ts";
import { pump } from "./pump.ts";
import { residueLemmas } from "./residues.ts";
import type { Setting } from "./setting.ts";
import { legalSplits, type SplitFamily } from "./splits.ts";
import type { Mistake, Refutation } from "./verdict.ts";

const STEPS_FOR_ONE_TRY = 1_500_000;
const STEPS_FOR_ONE_SPLIT = 300_000;
const SMALLEST_SHOWN = 3n;
const MODULI = [1n, 2n, 3n, 4n, 5n, 7n, 8n, 9n];

/**
 * A mistake that the word makes for infinitely many n, however its other variables are chosen. Each try bounds
 * from above the n for which that mistake is not made, and succeeds when these leave endless gaps.
 */
export function findMistake(setting: Setting, i?: Term): Refutation | null {
  const { given, z, n } = setting;
  const all = given.flatMap((start) => [...parses(setting.outer, z, start)]);
  const isLinear = all.every(({ shape }) => shape.definitions.size === 0);
  const members = (modulus: bigint): Formula =>
    all.flatMap(({ cell, shape }) =>
      and([cell], ...residueLemmas(definitionsIn(cell, shape.definitions), modulus)),
    );
  const tries = [
    () => failure(setting, given, () => null),
    ...MODULI.slice(0, isLinear ? 1 : undefined).map(
      (modulus) => () => failure(setting, members(modulus), (word) => ({ type: "notMember", z: word })),
    ),
    () => failure(setting, and(given, atLeast(sizeOf(z), n)), (word) => ({ type: "tooShort", z: word })),
    () => survivor(setting),
    () => (i ? survivor(setting, i) : null),
  ];
  for (const one of tries) {
    const refutation = attempt(STEPS_FOR_ONE_TRY, one);
    if (refutation) return refutation;
  }
  return null;
}

function failure(
  setting: Setting,
  fine: Formula,
  mistakeIn: (z: Setting["z"], values: Values) => Mistake | null,
): Refutation | null {
  const gaps = endlessGaps(setting.sizesIn(fine).sizes);
  if (!gaps) return null;
  let n = gaps.first;
  while (n < SMALLEST_SHOWN) n += gaps.step;
  const chosen = wordAt(setting.word, n);
  const mistake = chosen ? mistakeIn(chosen.word, chosen.values) : ({ type: "noWord" } as const);
  return mistake && { verdict: "refuted", n, values: chosen?.values ?? new Map(), mistake };
}

/** Looks among the splits with a short v for one that stays in the language for every i, or for the i given. */
function survivor(setting: Setting, i?: Term): Refutation | null {
  const families = [...legalSplits(setting)];
  const found: { split: SplitFamily; where: Formula }[] = [];
  for (const length of lengthsToTry(setting)) {
    const before = found.length;
    for (const split of families.flatMap((family) => withLength(family, length, setting.l))) {
      const where = attempt(STEPS_FOR_ONE_SPLIT, () =>
        i ? whereKept(setting, split, i) : whereSurvives(setting, split),
      );
      if (where?.length) found.push({ split, where });
    }
    if (found.length === before) continue;
    const isOfWord = (name: string): boolean =>
      setting.owns(name) && name !== setting.j && name !== setting.l;
    const safe = without(
      setting.given,
      project(
        found.flatMap(({ where }) => where),
        isOfWord,
      ),
    );
    const refutation = failure(setting, safe, (z, values) => {
      for (const { split, where } of found) {
        const cell = solve(and(where, fixedAt(values)), setting.linearizer.definitions);
        const names = [setting.z, split.u, split.w]
          .flat()
          .flatMap((one) => [...one.length.coefficients.keys()]);
        const point = cell && completed(setting, cell, names);
        if (!point) continue;
        const [u, v, w] = [split.u, split.v, split.w].map((part) => instance(part, point));
        if (!i) return { type: "survives", z, split: { u, v, w } };
        const sizes = Object.entries({ z, u, v, w }).map(
          ([name, word]) => [lengthOf(name), sizeOf(word).constant] as const,
        );
        const times = evaluate(i, new Map([...values, ...sizes]));
        if (times !== null && times >= 0n)
          return {
            type: "keeps",
            z,
            split: { u, v, w },
            i: times,
            pumped: joined(u, repeated(writtenOut(v), constant(times)), w),
          };
      }
      return null;
    });
    if (refutation) return refutation;
  }
  return null;
}

/** A point of the cell at which the monomials among `names` have their true values too. */
function completed({ linearizer }: Setting, cell: Formula[number], names: readonly string[]): Values | null {
  const terms = [...linearizer.definitions].filter(([key]) => names.includes(key));
  const point = leastSolution([cell], [...namesIn(...terms.map(([, term]) => term)), ...names]);
  return (
    point && new Map([...point, ...terms.map(([key, term]) => [key, evaluate(term, point) ?? 0n] as const)])
  );
}

function lengthsToTry({ outer }: Setting): bigint[] {
  const numbers = outer
    .flatMap(({ demands }) => termsOf(demands).flatMap(subtermsOf))
    .flatMap((term) => (term.type === "number" && term.value > 1n ? [term.value] : []));
  const periods = [...numbers, numbers.reduce(lcm, 1n)]
    .flatMap((value) => [value, 2n * value])
    .filter((value) => value <= 200n);
  return [...new Set([1n, 2n, 3n, 4n, 5n, 6n, ...periods, 8n, 12n])];
}

/** The splits of a family that have one particular v of this length. */
function withLength(family: SplitFamily, length: bigint, l: string): SplitFamily[] {
  const cells = feasible([family.cell], equal(sizeOf(family.v), constant(length)));
  const point =
    cells.length > 0 &&
    leastSolution(
      cells,
      family.v.flatMap((one) => [...one.length.coefficients.keys()]),
    );
  if (!point) return [];
  const pinned = and(
    cells,
    ...family.v.map((one) => equal(one.length, constant(valueAt(one.length, point)))),
  );
  const change = minus(constant(point.get(l) ?? 0n), variable(l));
  const w = family.w.flatMap((one) =>
    stretch(one.period, plus(one.length, change, coefficientOf(one.length, l))),
  );
  return pinned.map((cell) => ({ u: family.u, v: instance(family.v, point), w, cell }));
}

function whereSurvives(setting: Setting, { u, v, w, cell }: SplitFamily): Formula {
  const family = joined(u, repeated(writtenOut(v), variable("pumping i")), w);
  const kept = witnessesFor(setting, family, [cell]).flatMap(({ where }) => where);
  return without(
    [cell],
    project(without([cell], kept), (name) => name !== "pumping i"),
  );
}

function whereKept(setting: Setting, split: SplitFamily, i: Term): Formula {
  const pumped = pump(setting, split, i);
  if (!pumped) return [];
  return witnessesFor(setting, pumped.word, and(pumped.where, setting.from([pumped.bound]))).flatMap(
    ({ where }) => where,
  );
}
