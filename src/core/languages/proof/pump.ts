import { and, between, type Formula } from "../../arithmetic/formula.ts";
import { variable } from "../../arithmetic/linear.ts";
import { expand, integerIn, productOf, simplified } from "../../arithmetic/polynomial.ts";
import { apply, keyOf, named, namesIn, number, substitute, type Term } from "../../arithmetic/term.ts";
import type { Word } from "../../word.ts";
import { lengthOf } from "../set.ts";
import { type FlatWord, isConcrete, joined, overhang, repeated, sizeOf, writtenOut } from "../stretch.ts";
import type { Bound, Setting } from "./setting.ts";
import type { SplitFamily } from "./splits.ts";
import type { Pumping } from "./verdict.ts";

/** The names by which a choice of i knows the lengths, whatever letters the course uses. */
export const LENGTHS = { z: lengthOf("z"), u: lengthOf("u"), v: lengthOf("v"), w: lengthOf("w") } as const;

const MOST_COPIES = 20n;

export interface Pumped extends Pumping {
  /** The points of the split's cell, with what is known of the new monomials. */
  readonly where: Formula;
  /** From which n on i is a natural number. */
  readonly bound: Bound;
}

/** uvⁱw for a whole family. Null when that is no flat word, or when i is not sure to be a natural number. */
export function pump(setting: Setting, split: SplitFamily, i: Term): Pumped | null {
  const { u, v, w, cell } = split;
  const sizes = new Map(
    Object.entries({ z: setting.z, u, v, w }).map(([name, word]) => [
      lengthOf(name),
      setting.termOf(sizeOf(word)),
    ]),
  );
  const dividends: Term[] = [];
  const total = substitute(timesLength(i, dividends), sizes);
  const times = dividends.length === 0 ? integerIn(expand(substitute(i, sizes))) : null;
  if (times !== null && times >= 0n && times <= MOST_COPIES) {
    const word = joined(u, ...Array.from({ length: Number(times) }, () => v), w);
    return { i, word, where: [cell], bound: { from: 0n, formula: [], excused: [] } };
  }
  const base = baseOf(v);
  const whole =
    dividends.length > 0
      ? dividesFrom(
          setting,
          dividends.map((term) => substitute(term, sizes)),
        )
      : 0n;
  const rest = substitute(withoutQuotients(i), sizes);
  if (!base || whole === null || expand(rest).denominator !== 1n) return null;
  const { form, where } = setting.natural(apply(total, "/", number(base.length)));
  const known = and([cell], ...productBounds(setting, split), between(whole, setting.n, null));
  // i·|v| has the sign of i, and is linear where i has |v| as a denominator.
  const sign = setting.linearizer.fractionOf(dividends.length > 0 ? total : rest);
  const bound = setting.bound([
    ...and(known, between(null, sign.form, -1n)),
    ...and([cell], between(null, setting.n, whole - 1n)),
  ]);
  return bound && { i, word: joined(u, repeated(base, form), w), where: and(known, where), bound };
}

/** A fixed word of which v is a power, so that vⁱ is flat for any i. */
export function baseOf(v: FlatWord): Word | null {
  if (isConcrete(v)) return writtenOut(v);
  return v.length === 1 && overhang(v[0]).length === 0 ? v[0].period : null;
}

/** x for a term x/|v| or x/(c·|v|). */
function dividendOf(term: Term): Term | null {
  if (term.type !== "/" || !namesIn(term.right).includes(LENGTHS.v)) return null;
  const factor = simplified(substitute(term.right, new Map([[LENGTHS.v, number(1)]])));
  const isMultiple =
    keyOf(simplified(term.right)) === keyOf(simplified(apply(factor, "*", named(LENGTHS.v))));
  return isMultiple ? apply(term.left, "/", factor) : null;
}

/** i · |v|, with |v| cancelled where a summand of i is divided by it. Those dividends are collected. */
function timesLength(i: Term, dividends: Term[]): Term {
  if (i.type === "+" || i.type === "-")
    return apply(timesLength(i.left, dividends), i.type, timesLength(i.right, dividends));
  const dividend = dividendOf(i);
  if (dividend) dividends.push(dividend);
  return dividend ?? apply(i, "*", named(LENGTHS.v));
}

function withoutQuotients(i: Term): Term {
  if (i.type === "+" || i.type === "-")
    return apply(withoutQuotients(i.left), i.type, withoutQuotients(i.right));
  return dividendOf(i) ? number(0) : i;
}

/** From which n on |v| ≤ n divides these multiples of n!/c: n! has the factors |v| and c, or c and 2c. */
function dividesFrom({ word }: Setting, dividends: readonly Term[]): bigint | null {
  let from = 0n;
  for (const { monomials, denominator } of dividends.map(expand)) {
    const isFactorial = (factor: Term): boolean =>
      factor.type === "factorial" && keyOf(factor.inner) === word.parameter;
    if (!monomials.every(({ factors }) => factors.some(isFactorial))) return null;
    if (denominator > 1n && 2n * denominator > from) from = 2n * denominator;
  }
  return from;
}

/** l·x ≥ x unless l = 0. */
function productBounds({ linearizer, l }: Setting, { v }: SplitFamily): Formula[] {
  if (isConcrete(v)) return [];
  return [...linearizer.definitions].flatMap(([key, term]) => {
    const [{ factors }] = expand(term).monomials;
    const at = factors.findIndex((factor) => keyOf(factor) === l);
    if (at < 0) return [];
    return [
      [
        ...between(0n, variable(l), 0n),
        ...linearizer.relates(variable(key), "≥", productOf(factors.toSpliced(at, 1))),
      ],
    ];
  });
}
