import { and, equal, equationsOf, type Formula, variablesOf } from "../arithmetic/formula.ts";
import { coefficientOf, type Linear, plus, variable } from "../arithmetic/linear.ts";
import { Linearizer } from "../arithmetic/linearize.ts";
import { implies, project } from "../arithmetic/project.ts";
import {
  allOf,
  type Bindings,
  type Condition,
  conjunctsOf,
  named,
  namesIn,
  type Term,
} from "../arithmetic/term.ts";
import { matches } from "./match.ts";
import { type Clause, isHidden, numberVariables } from "./set.ts";
import { countersMet, type Shape } from "./shape.ts";
import { type FlatWord, sizeOf } from "./stretch.ts";

/** Why a clause does not yield a word. */
export interface Objection {
  readonly clause: Clause;
  /** False when the word does not fit the pattern, whatever the exponents. */
  readonly fits: boolean;
  /** The exponents, lengths and counts that have the same value however the word is read. */
  readonly forced: readonly { readonly term: Term; readonly value: Linear }[];
  /** The part of the condition that then fails, or null when the exponents alone cannot be met. */
  readonly broken: Condition | null;
}

/** Whether a formula has no solution that obeys the definitions. It may err only by saying no. */
type Refuter = (formula: Formula, definitions: Bindings) => boolean;

/** For a word, or a family at the points of a formula, that is known not to be among the clause's words. */
export function objectionTo(shape: Shape, word: FlatWord, given: Formula, refutes: Refuter): Objection {
  const { clause, counters } = shape;
  const readings = given.flatMap((start) => [...matches(shape, word, start)]).map(({ cell }) => cell);
  if (readings.length === 0) return { clause, fits: false, forced: [], broken: null };
  const own = new Set([
    ...variablesOf(given.flat()),
    ...word.flatMap((one) => [...sizeOf([one]).coefficients.keys()]),
  ]);
  const measures = numberVariables(clause).filter((name) => /^[|#]/.test(name));
  const forced = [...counters, ...measures.map((name) => [name, named(name)] as const)].flatMap(
    ([name, term]) => {
      const value = namesIn(term).some(isHidden) ? undefined : forcedValue(readings, name, own);
      return value ? [{ term, value }] : [];
    },
  );
  const fails = (condition: Condition): boolean => {
    const linearizer = new Linearizer();
    return refutes(
      and(readings, linearizer.formulaOf(allOf([countersMet(counters), condition]))),
      linearizer.definitions,
    );
  };
  const parts = conjunctsOf(clause.condition);
  const broken = parts.length === 0 || fails(allOf([])) ? null : (parts.find(fails) ?? clause.condition);
  return { clause, fits: true, forced, broken };
}

/** A form in the word's own variables that a variable equals throughout a formula. */
export function forcedValue(formula: Formula, name: string, own: ReadonlySet<string>): Linear | undefined {
  const [first = []] = project(formula.slice(0, 1), (other) => other === name || own.has(other));
  return equationsOf(first)
    .filter((equation) => coefficientOf(equation, name) ** 2n === 1n)
    .map((equation) => plus(variable(name), equation, -coefficientOf(equation, name)))
    .find((value) => implies(formula, equal(variable(name), value)));
}
