import { spend } from "./effort.ts";
import { type Cell, inequalitiesOf } from "./formula.ts";
import { abs, factorial, gcd, lcm, max, power } from "./integers.ts";
import { type Linear, plus, type Values, valueAt, variable } from "./linear.ts";
import type { Progression } from "./progressions.ts";
import type { Bindings, Term } from "./term.ts";

/** The function n^degree · baseⁿ · (n!)^factorials. */
export interface Growth {
  readonly degree: bigint;
  readonly base: bigint;
  readonly factorials: bigint;
}

const CONSTANT: Growth = { degree: 0n, base: 1n, factorials: 0n };
const LATEST_START = 300n;
const LONGEST_PERIOD = 500n;

/** How a monomial grows with the variable `name`, or null when it is not such a function. */
export function growthOf(term: Term, name: string): Growth | null {
  const isName = (part: Term): boolean => part.type === "variable" && part.name === name;
  if (isName(term)) return { ...CONSTANT, degree: 1n };
  if (term.type === "factorial") return isName(term.inner) ? { ...CONSTANT, factorials: 1n } : null;
  if (term.type !== "*" && term.type !== "^") return null;
  if (term.left.type === "number") return isName(term.right) ? { ...CONSTANT, base: term.left.value } : null;
  const left = growthOf(term.left, name);
  if (left && term.type === "^" && term.right.type === "number") {
    const times = term.right.value;
    return { degree: left.degree * times, base: left.base ** times, factorials: left.factorials * times };
  }
  const right = term.type === "*" ? growthOf(term.right, name) : null;
  return (
    left &&
    right && {
      degree: left.degree + right.degree,
      base: left.base * right.base,
      factorials: left.factorials + right.factorials,
    }
  );
}

/** The variable itself and those monomials that are functions of it alone. */
export function growthsIn(definitions: Bindings, name: string): Map<string, Growth> {
  const growths = new Map<string, Growth>([[name, { ...CONSTANT, degree: 1n }]]);
  for (const [key, term] of definitions) {
    const growth = growthOf(term, name);
    if (growth) growths.set(key, growth);
  }
  return growths;
}

function grownTo({ degree, base, factorials }: Growth, n: bigint): bigint {
  return power(n, degree) * power(base, n) * (factorials > 0n ? power(factorial(n), factorials) : 1n);
}

export function valuesAt(growths: ReadonlyMap<string, Growth>, n: bigint): Values {
  spend(growths.size);
  return new Map([...growths].map(([key, growth]) => [key, grownTo(growth, n)]));
}

function compareGrowth(x: Growth, y: Growth): number {
  return Number(x.factorials - y.factorials || x.base - y.base || x.degree - y.degree);
}

/** Whether other / lead never rises from n ≥ 1 on. The factor that it changes by in a step only falls. */
function keepsAhead(lead: Growth, other: Growth, n: bigint): boolean {
  if (compareGrowth(lead, other) < 0) return false;
  const excess = max(0n, other.degree - lead.degree);
  return (
    (n + 1n) ** excess * other.base <=
    n ** excess * lead.base * (n + 1n) ** (lead.factorials - other.factorials)
  );
}

/** Forms that are not negative from n on: a faster function keeps its lead, so that k² − k has a bound too. */
export function leadsFrom(n: bigint, growths: ReadonlyMap<string, Growth>): Linear[] {
  return [...growths].flatMap(([key, lead]) =>
    [...growths].flatMap(([otherKey, other]) => {
      if (n < 1n || key === otherKey || !keepsAhead(lead, other, n)) return [];
      return [plus(variable(key), variable(otherKey), -(grownTo(lead, n) / grownTo(other, n)))];
    }),
  );
}

/**
 * A bound from which a form keeps its sign. There its fastest summand outweighs all others together, and the
 * ratio of each of them to it no longer rises.
 */
function settlesAt(form: Linear, growths: ReadonlyMap<string, Growth>): bigint | null {
  const summands = [...form.coefficients].map(([key, weight]) => ({
    weight: abs(weight),
    ...(growths.get(key) as Growth),
  }));
  summands.sort((x, y) => compareGrowth(y, x));
  const [lead, ...others] = [...summands, { weight: abs(form.constant), ...CONSTANT }];
  for (let n = 1n; n <= LATEST_START; n++) {
    spend(summands.length);
    const rest = others.reduce((sum, other) => sum + other.weight * grownTo(other, n), 0n);
    if (lead.weight * grownTo(lead, n) > rest && others.every((other) => keepsAhead(lead, other, n)))
      return n;
  }
  return null;
}

/** Modulo m, from n = m on: n! is 0, a polynomial has the period m, and bⁿ has one that divides φ(m). */
export function periodModulo(modulus: bigint, growths: Iterable<Growth>): bigint {
  if ([...growths].every(({ base }) => base === 1n)) return modulus;
  let units = 0n;
  for (let value = 1n; value <= modulus; value++) if (gcd(value, modulus) === 1n) units++;
  return lcm(modulus, units);
}

/** Exactly the n that meet a cell on functions of n, or null when its signs or residues settle too late. */
export function solutionsIn(cell: Cell, growths: ReadonlyMap<string, Growth>): Progression[] | null {
  const inequalities = inequalitiesOf(cell);
  const congruences = cell.filter((constraint) => constraint.type === "congruence");
  const starts = [
    ...inequalities.map((form) => settlesAt(form, growths)),
    ...congruences.map(({ modulus }) => modulus),
  ];
  if (!starts.every((start): start is bigint => start !== null && start <= LATEST_START)) return null;
  const settled = max(0n, ...starts);
  const step = congruences.reduce(
    (all, { modulus }) => lcm(all, periodModulo(modulus, growths.values())),
    1n,
  );
  if (step > LONGEST_PERIOD) return null;
  const progressions: Progression[] = [];
  for (let n = 0n; n < settled + step; n++) {
    const values = valuesAt(growths, n);
    if (inequalities.some((form) => valueAt(form, values) < 0n)) continue;
    if (congruences.some(({ form, modulus }) => valueAt(form, values) % modulus !== 0n)) continue;
    progressions.push({ first: n, step, last: n < settled ? n : null });
  }
  return progressions;
}
