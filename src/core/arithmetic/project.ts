import { spend } from "./effort.ts";
import {
  and,
  between,
  type Cell,
  type Constraint,
  divides,
  equationsOf,
  type Formula,
  inequalitiesOf,
  keyOfCell,
  opposite,
  rewritten,
  TRUE,
  variablesOf,
} from "./formula.ts";
import { abs, gcd, lcm } from "./integers.ts";
import { coefficientOf, constant, type Linear, minus, plus, scaled, variable } from "./linear.ts";

/** The values of the kept variables for which the others have values too. Exact. */
export function project(formula: Formula, keeps: (name: string) => boolean): Formula {
  const cells = new Map<string, Cell>();
  for (const cell of formula) {
    for (const shadow of shadows(cell, keeps)) cells.set(keyOfCell(shadow), shadow);
  }
  return [...cells.values()];
}

export function isSatisfiable(cell: Cell): boolean {
  return !shadows(cell, () => false).next().done;
}

/** The cells of a conjunction that have a point. */
export function feasible(...formulas: Formula[]): Formula {
  return and(...formulas).filter(isSatisfiable);
}

/** The points of a cell that the formula does not have, as disjoint cells that are not empty. */
export function* outside(cell: Cell, formula: Formula): Generator<Cell> {
  const stack = feasible([cell]).map((part) => ({ part, from: 0 }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { part, from } = top;
    const overlap = formula.findIndex((other, at) => at >= from && feasible([part], [other]).length > 0);
    if (overlap < 0) yield part;
    let inside: Formula = [part];
    for (const constraint of formula[overlap] ?? []) {
      for (const rest of feasible(inside, opposite(constraint)))
        stack.push({ part: rest, from: overlap + 1 });
      inside = and(inside, [[constraint]]);
    }
  }
}

export function without(formula: Formula, removed: Formula): Formula {
  return formula.flatMap((cell) => [...outside(cell, removed)]);
}

export function implies(formula: Formula, consequence: Formula): boolean {
  return formula.every((cell) => outside(cell, consequence).next().done);
}

function* shadows(cell: Cell, keeps: (name: string) => boolean): Generator<Cell> {
  spend(2 * cell.length);
  // A range is never empty, so a variable that has nothing but its range can simply be dropped.
  const tied = variablesOf(cell.filter((constraint) => !isRange(constraint)));
  const rest = cell.filter(({ form }) => {
    const [name] = form.coefficients.keys();
    return tied.has(name) || keeps(name);
  });
  const names = [...variablesOf(rest)].filter((name) => !keeps(name));
  if (names.length === 0) yield rest;
  else for (const smaller of withOneLess(rest, names)) yield* shadows(smaller, keeps);
}

function isRange({ type, form }: Constraint): boolean {
  return type === "bounds" && form.coefficients.size === 1;
}

/** Eliminates one of the variables: by an equation if there is one, else the one that makes the fewest cases. */
function withOneLess(cell: Cell, names: readonly string[]): Iterable<Cell> {
  let best: { name: string; equation: Linear; size: bigint } | undefined;
  for (const equation of equationsOf(cell)) {
    for (const name of names) {
      const size = abs(coefficientOf(equation, name));
      if (size > 0n && (!best || size < best.size)) best = { name, equation, size };
    }
  }
  if (best) return solvedFor(cell, best.name, best.equation);
  const inequalities = inequalitiesOf(cell);
  spend(names.length * inequalities.length);
  const squeezes = names.map((name) => squeezeOf(cell, inequalities, name));
  return eliminated(
    cell,
    squeezes.reduce((least, squeeze) => (squeeze.cost < least.cost ? squeeze : least)),
  );
}

/** With a·x + t = 0 and a > 0, x is a natural number just when t ≤ 0 and a divides t. */
function solvedFor(cell: Cell, name: string, equation: Linear): Formula {
  const a = coefficientOf(equation, name);
  if (a < 0n) return solvedFor(cell, name, scaled(equation, -1n));
  const t = plus(equation, variable(name), -a);
  const touched = cell.filter(({ form }) => form.coefficients.has(name));
  return and(
    [cell.filter((constraint) => !touched.includes(constraint))],
    between(null, t, 0n),
    divides(a, t),
    rewritten(touched, (form) => plus(scaled(form, a), equation, -coefficientOf(form, name)), a),
  );
}

/** What holds a variable in from below and above, and the period of its congruences. */
interface Squeeze {
  readonly name: string;
  readonly lower: readonly Linear[];
  readonly upper: readonly Linear[];
  readonly period: bigint;
  /** Whether an integer lies between each lower and upper bound as soon as a real number does. */
  readonly tight: boolean;
  readonly cost: number;
}

function squeezeOf(cell: Cell, inequalities: readonly Linear[], name: string): Squeeze {
  const size = (form: Linear): bigint => abs(coefficientOf(form, name));
  const lower = [variable(name), ...inequalities.filter((form) => coefficientOf(form, name) > 0n)];
  const upper = inequalities.filter((form) => coefficientOf(form, name) < 0n);
  let period = 1n;
  for (const one of cell) {
    if (one.type === "congruence") period = lcm(period, one.modulus / gcd(one.modulus, size(one.form)));
  }
  const tight = period === 1n && [lower, upper].some((side) => side.every((form) => size(form) === 1n));
  const cases = upper.length === 0 ? period : period * lower.reduce((sum, form) => sum + size(form), 0n);
  return {
    name,
    lower,
    upper,
    period,
    tight,
    cost: tight ? lower.length * upper.length : 100 * Number(cases),
  };
}

function* eliminated(cell: Cell, { name, lower, upper, period, tight }: Squeeze): Generator<Cell> {
  const untouched = cell.filter(({ form }) => !form.coefficients.has(name));
  const pairs = lower.flatMap((low) =>
    upper.map((high) =>
      between(0n, plus(scaled(low, -coefficientOf(high, name)), high, coefficientOf(low, name)), null),
    ),
  );
  // Fourier–Motzkin: each lower bound lies below each upper one. It is necessary, and when tight enough.
  const real = and([untouched], ...pairs);
  if (tight || real.length === 0) return yield* real;
  // Without an upper bound the variable can outgrow all lower ones, so only its residue matters.
  const rest =
    upper.length > 0 ? cell : cell.filter((one) => one.type === "congruence" || untouched.includes(one));
  // Cooper: the least solution is within one period of a lower bound, or there would be a smaller one.
  for (const low of upper.length > 0 ? lower : [variable(name)]) {
    for (let slack = 0n; slack < coefficientOf(low, name) * period; slack++) {
      spend();
      yield* solvedFor(rest, name, minus(low, constant(slack)));
    }
  }
}

/** The complement within ℕᵏ. */
export function not(formula: Formula): Formula {
  return without(TRUE, formula);
}
