import { spend } from "../../arithmetic/effort.ts";
import { and, between, equal, type Formula } from "../../arithmetic/formula.ts";
import { constant, variable } from "../../arithmetic/linear.ts";
import { Linearizer } from "../../arithmetic/linearize.ts";
import { enclose } from "../../arithmetic/search.ts";
import { named } from "../../arithmetic/term.ts";
import type { Alphabet, Word } from "../../word.ts";
import { type Clause, countOf, factorsOf, lengthOf, literal, type Pattern, withWord } from "../set.ts";
import { countersMet, foreignCountsAreZero, piecesOf } from "../shape.ts";
import { type Sketch, sketchOf } from "./sketch.ts";

/** Sketches of a part of a language, and of a language that holds all of it. */
export interface Bounds {
  readonly lower: readonly Sketch[];
  readonly upper: readonly Sketch[];
}

/**
 * A word variable that stands twice cannot be sketched. So it is spelled out while it is shorter than 2 · depth,
 * and beyond that the upper bound keeps only its ends. Null when a power has a variable in its base.
 */
export function boundsOf(clause: Clause, depth: number): Bounds | null {
  const lower: Sketch[] = [];
  const upper: Sketch[] = [];
  const visit = (variant: Clause, known: Formula, exact: boolean): boolean => {
    spend(100);
    const { pattern, domains } = variant;
    const { pieces, counters } = piecesOf(pattern);
    const names = pattern.flatMap((factor) => (factor.type === "word" ? [factor.name] : []));
    const inPower = pattern.some(
      (factor) => factor.type === "power" && factorsOf(factor.base).some(({ type }) => type === "word"),
    );
    if (inPower || pieces.some(({ type }) => type === "loop")) return false;
    const twice = names.find((name, at) => names.indexOf(name) < at);
    if (twice === undefined) {
      const linearizer = new Linearizer();
      const demands = and(
        known,
        linearizer.formulaOf(countersMet(counters)),
        linearizer.formulaOf(clause.condition),
      );
      const { inner, outer } = enclose(demands, linearizer.definitions);
      if (exact) lower.push(sketchOf(variant, pieces, inner));
      upper.push(sketchOf(variant, pieces, outer));
      return true;
    }
    const symbols = domains.get(twice) ?? [];
    const length = variable(lengthOf(twice));
    const counted = (word: Word): Formula[] =>
      symbols.map((symbol) =>
        equal(variable(countOf(symbol, twice)), constant(word.filter((one) => one === symbol).length)),
      );
    if (symbols.length === 1) {
      const power: Pattern = [{ type: "power", base: literal(symbols), exponent: named(lengthOf(twice)) }];
      return visit(
        { ...variant, pattern: withWord(pattern, twice, power) },
        and(known, equal(variable(countOf(symbols[0], twice)), length)),
        exact,
      );
    }
    return wordsUpTo(symbols, 2 * depth).every((word) => {
      if (word.length === 2 * depth)
        return visit(
          withEnds(variant, twice, word),
          and(known, between(BigInt(word.length), length, null)),
          false,
        );
      const spelled = { ...variant, pattern: withWord(pattern, twice, literal(word)) };
      return visit(spelled, and(known, equal(length, constant(word.length)), ...counted(word)), exact);
    });
  };
  return visit(clause, foreignCountsAreZero(clause), true) ? { lower, upper } : null;
}

function wordsUpTo(symbols: Alphabet, length: number): Word[] {
  const words: Word[] = [[]];
  for (const word of words) {
    spend();
    if (word.length < length) words.push(...symbols.map((symbol) => [...word, symbol]));
  }
  return words;
}

/** Each place of the variable gets a middle of its own, between the two halves of `ends`. */
function withEnds(clause: Clause, name: string, ends: Word): Clause {
  const domains = new Map(clause.domains);
  const [front, back] = [ends.slice(0, ends.length / 2), ends.slice(ends.length / 2)].map(literal);
  const pattern = clause.pattern.flatMap((factor) => {
    const middle = `${name}?${domains.size}`;
    domains.set(middle, clause.domains.get(name) ?? []);
    return withWord([factor], name, [...front, { type: "word", name: middle, reversed: false }, ...back]);
  });
  return { ...clause, pattern, domains };
}
