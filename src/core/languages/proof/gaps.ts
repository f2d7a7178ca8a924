import { type Cell, type Formula, inequalitiesOf, TRUE } from "../../arithmetic/formula.ts";
import { growthsIn, solutionsIn, valuesAt } from "../../arithmetic/growth.ts";
import { max } from "../../arithmetic/integers.ts";
import {
  constant,
  keyOfForm,
  type Linear,
  partOf,
  scaled,
  valueAt,
  variable,
} from "../../arithmetic/linear.ts";
import { Linearizer } from "../../arithmetic/linearize.ts";
import { endOf } from "../../arithmetic/progressions.ts";
import { feasible, not } from "../../arithmetic/project.ts";
import { definitionsIn } from "../../arithmetic/search.ts";
import {
  apply,
  type Bindings,
  named,
  namesIn,
  number,
  type Relation,
  substitute,
  type Term,
} from "../../arithmetic/term.ts";
import type { Parse } from "../membership.ts";
import type { Setting } from "./setting.ts";

/** A function of the language's variables. From `from` on it is at least as large as anywhere before. */
interface Rising {
  readonly form: Linear;
  readonly term: Term;
  readonly from: bigint;
}

type Side = -1 | 0 | 1;

/**
 * The gap argument. Each variable k in a monomial is below, at or above the value κ that it has for z, and a
 * rising f(k) is then at most f(κ − 1), equal to f(κ) or at least f(κ + 1). So f takes no value in between.
 */
export function withGaps(setting: Setting, { cell, shape }: Parse, witness: Bindings): Formula {
  const definitions = definitionsIn(cell, shape.definitions);
  const names = namesIn(...definitions.values()).filter((name) => witness.has(name));
  const functions = [
    ...[...definitions].map(([key, term]) => ({ form: variable(key), term, from: 0n })),
    ...names.flatMap((name) => risingParts(cell, definitions, name)),
  ].filter(({ term }) => namesIn(term).every((name) => names.includes(name)));
  const choices = names.reduce<Map<string, Side>[]>(
    (all, name) =>
      all.flatMap((sides) => ([-1, 0, 1] as const).map((side) => new Map(sides).set(name, side))),
    [new Map()],
  );
  return choices.flatMap((sides) => {
    const nearest = new Map(
      [...sides].map(([name, side]) => [name, apply(witness.get(name) as Term, "+", number(side))]),
    );
    const placed = [...sides].map(([name, side]) =>
      known(setting, variable(name), RELATION[side], nearest.get(name) as Term),
    );
    return feasible(
      [cell],
      ...placed,
      ...functions.map((rising) => lemmaOn(setting, rising, sides, nearest)),
    );
  });
}

const RELATION: Readonly<Record<Side, Relation>> = { [-1]: "≤", 0: "=", 1: "≥" };

/** A fact that is claimed only where its term is defined. */
function known({ linearizer }: Setting, form: Linear, relation: Relation, term: Term): Formula {
  return [...linearizer.relates(form, relation, term), ...not(linearizer.fractionOf(term).defined)];
}

function lemmaOn(
  setting: Setting,
  { form, term, from }: Rising,
  sides: ReadonlyMap<string, Side>,
  nearest: Bindings,
): Formula {
  const [side = 0, other] = new Set(namesIn(term).flatMap((name) => sides.get(name) || []));
  if (other || (side !== 0 && term.type === "prime")) return TRUE;
  const lemma = known(setting, form, RELATION[side], substitute(term, nearest));
  const [first] = namesIn(term).map((name) => nearest.get(name) as Term);
  const early = (bound: bigint): Formula => known(setting, constant(bound), ">", first);
  if (side < 0 && term.type === "factorial" && term.inner.type === "variable") {
    // (κ − 1)! is no function of n that we know the growth of, but it is at most half of κ!.
    return [
      ...known(setting, scaled(form, 2n), "≤", { type: "factorial", inner: apply(first, "+", number(1)) }),
      ...early(1n),
    ];
  }
  return from === 0n ? lemma : [...lemma, ...early(from)];
}

/** What a cell's constraints hold of one variable where that mixes signs, as k² − k does. */
function risingParts(cell: Cell, definitions: Bindings, name: string): Rising[] {
  const growths = growthsIn(definitions, name);
  const parts = inequalitiesOf(cell).flatMap((form) =>
    [1n, -1n].map((sign) =>
      scaled(
        partOf(form, (key) => growths.has(key)),
        sign,
      ),
    ),
  );
  const mixed = parts.filter(
    ({ coefficients }) => new Set([...coefficients.values()].map((value) => value > 0n)).size > 1,
  );
  return [...new Map(mixed.map((form) => [keyOfForm(form), form])).values()].flatMap((form) => {
    const own = new Linearizer();
    for (const [key, term] of definitions) own.definitions.set(key, term);
    const term = own.termOf(form);
    const falls = own.relates(
      form,
      ">",
      substitute(term, new Map([[name, apply(named(name), "+", number(1))]])),
    );
    const dips = falls.map((where) => solutionsIn(where, growthsIn(own.definitions, name)));
    let from = dips.every((one) => one !== null) ? endOf(dips.flat()) : null;
    if (from === null) return [];
    const at = (k: bigint): bigint => valueAt(form, valuesAt(growths, k));
    const peak = max(at(0n), ...Array.from({ length: Number(from) }, (_, k) => at(BigInt(k))));
    while (at(from) < peak) from++;
    return [{ form, term, from }];
  });
}
