import { LimitError } from "../limits.ts";
import { spend } from "./effort.ts";
import { abs, factorial, gcd, isPrime, mod, power } from "./integers.ts";
import { apply, keyOf, number, type Term } from "./term.ts";

/** A product of factors that are natural numbers: variables, powers, factorials, remainders and the like. */
export interface Monomial {
  readonly coefficient: bigint;
  readonly factors: readonly Term[];
}

/** A sum of distinct monomials over a positive denominator, in lowest terms and in a fixed order. */
export interface Polynomial {
  readonly monomials: readonly Monomial[];
  readonly denominator: bigint;
}

/** A term whose growth we cannot bound, such as 2^(n − m) or n/m. */
export class UnrulyTerm extends LimitError {
  constructor() {
    super("searchSteps");
  }
}

const MOST_FACTORS = 16;

/**
 * Multiplies a term out, so that equal quantities get equal names: 2^(2n+1) is 2·4ⁿ, and (n+1)! is n·n! + n!.
 * Powers and factorials that remain never shrink when a variable in them grows.
 */
export function expand(term: Term): Polynomial {
  if (term.type === "number") return integer(term.value);
  if (term.type === "variable") return single(term);
  if ("inner" in term) {
    const inner = expand(term.inner);
    const value = integerIn(inner);
    if (term.type === "factorial") return factorialOf(inner);
    if (value !== null) return integer(term.type === "abs" ? abs(value) : BigInt(isPrime(value)));
    if (term.type === "abs" && inner.denominator !== 1n) throw new UnrulyTerm();
    return single({ type: term.type, inner: termOf(inner) });
  }
  const [left, right] = [expand(term.left), expand(term.right)];
  const [a, b] = [integerIn(left), integerIn(right)];
  switch (term.type) {
    case "+":
      return add(left, right);
    case "-":
      return add(left, multiply(integer(-1n), right));
    case "*":
      return multiply(left, right);
    case "^":
      return powerOf(left, right);
    case "/":
      if (b === null || b <= 0n) throw new UnrulyTerm();
      return collected(left.monomials, left.denominator * b);
    case "mod":
      if (left.denominator * right.denominator !== 1n) throw new UnrulyTerm();
      if (a !== null && b !== null && b > 0n) return integer(mod(a, b));
      return single(apply(termOf(left), "mod", termOf(right)));
  }
}

export function integerIn({ monomials, denominator }: Polynomial): bigint | null {
  if (denominator !== 1n || monomials.some(({ factors }) => factors.length > 0)) return null;
  return monomials[0]?.coefficient ?? 0n;
}

/** The polynomial as people write it, with what is added before what is taken away. */
export function termOf({ monomials, denominator }: Polynomial): Term {
  const summand = ({ coefficient, factors }: Monomial): Term =>
    productOf(abs(coefficient) === 1n ? factors : [number(abs(coefficient)), ...factors]);
  const [first = number(0), ...added] = monomials.filter(({ coefficient }) => coefficient > 0n).map(summand);
  const taken = monomials.filter(({ coefficient }) => coefficient < 0n).map(summand);
  const sum = taken.reduce(
    (rest, part) => apply(rest, "-", part),
    added.reduce((rest, part) => apply(rest, "+", part), first),
  );
  return denominator === 1n ? sum : apply(sum, "/", number(denominator));
}

export function simplified(term: Term): Term {
  return termOf(expand(term));
}

/** Equal factors, which stand next to each other, become a power. */
export function productOf(factors: readonly Term[]): Term {
  const keys = factors.map(keyOf);
  const [first = number(1), ...others] = factors.flatMap((factor, at) => {
    const count = keys.lastIndexOf(keys[at]) - at + 1;
    return keys[at] === keys[at - 1] ? [] : [count === 1 ? factor : apply(factor, "^", number(count))];
  });
  return others.reduce((product, factor) => apply(product, "*", factor), first);
}

function integer(coefficient: bigint): Polynomial {
  return { monomials: coefficient === 0n ? [] : [{ coefficient, factors: [] }], denominator: 1n };
}

function single(factor: Term): Polynomial {
  return { monomials: [{ coefficient: 1n, factors: [factor] }], denominator: 1n };
}

function add(left: Polynomial, right: Polynomial): Polynomial {
  const over = ({ monomials }: Polynomial, by: bigint): Monomial[] =>
    monomials.map(({ coefficient, factors }) => ({ coefficient: coefficient * by, factors }));
  return collected(
    [...over(left, right.denominator), ...over(right, left.denominator)],
    left.denominator * right.denominator,
  );
}

function multiply(left: Polynomial, right: Polynomial): Polynomial {
  spend(5 * left.monomials.length * right.monomials.length);
  const products = left.monomials.flatMap((one) =>
    right.monomials.map((other) => ({
      coefficient: one.coefficient * other.coefficient,
      factors: other.factors.reduce(withFactor, one.factors),
    })),
  );
  return collected(products, left.denominator * right.denominator);
}

/** Keeps the factors sorted, variables first, and joins aⁿ·bⁿ into (ab)ⁿ. */
function withFactor(factors: readonly Term[], factor: Term): readonly Term[] {
  if (factors.length >= MOST_FACTORS) throw new UnrulyTerm();
  for (const [at, other] of factors.entries()) {
    if (factor.type !== "^" || other.type !== "^" || keyOf(factor.right) !== keyOf(other.right)) continue;
    if (factor.left.type !== "number" || other.left.type !== "number") continue;
    return withFactor(factors.toSpliced(at, 1), {
      ...factor,
      left: number(factor.left.value * other.left.value),
    });
  }
  const rank = (term: Term): string => (term.type === "variable" ? "0" : "1") + keyOf(term);
  return [...factors, factor].sort((one, other) => (rank(one) < rank(other) ? -1 : 1));
}

function collected(summands: readonly Monomial[], denominator: bigint): Polynomial {
  spend(5 * summands.length);
  const sums = new Map<string, Monomial>();
  for (const { coefficient, factors } of summands) {
    const key = factors.map(keyOf).join(" ");
    sums.set(key, { coefficient: coefficient + (sums.get(key)?.coefficient ?? 0n), factors });
  }
  const kept = [...sums].filter(([, { coefficient }]) => coefficient !== 0n);
  kept.sort(
    ([key, one], [otherKey, other]) => other.factors.length - one.factors.length || (key < otherKey ? -1 : 1),
  );
  const common = kept.reduce((divisor, [, { coefficient }]) => gcd(divisor, coefficient), denominator);
  const monomials = kept.map(([, { coefficient, factors }]) => ({
    coefficient: coefficient / common,
    factors,
  }));
  return { monomials, denominator: denominator / common };
}

/** A constant of either sign, plus monomials that can only grow. */
function risingParts({ monomials, denominator }: Polynomial): { offset: bigint; rising: Monomial[] } {
  const rising = monomials.filter(({ factors }) => factors.length > 0);
  const erratic = ({ type }: Term): boolean => type === "mod" || type === "abs" || type === "prime";
  if (
    denominator !== 1n ||
    rising.some(({ coefficient, factors }) => coefficient < 0n || factors.some(erratic))
  ) {
    throw new UnrulyTerm();
  }
  return { offset: monomials.find(({ factors }) => factors.length === 0)?.coefficient ?? 0n, rising };
}

function powerOf(base: Polynomial, exponent: Polynomial): Polynomial {
  const { offset, rising } = risingParts(exponent);
  const value = integerIn(base);
  if (rising.length === 0 && offset >= 0n) {
    if (value !== null) return integer(power(value, offset));
    if (offset > MOST_FACTORS) throw new UnrulyTerm();
    return Array.from({ length: Number(offset) }, () => base).reduce(multiply, integer(1n));
  }
  if (value === 1n) return base;
  if (value !== null && value > 1n) {
    const scale = power(value, abs(offset));
    return rising
      .map(({ coefficient, factors }) =>
        single(apply(number(power(value, coefficient)), "^", productOf(factors))),
      )
      .reduce(multiply, offset < 0n ? { ...integer(1n), denominator: scale } : integer(scale));
  }
  // 0⁰ > 0¹, so a base that can be 0 is allowed only in nⁿ.
  const [left, right] = [termOf(base), termOf(exponent)];
  if (offset < 0n || (risingParts(base).offset < 1n && keyOf(left) !== keyOf(right))) throw new UnrulyTerm();
  return single(apply(left, "^", right));
}

function factorialOf(argument: Polynomial): Polynomial {
  const { offset, rising } = risingParts(argument);
  if (rising.length === 0 && offset >= 0n) return integer(factorial(offset));
  if (offset <= 0n || offset > 4n) return single({ type: "factorial", inner: termOf(argument) });
  return multiply(argument, factorialOf(add(argument, integer(-1n))));
}
