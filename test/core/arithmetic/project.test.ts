import fc from "fast-check";
import { expect, test } from "vitest";
import { and, between, divides } from "../../../src/core/arithmetic/formula.ts";
import { growthsIn, solutionsIn } from "../../../src/core/arithmetic/growth.ts";
import { isPrime } from "../../../src/core/arithmetic/integers.ts";
import { constant, plus, variable } from "../../../src/core/arithmetic/linear.ts";
import { Linearizer } from "../../../src/core/arithmetic/linearize.ts";
import { firstGap, includes, progressionsOf } from "../../../src/core/arithmetic/progressions.ts";
import { project, without } from "../../../src/core/arithmetic/project.ts";
import { apply, named, number } from "../../../src/core/arithmetic/term.ts";
import { LimitError } from "../../../src/core/limits.ts";
import { confirms } from "../../../src/solve/languages/z3.ts";
import { isPrime as byTrialDivision, runs } from "../../oracles/languages.ts";

const NAMES = ["x", "y", "z"];
const SIDE = 7;
const range = (count) => Array.from({ length: count }, (_, at) => at);
const POINTS = range(SIDE).flatMap((x) => range(SIDE).flatMap((y) => range(SIDE).map((z) => [x, y, z])));

const weight = fc.integer({ min: -4, max: 4 });
const anyConstraint = fc
  .tuple(
    fc.tuple(weight, weight, weight),
    fc.integer({ min: -9, max: 9 }),
    fc.constantFrom("≥", "≥", "=", 2, 3, 4),
  )
  .map(([weights, offset, kind]) => {
    const form = weights.reduce(
      (sum, by, at) => plus(sum, variable(NAMES[at]), BigInt(by)),
      constant(offset),
    );
    const value = (point) => weights.reduce((sum, by, at) => sum + by * point[at], offset);
    if (typeof kind === "number")
      return { formula: divides(BigInt(kind), form), holds: (point) => value(point) % kind === 0 };
    return {
      formula: between(0n, form, kind === "=" ? 0n : null),
      holds: (point) => (kind === "=" ? value(point) === 0 : value(point) >= 0),
    };
  });
const anyCell = fc.array(anyConstraint, { minLength: 1, maxLength: 3 }).map((all) => ({
  formula: and(...all.map(({ formula }) => formula)),
  holds: (point) => all.every(({ holds }) => holds(point)),
}));
const BOX = and(...NAMES.map((name) => between(0n, variable(name), BigInt(SIDE - 1))));

test("projection and difference give exactly the values that some point has", () => {
  const property = fc.property(anyCell, anyCell, (kept, removed) => {
    const progressions = progressionsOf(without(and(BOX, kept.formula), removed.formula), "x");
    const expected = range(SIDE + 2).map((x) =>
      POINTS.some((point) => point[0] === x && kept.holds(point) && !removed.holds(point)),
    );
    expect(range(SIDE + 2).map((x) => includes(progressions, BigInt(x)))).toEqual(expected);
    expect(firstGap(progressions)).toBe(BigInt(expected.indexOf(false)));
  });
  fc.assert(property, runs(150));
});

test("Z3 finds no point of an unbounded cell that its projection has lost", async () => {
  const property = fc.asyncProperty(anyCell, async ({ formula }) => {
    expect(await confirms([{ formula, excused: project(formula, (name) => name === "x") }])).toBe(true);
  });
  await fc.assert(property, runs(20));
});

test("Z3 does not confirm an obligation that has a solution", async () => {
  const odd = divides(2n, plus(variable("x"), constant(1)));
  expect(await confirms([{ formula: odd, excused: between(null, variable("x"), 1000n) }])).toBe(false);
});

test("an inequality between polynomials, powers and factorials is solved for all n", () => {
  const n = named("n");
  const factorial = (k) => (k < 2n ? 1n : k * factorial(k - 1n));
  const monomials = [
    [number(1), () => 1n],
    [n, (k) => k],
    [apply(n, "^", number(4)), (k) => k ** 4n],
    [apply(number(2), "^", n), (k) => 2n ** k],
    [apply(n, "*", apply(number(3), "^", n)), (k) => k * 3n ** k],
    [{ type: "factorial", inner: n }, factorial],
  ];
  const weights = fc.array(fc.oneof(fc.constant(0n), fc.bigInt(-30n, 30n)), { minLength: 6, maxLength: 6 });
  const property = fc.property(weights, fc.bigInt(1n, 6n), (all, modulus) => {
    const linearizer = new Linearizer();
    const term = monomials.reduce(
      (sum, [monomial], at) => apply(sum, "+", apply(number(all[at]), "*", monomial)),
      number(0),
    );
    const { form } = linearizer.fractionOf(term);
    const solutions = and(between(0n, form, null), divides(modulus, form)).flatMap((cell) =>
      solutionsIn(cell, growthsIn(linearizer.definitions, "n")),
    );
    for (const k of range(90).map(BigInt)) {
      const value = monomials.reduce((sum, [, at], index) => sum + all[index] * at(k), 0n);
      expect(includes(solutions, k)).toBe(value >= 0n && value % modulus === 0n);
    }
  });
  fc.assert(property, runs(60));
});

test("primality is exact, and past a limit where it could not be", () => {
  expect(range(6000).filter((value) => isPrime(BigInt(value)) !== byTrialDivision(value))).toEqual([]);
  expect([3_215_031_751n, 2n ** 61n - 1n, 2n ** 67n - 1n, 2n ** 101n - 1n].map(isPrime)).toEqual([
    false,
    true,
    false,
    false,
  ]);
  expect(() => isPrime(2n ** 127n - 1n)).toThrow(LimitError);
});
