import { attempt } from "../../arithmetic/effort.ts";
import { type Cell, type Constraint, type Formula, TRUE, variablesOf } from "../../arithmetic/formula.ts";
import { growthsIn } from "../../arithmetic/growth.ts";
import { variable } from "../../arithmetic/linear.ts";
import { simplified } from "../../arithmetic/polynomial.ts";
import { feasible, project, without } from "../../arithmetic/project.ts";
import { definitionsIn } from "../../arithmetic/search.ts";
import {
  apply,
  type Bindings,
  keyOf,
  named,
  namesIn,
  number,
  substitute,
  subtermsOf,
  type Term,
  termsOf,
} from "../../arithmetic/term.ts";
import { parses } from "../membership.ts";
import { forcedValue } from "../objection.ts";
import { exponentsOf } from "../set.ts";
import type { FlatWord } from "../stretch.ts";
import type { Bound, Setting } from "./setting.ts";

/** Points at which a family is surely in the language, if the variables in monomials are given these values. */
export interface Witness {
  readonly where: Formula;
  readonly values: Bindings;
}

const MOST_GUESSES = 150;

/**
 * Linear clauses need no values, and are covered exactly. For a^(k²) and the like, k is tried at the terms that
 * the word itself is made of; a monomial of the language then becomes one of the word.
 */
export function witnessesFor(setting: Setting, word: FlatWord, given: Formula): Witness[] {
  const own = new Set(word.flatMap(({ length }) => [...length.coefficients.keys()]));
  const keeps = (name: string): boolean => own.has(name) || setting.owns(name);
  return given.flatMap((start) =>
    [...parses(setting.inner, word, start)].flatMap(({ cell, shape }) => {
      const definitions = definitionsIn(cell, shape.definitions);
      return guesses(setting, cell, namesIn(...definitions.values())).flatMap((values) => {
        const pinned = [
          ...values,
          ...[...definitions].map(([key, term]) => [key, substitute(term, values)] as const),
        ];
        const where = attempt(Infinity, () =>
          feasible(
            [cell],
            ...pinned.map(([key, term]) => setting.linearizer.relates(variable(key), "=", term)),
          ),
        );
        return where?.length ? [{ where: project(where, keeps), values }] : [];
      });
    }),
  );
}

function guesses(setting: Setting, cell: Cell, names: readonly string[]): Bindings[] {
  if (names.length === 0) return [new Map()];
  const { pattern, condition, parameter } = setting.word;
  const n = named(parameter);
  const parts = [n, ...[...exponentsOf(pattern), ...termsOf(condition)].flatMap(subtermsOf)];
  const roots = [
    apply(n, "*", number(2)),
    apply(n, "+", number(1)),
    apply(n, "*", n),
    apply(number(2), "^", n),
  ];
  const terms = [...parts, ...[0, 1, 2, 3].map(number), ...roots];
  const pool = [...new Map(terms.map(simplified).map((term) => [keyOf(term), term])).values()];
  const own = new Set([...variablesOf(cell)].filter((name) => setting.owns(name)));
  return names.reduce<Bindings[]>(
    (all, name) => {
      const forced = forcedValue([cell], name, own);
      const options: Term[] = forced ? [setting.termOf(forced)] : pool;
      return all
        .flatMap((values) => options.map((term) => new Map(values).set(name, term)))
        .slice(0, MOST_GUESSES);
    },
    [new Map()],
  );
}

/** That z is in the language for all large n, with the values that make it so where one choice does. */
export function membershipOfWord(setting: Setting): { bound: Bound; values: Bindings } | null {
  const witnesses = witnessesFor(setting, setting.z, setting.given);
  const singles = witnesses.filter(({ values }) => values.size > 0);
  for (const { where, values } of [
    ...singles,
    { where: witnesses.flatMap(({ where }) => where), values: singles[0]?.values ?? new Map() },
  ]) {
    const bound = setting.bound(without(setting.given, where));
    if (bound) return { bound, values };
  }
  return null;
}

/** That for all large n the word's variables have values. */
export function existenceOfWord(setting: Setting): Bound | null {
  const { definitions } = setting.linearizer;
  const growths = growthsIn(definitions, setting.word.parameter);
  const provided = setting.choices.flatMap((cell) => {
    const open = new Map([...definitionsIn(cell, definitions)].filter(([key]) => !growths.has(key)));
    const chosen = namesIn(...open.values());
    if (chosen.includes(setting.word.parameter)) return [];
    const shadows = project([cell], (name) => growths.has(name) || open.has(name) || chosen.includes(name));
    return shadows.filter((shadow) =>
      shadow.every((constraint) => isMetByLargeValues(constraint, chosen, open)),
    );
  });
  return setting.bound(
    without(
      TRUE,
      project(provided, (name) => growths.has(name)),
    ),
  );
}

/** Chosen variables can be as large as we like, and by Euclid prime as well. Their monomials grow with them. */
function isMetByLargeValues(constraint: Constraint, chosen: readonly string[], monomials: Bindings): boolean {
  const involved = [...constraint.form.coefficients].filter(
    ([name]) => chosen.includes(name) || monomials.has(name),
  );
  return involved.every(([name, sign]) => {
    const term = monomials.get(name);
    if (constraint.type !== "bounds") return false;
    if (term?.type !== "prime") return (sign > 0n ? constraint.high : constraint.low) === null;
    return term.inner.type === "variable" && constraint.form.coefficients.size === 1 && constraint.low === 1n;
  });
}
