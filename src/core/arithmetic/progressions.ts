import { spend } from "./effort.ts";
import { and, type Cell, equal, type Formula } from "./formula.ts";
import { gcd, lcm, max, min } from "./integers.ts";
import { coefficientOf, constant, type Values, variable } from "./linear.ts";
import { project } from "./project.ts";

/** first, first + step, … as far as `last`, or for ever. */
export interface Progression {
  readonly first: bigint;
  readonly step: bigint;
  readonly last: bigint | null;
}

/** The values that one variable takes in a formula. */
export function progressionsOf(formula: Formula, name: string): Progression[] {
  return project(formula, (other) => other === name).flatMap((cell) => progressionIn(cell, name));
}

function progressionIn(cell: Cell, name: string): Progression[] {
  const bounds = cell.find((constraint) => constraint.type === "bounds");
  let first = bounds?.low ?? 0n;
  let step = 1n;
  for (const constraint of cell) {
    if (constraint.type !== "congruence") continue;
    const { form, modulus } = constraint;
    const factor = coefficientOf(form, name);
    const period = lcm(step, modulus / gcd(modulus, factor));
    const end = first + period;
    for (; first < end && (factor * first + form.constant) % modulus !== 0n; first += step) spend();
    if (first >= end) return [];
    step = period;
  }
  const high = bounds?.high ?? null;
  if (high === null) return [{ first, step, last: null }];
  return high < first ? [] : [{ first, step, last: high - ((high - first) % step) }];
}

export function includes(progressions: readonly Progression[], value: bigint): boolean {
  return progressions.some(
    ({ first, step, last }) => first <= value && value <= (last ?? value) && (value - first) % step === 0n,
  );
}

/** The least number beyond all the values, or null when there are infinitely many. */
export function endOf(progressions: readonly Progression[]): bigint | null {
  if (progressions.some(({ last }) => last === null)) return null;
  return max(0n, ...progressions.map(({ last }) => (last ?? 0n) + 1n));
}

/**
 * The least number from `from` on that no progression has. If i is missing and i − P is not, with P the
 * common period, a progression ends between them. So the gap is within P of `from` or of such an end.
 */
export function firstGap(progressions: readonly Progression[], from = 0n): bigint | null {
  const period = progressions.reduce((common, { step }) => lcm(common, step), 1n);
  const ends = progressions.flatMap(({ last }) => (last !== null && last >= from ? [last + 1n] : []));
  for (const start of [from, ...ends.sort((left, right) => (left < right ? -1 : 1))]) {
    for (let value = start; value < start + period; value++) {
      spend();
      if (!includes(progressions, value)) return value;
    }
  }
  return null;
}

/** Numbers that no progression has, and that never end, or null when only finitely many are missing. */
export function endlessGaps(progressions: readonly Progression[]): Progression | null {
  const settled = max(0n, ...progressions.map(({ first, last }) => (last ?? first) + 1n));
  const first = firstGap(progressions, settled);
  const endless = progressions.filter(({ last }) => last === null);
  return first === null
    ? null
    : { first, step: endless.reduce((all, { step }) => lcm(all, step), 1n), last: null };
}

/** The solution that makes the first name least, then the second, and so on. Null when there is none. */
export function leastSolution(formula: Formula, names: Iterable<string>): Values | null {
  const values = new Map<string, bigint>();
  let rest = formula;
  for (const name of names) {
    const [first, ...others] = progressionsOf(rest, name).map((progression) => progression.first);
    if (first === undefined) return null;
    values.set(name, min(first, ...others));
    rest = and(rest, equal(variable(name), constant(min(first, ...others))));
  }
  return values;
}

export function fixedAt(values: Values): Formula {
  return and(...[...values].map(([name, value]) => equal(variable(name), constant(value))));
}
