import {
  and,
  atLeast,
  between,
  divides,
  equal,
  FALSE,
  type Formula,
  greater,
  TRUE,
  unequal,
} from "./formula.ts";
import { constant, type Linear, minus, ONE, plus, scaled, sumOf, variable, ZERO } from "./linear.ts";
import { expand, integerIn, productOf, simplified } from "./polynomial.ts";
import {
  allOf,
  apply,
  type Condition,
  comparison,
  keyOf,
  named,
  number,
  type Property,
  type Relation,
  subtermsOf,
  type Term,
} from "./term.ts";

const OPPOSITE: Readonly<Record<Relation, Relation>> = {
  "=": "≠",
  "≠": "=",
  "<": "≥",
  "≥": "<",
  ">": "≤",
  "≤": ">",
};

const RELATIONS: Readonly<Record<Relation, (left: Linear, right: Linear) => Formula>> = {
  "=": equal,
  "≠": unequal,
  ">": greater,
  "≥": atLeast,
  "<": (left, right) => greater(right, left),
  "≤": (left, right) => atLeast(right, left),
};

/** A term as form / denominator, at the points where it is defined. */
interface Fraction {
  readonly form: Linear;
  readonly denominator: bigint;
  readonly defined: Formula;
}

/**
 * Turns conditions into linear formulas. A monomial such as k² or 2ᵏ becomes a variable of its own, whose
 * meaning is kept in `definitions`. So a formula has all the true solutions, and without definitions no others.
 */
export class Linearizer {
  readonly definitions = new Map<string, Term>();

  /** A comparison with an undefined side, such as (−1)! or n mod 0, is false, and so is its opposite. */
  formulaOf(condition: Condition, holds = true): Formula {
    switch (condition.type) {
      case "compare": {
        const { form, defined } = this.fractionOf(apply(condition.left, "-", condition.right));
        return and(defined, RELATIONS[holds ? condition.relation : OPPOSITE[condition.relation]](form, ZERO));
      }
      case "is":
        return this.formulaOf(spelledOut(condition.property, condition.term, holds));
      case "flag":
        return equal(variable(condition.name), holds ? ONE : ZERO);
      case "not":
        return this.formulaOf(condition.inner, !holds);
      default: {
        const parts = condition.parts.map((part) => this.formulaOf(part, holds));
        return (condition.type === "and") === holds ? and(...parts) : parts.flat();
      }
    }
  }

  /** That a form stands in a relation to a term. */
  relates(left: Linear, relation: Relation, term: Term): Formula {
    const { form, denominator, defined } = this.fractionOf(term);
    return and(defined, RELATIONS[relation](scaled(left, denominator), form));
  }

  fractionOf(term: Term): Fraction {
    const { monomials, denominator } = expand(term);
    const summands = monomials.map(({ coefficient, factors }) =>
      scaled(this.monomialOf(factors), coefficient),
    );
    // Multiplying out may cancel a factor, but not the need for it to be defined.
    const defined = and(...subtermsOf(term).map((part) => this.meaningOf(part)));
    return { form: sumOf(summands), denominator, defined };
  }

  /** The term that a form stands for. */
  termOf(form: Linear): Term {
    const summands = [...form.coefficients].map(([name, coefficient]) =>
      apply(number(coefficient), "*", this.definitions.get(name) ?? named(name)),
    );
    return simplified(summands.reduce((sum, summand) => apply(sum, "+", summand), number(form.constant)));
  }

  private monomialOf(factors: readonly Term[]): Linear {
    if (factors.length === 0) return ONE;
    // Remainders and absolute values are variables that `meaningOf` pins down.
    const term = productOf(
      factors.map((one) => (one.type === "mod" || one.type === "abs" ? named(keyOf(one)) : one)),
    );
    if (term.type !== "variable") this.definitions.set(keyOf(term), term);
    return variable(keyOf(term));
  }

  private meaningOf(term: Term): Formula {
    if (term.type === "factorial") return this.relates(ZERO, "≤", term.inner);
    if (term.type !== "mod" && term.type !== "abs") return TRUE;
    const expanded = expand(term);
    if (integerIn(expanded) !== null) return TRUE;
    const value = this.monomialOf(expanded.monomials[0].factors);
    if (!("left" in term))
      return [1n, -1n].flatMap((sign) => this.relates(scaled(value, sign), "=", term.inner));
    const modulus = integerIn(expand(term.right));
    const rest = minus(this.fractionOf(term.left).form, value);
    if (modulus !== null)
      return modulus > 0n ? and(between(0n, value, modulus - 1n), divides(modulus, rest)) : FALSE;
    const multiple = apply(term.right, "*", named(`quotient${keyOf(simplified(term))}`));
    return and(
      this.relates(plus(value, constant(1)), "≤", term.right),
      [1n, -1n].flatMap((sign) => this.relates(scaled(rest, sign), "=", multiple)),
    );
  }
}

/** A property, or its opposite, in comparisons. The helper variables are chosen like any others. */
function spelledOut(property: Property, term: Term, holds: boolean): Condition {
  const either = (...parts: Condition[]): Condition => ({ type: "or", parts });
  const prime = (value: number): Condition => comparison({ type: "prime", inner: term }, "=", number(value));
  const small = comparison(term, "<", number(2));
  const large = comparison(term, "≥", number(2));
  const root = named(`${property}(${keyOf(term)})`);
  const member = (index: Term): Term =>
    property === "square" ? apply(index, "^", number(2)) : apply(number(2), "^", index);
  switch (property) {
    case "even":
    case "odd":
      return comparison(apply(term, "mod", number(2)), "=", number((property === "even") === holds ? 0 : 1));
    case "prime":
      return holds ? allOf([large, prime(1)]) : prime(0);
    case "composite":
      return holds ? allOf([large, prime(0)]) : either(small, prime(1));
    default:
      if (holds) return comparison(term, "=", member(root));
      return either(
        comparison(term, "<", member(number(0))),
        allOf([
          comparison(member(root), "<", term),
          comparison(term, "<", member(apply(root, "+", number(1)))),
        ]),
      );
  }
}
