import { and, between, divides, type Formula, rewritten } from "../../arithmetic/formula.ts";
import { gcd, lcm } from "../../arithmetic/integers.ts";
import { coefficientOf, constant, minus, plus, variable } from "../../arithmetic/linear.ts";
import { endOf, progressionsOf } from "../../arithmetic/progressions.ts";
import { outside } from "../../arithmetic/project.ts";

/** Counts up to a threshold, and from there on only modulo a period. Its states are 0 … threshold + period − 1. */
export interface Counter {
  readonly threshold: number;
  readonly period: number;
}

export function incremented({ threshold, period }: Counter, state: number): number {
  return state + 1 < threshold + period ? state + 1 : threshold;
}

/** The values of a variable that leave its counter in a state. */
export function valuesIn(name: string, { threshold, period }: Counter, state: number): Formula {
  const excess = minus(variable(name), constant(state));
  return state < threshold
    ? between(0n, excess, 0n)
    : and(between(0n, excess, null), divides(BigInt(period), excess));
}

export function periodOf(formula: Formula, name: string): bigint {
  let period = 1n;
  for (const one of formula.flat()) {
    if (one.type === "congruence")
      period = lcm(period, one.modulus / gcd(one.modulus, coefficientOf(one.form, name)));
  }
  return period;
}

/**
 * A counter that keeps all that a formula needs to know of a variable: from its threshold on, adding its period
 * changes nothing, whatever the other variables are. Null when there is none. No other period could do, since
 * where the variable is far larger than the others only the congruences can tell its values apart.
 */
export function counterFor(formula: Formula, name: string): Counter | null {
  const period = periodOf(formula, name);
  const shifted = formula.flatMap((cell) =>
    rewritten(cell, (form) => plus(form, constant(period), coefficientOf(form, name))),
  );
  let threshold = 0;
  for (const [one, other] of [
    [formula, shifted],
    [shifted, formula],
  ]) {
    for (const cell of one) {
      for (const changed of outside(cell, other)) {
        const end = endOf(progressionsOf([changed], name));
        if (end === null) return null;
        threshold = Math.max(threshold, Number(end));
      }
    }
  }
  return { threshold, period: Number(period) };
}
