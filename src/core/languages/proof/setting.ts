import { and, atLeast, between, type Formula, greater, variablesOf } from "../../arithmetic/formula.ts";
import { growthOf, growthsIn, solutionsIn } from "../../arithmetic/growth.ts";
import { max } from "../../arithmetic/integers.ts";
import { constant, type Linear, plus, variable, ZERO } from "../../arithmetic/linear.ts";
import { Linearizer } from "../../arithmetic/linearize.ts";
import { expand, type Monomial, termOf } from "../../arithmetic/polynomial.ts";
import { endOf, type Progression, progressionsOf } from "../../arithmetic/progressions.ts";
import { feasible, project } from "../../arithmetic/project.ts";
import { named, namesIn, substitute, type Term } from "../../arithmetic/term.ts";
import { LimitError } from "../../limits.ts";
import type { SetLanguage } from "../set.ts";
import { flatWordOf, piecesOf, type Shape, shapeOf } from "../shape.ts";
import type { FlatWord } from "../stretch.ts";
import { variablesOfPattern, type WordPattern } from "../word-pattern.ts";
import { freshLetter, lettersIn, renamed } from "./rename.ts";
import type { Obligation } from "./verdict.ts";

/** Sets that a language lies between. For one in set notation both are the language itself. */
export interface Sandwich {
  readonly inner: SetLanguage;
  readonly outer: SetLanguage;
}

/** That a formula has no solution with n ≥ `from`, and the linear part of the reason. */
export interface Bound extends Obligation {
  readonly from: bigint;
}

/** What a pumping argument is about: the language, and the word z as a family in n. */
export class Setting {
  readonly n: Linear;
  readonly language: SetLanguage;
  readonly inner: readonly Shape[];
  readonly outer: readonly Shape[];
  readonly z: FlatWord;
  /** The values of the word's variables that make z a word and meet its condition. */
  readonly choices: Formula;
  /** The same, with what is known of the monomials. */
  readonly given: Formula;
  /** The variables that count the periods before v and in v. */
  readonly j: string;
  readonly l: string;
  /** Defines the monomials in the word's variables. */
  readonly linearizer = new Linearizer();
  private readonly own: ReadonlySet<string>;
  /** Variables that stand for a term with a denominator. */
  private readonly quotients = new Map<string, Term>();

  /** `letters` are those that the proof's text uses for its words and for i. */
  constructor(
    { inner, outer }: Sandwich,
    readonly word: WordPattern,
    letters: readonly string[],
  ) {
    const reserved = [...letters, ...variablesOfPattern(word)];
    this.n = variable(word.parameter);
    this.language = renamed(outer, reserved);
    const part = renamed(inner, reserved);
    this.outer = this.language.clauses.map(shapeOf);
    this.inner = inner === outer ? this.outer : part.clauses.map(shapeOf);
    const taken = [...reserved, ...lettersIn(this.language), ...lettersIn(part)];
    this.l = freshLetter("lmrst", taken);
    this.j = freshLetter("jhrst", [...taken, this.l]);

    const { pieces, counters } = piecesOf(word.pattern);
    const flat = flatWordOf(pieces);
    if (!flat) throw new LimitError("nesting");
    const exponents = new Map([...counters].map(([counter, term]) => [counter, this.natural(term)]));
    this.z = flat.map(({ period, length }) => ({
      period,
      length: [...length.coefficients].reduce(
        (sum, [counter, times]) => plus(sum, exponents.get(counter)?.form ?? ZERO, times),
        constant(length.constant),
      ),
    }));
    this.choices = and(
      this.linearizer.formulaOf(word.condition),
      ...[...exponents.values()].map(({ where }) => where),
    );
    this.given = feasible(this.choices, ...this.lowerBounds());
    this.own = new Set([this.j, this.l, ...variablesOfPattern(word), ...variablesOf(this.given.flat())]);
  }

  /** A term as a form with integer coefficients, and the points at which it is a natural number. */
  natural(term: Term): { form: Linear; where: Formula } {
    const { form, denominator, defined } = this.linearizer.fractionOf(term);
    if (denominator === 1n) return { form, where: and(defined, atLeast(form, ZERO)) };
    const name = `fraction ${this.quotients.size}`;
    this.quotients.set(name, term);
    return { form: variable(name), where: this.linearizer.relates(variable(name), "=", term) };
  }

  /** What depends on the split comes last, as in n + l. */
  termOf(form: Linear): Term {
    const polynomial = expand(substitute(this.linearizer.termOf(form), this.quotients));
    const rank = ({ factors }: Monomial): number =>
      Number(namesIn(...factors).some((name) => name === this.j || name === this.l));
    return termOf({ ...polynomial, monomials: polynomial.monomials.toSorted((x, y) => rank(x) - rank(y)) });
  }

  /** Whether a variable belongs to the word or its split, and not to the language. */
  owns(name: string): boolean {
    return this.own.has(name) || this.linearizer.definitions.has(name) || this.quotients.has(name);
  }

  /** All the n for which a formula has a solution. Where a monomial is not a function of n, there may be more. */
  sizesIn(formula: Formula): { sizes: Progression[]; nonlinear: Formula } {
    const { parameter } = this.word;
    const growths = growthsIn(this.linearizer.definitions, parameter);
    const shadows = project(formula, (name) => growths.has(name));
    const nonlinear = shadows.filter((cell) => [...variablesOf(cell)].some((name) => name !== parameter));
    const sizes = shadows.flatMap(
      (cell) => (nonlinear.includes(cell) && solutionsIn(cell, growths)) || progressionsOf([cell], parameter),
    );
    return { sizes, nonlinear };
  }

  /** Null when the formula may have solutions for ever larger n. */
  bound(formula: Formula): Bound | null {
    const { sizes, nonlinear } = this.sizesIn(formula);
    const from = endOf(sizes);
    return from === null
      ? null
      : { from, formula, excused: [...greater(constant(from), this.n), ...nonlinear] };
  }

  /** Bounds for all the formulas, or null. */
  bounds(...formulas: Formula[]): Bound[] | null {
    const bounds: Bound[] = [];
    for (const formula of formulas) {
      const bound = this.bound(formula);
      if (!bound) return null;
      bounds.push(bound);
    }
    return bounds;
  }

  from(bounds: readonly Bound[]): Formula {
    return between(latest(bounds), this.n, null);
  }

  /** m², 2ᵗ and t! are at least m or t. For functions of n more is known, but for the others this must do. */
  private lowerBounds(): Formula[] {
    return [...this.linearizer.definitions].flatMap(([key, term]) => {
      if (growthOf(term, this.word.parameter)) return [];
      const isExponential = term.type === "^" && term.left.type === "number";
      const below =
        term.type === "factorial"
          ? [term.inner]
          : isExponential
            ? [term.right]
            : namesIn(term)
                .filter((name) => growthOf(term, name))
                .map(named);
      return below.map((part) => this.linearizer.relates(variable(key), "≥", part));
    });
  }
}

export function latest(bounds: readonly Bound[]): bigint {
  return max(0n, ...bounds.map(({ from }) => from));
}
