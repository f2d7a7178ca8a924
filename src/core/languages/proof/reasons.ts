import { and, between, type Formula, variablesOf } from "../../arithmetic/formula.ts";
import { constant, type Linear, variable } from "../../arithmetic/linear.ts";
import { Linearizer } from "../../arithmetic/linearize.ts";
import { simplified } from "../../arithmetic/polynomial.ts";
import { feasible, implies, isSatisfiable } from "../../arithmetic/project.ts";
import { definitionsIn } from "../../arithmetic/search.ts";
import {
  apply,
  type Bindings,
  named,
  namesIn,
  number,
  substitute,
  type Term,
  termsOf,
} from "../../arithmetic/term.ts";
import { type Parse, parses } from "../membership.ts";
import { forcedValue, objectionTo } from "../objection.ts";
import { exponentsOf } from "../set.ts";
import { withGaps } from "./gaps.ts";
import type { Pumped } from "./pump.ts";
import { type Bound, latest, type Setting } from "./setting.ts";
import type { Reason } from "./verdict.ts";

/** That a pumped family leaves the language for all large n. The reason is put into words only for the one chosen. */
export interface Exclusion {
  readonly bounds: readonly Bound[];
  reason(from: bigint): Reason;
}

export function parsesOf(setting: Setting, { word, where }: Pick<Pumped, "word" | "where">): Parse[] {
  return where
    .flatMap((start) => [...parses(setting.outer, word, start)])
    .filter(({ cell }) => isSatisfiable(cell));
}

/** By linear arithmetic alone, else as a product that should be prime, else by a gap. */
export function exclusionOf(setting: Setting, pumped: Pumped, witness: Bindings): Exclusion | null {
  const all = parsesOf(setting, pumped);
  const objections = (from: bigint): Reason => objectionsTo(setting, pumped, from);
  const linear = setting.bounds(all.map(({ cell }) => cell));
  if (linear) return { bounds: linear, reason: objections };
  if (all.every(({ cell, shape }) => definitionsIn(cell, shape.definitions).size === 0)) return null;
  const composite = asProduct(setting, all, witness);
  if (composite) return composite;
  const bounds = setting.bounds(all.flatMap((parse) => withGaps(setting, parse, witness)));
  return bounds && { bounds, reason: (from) => namedGap(setting, all, witness, from) ?? objections(from) };
}

function objectionsTo(setting: Setting, { word, where }: Pumped, from: bigint): Reason {
  const large = feasible(where, between(from, setting.n, null));
  const refutes = (formula: Formula): boolean => (setting.bound(formula)?.from ?? from + 1n) <= from;
  return {
    type: "objections",
    objections: setting.outer.map((shape) => objectionTo(shape, word, large, refutes)),
  };
}

/** The value that a term of the language has in all of some cells, in the word's variables. */
function valueIn(setting: Setting, cells: Formula, term: Term): Linear | undefined {
  const own = new Set([...variablesOf(cells.flat())].filter((name) => setting.owns(name)));
  return forcedValue(feasible(cells, new Linearizer().relates(variable("value"), "=", term)), "value", own);
}

const MOST_FACTOR = 6;

/** With i = p + 1 the prime p becomes p + p·l = p·(1 + l), and both factors are at least 2. */
function asProduct(setting: Setting, all: readonly Parse[], witness: Bindings): Exclusion | null {
  const { linearizer } = setting;
  const cells = all.map(({ cell }) => cell);
  for (const [flag, test] of all[0].shape.definitions) {
    if (test.type !== "prime" || !implies(cells, between(1n, variable(flag), 1n))) continue;
    const value = valueIn(setting, cells, test.inner);
    if (!value || !namesIn(test).every((name) => witness.has(name))) continue;
    const prime = simplified(substitute(test.inner, witness));
    for (const factors of factorings(setting, prime)) {
      const doubts = [
        linearizer.relates(value, "≠", apply(factors[0], "*", factors[1])),
        ...factors.map((factor) => linearizer.relates(constant(2), ">", factor)),
      ];
      const bounds = setting.bounds(...doubts.map((doubt) => and(cells, doubt)));
      if (bounds) return { bounds, reason: () => ({ type: "composite", term: test.inner, value, factors }) };
    }
  }
  return null;
}

/** p·(1 + c·l) for i = c·p + 1, (p − l)·(1 + l) for i = p − l, and c·p for a fixed v. */
function factorings({ l }: Setting, prime: Term): [Term, Term][] {
  const onePlus = (term: Term): Term => apply(number(1), "+", simplified(term));
  const multiples = Array.from({ length: MOST_FACTOR }, (_, at) => number(at + 1));
  return [
    ...multiples.map((times): [Term, Term] => [prime, onePlus(apply(times, "*", named(l)))]),
    [simplified(apply(prime, "-", named(l))), onePlus(named(l))],
    ...multiples.map((times): [Term, Term] => [prime, simplified(onePlus(times))]),
  ];
}

/** The two values of a term between which the pumped word falls, where it comes down to that. */
function namedGap(setting: Setting, all: readonly Parse[], witness: Bindings, from: bigint): Reason | null {
  const [{ shape }] = all;
  const cells = feasible(
    all.map(({ cell }) => cell),
    between(from, setting.n, null),
  );
  if (setting.outer.length > 1 || cells.length === 0) return null;
  for (const term of [
    ...exponentsOf(shape.clause.pattern),
    ...termsOf(shape.clause.condition),
    ...shape.definitions.values(),
  ]) {
    const [name, ...others] = namesIn(term);
    const index = witness.get(name);
    const value =
      index && others.length === 0 && term.type !== "variable" ? valueIn(setting, cells, term) : undefined;
    if (!index || !value) continue;
    const at = (offset: number): Term =>
      substitute(term, new Map([[name, simplified(apply(index, "+", number(offset)))]]));
    for (const [below, above] of [
      [at(0), at(1)],
      [at(-1), at(0)],
    ]) {
      const outside = [
        setting.linearizer.relates(value, "≤", below),
        setting.linearizer.relates(value, "≥", above),
      ];
      const bounds = setting.bounds(...outside.map((formula) => and(cells, formula)));
      if (bounds && latest(bounds) <= from) return { type: "gap", term, value, below, above };
    }
  }
  return null;
}
