import { spend } from "../arithmetic/effort.ts";
import { and, equal, type Formula } from "../arithmetic/formula.ts";
import { constant, sumOf, variable, ZERO } from "../arithmetic/linear.ts";
import { Linearizer } from "../arithmetic/linearize.ts";
import { expand, integerIn } from "../arithmetic/polynomial.ts";
import {
  allOf,
  apply,
  type Bindings,
  type Condition,
  comparison,
  named,
  type Term,
} from "../arithmetic/term.ts";
import { checkLimit } from "../limits.ts";
import type { Word } from "../word.ts";
import { type Clause, countOf, lengthOf, numberVariables, type Pattern } from "./set.ts";
import { type FlatWord, flatten, isConcrete, joined, repeated, writtenOut } from "./stretch.ts";

export type Piece =
  | { readonly type: "flat"; readonly word: FlatWord }
  | { readonly type: "word"; readonly name: string; readonly reversed: boolean }
  | { readonly type: "loop"; readonly body: readonly Piece[]; readonly counter: string };

/** A clause taken apart into what is about symbols and what is about numbers. */
export interface Shape {
  readonly clause: Clause;
  /** The pattern with a counter of its own in the place of each exponent. */
  readonly pieces: readonly Piece[];
  /** The exponent that each counter stands for. */
  readonly counters: Bindings;
  /** That each word variable's length is the sum of its counts. */
  readonly counted: Formula;
  /** That the counters equal their exponents, and the clause's condition. */
  readonly demands: Condition;
  readonly formula: Formula;
  readonly definitions: Bindings;
}

export function shapeOf(clause: Clause): Shape {
  const { pieces, counters } = piecesOf(clause.pattern);
  const demands = allOf([countersMet(counters), clause.condition]);
  const counts = [...clause.domains].map(([name, symbols]) =>
    equal(variable(lengthOf(name)), sumOf(symbols.map((symbol) => variable(countOf(symbol, name))))),
  );
  const counted = and(...counts, foreignCountsAreZero(clause));
  const linearizer = new Linearizer();
  const formula = and(counted, linearizer.formulaOf(demands));
  return { clause, pieces, counters, counted, demands, formula, definitions: linearizer.definitions };
}

/** A word has none of the symbols outside its range. */
export function foreignCountsAreZero(clause: Clause): Formula {
  const own = [...clause.domains].flatMap(([name, symbols]) =>
    symbols.map((symbol) => countOf(symbol, name)),
  );
  const foreign = numberVariables(clause).filter((name) => name.startsWith("#") && !own.includes(name));
  return and(...foreign.map((name) => equal(variable(name), ZERO)));
}

export function countersMet(counters: Bindings): Condition {
  return allOf([...counters].map(([counter, exponent]) => comparison(named(counter), "=", exponent)));
}

export function piecesOf(pattern: Pattern, prefix = "counter"): { pieces: Piece[]; counters: Bindings } {
  const counters = new Map<string, Term>();
  const count = (exponent: Term): string => {
    const counter = `${prefix} ${counters.size}`;
    counters.set(counter, exponent);
    return counter;
  };
  const powerOf = (base: Pattern, exponent: Term): Piece[] => {
    const times = integerIn(expand(exponent));
    const [only] = base;
    // (xᵐ)ⁿ = xᵐⁿ, and the unused counter keeps m a natural number.
    if (base.length === 1 && only.type === "power") {
      for (const factor of [only.exponent, exponent]) count(factor);
      return powerOf(only.base, apply(only.exponent, "*", exponent));
    }
    const body = walk(base);
    const word = concreteWord(body);
    if (times === null || times < 0n) {
      const counter = count(exponent);
      return [
        word ? { type: "flat", word: repeated(word, variable(counter)) } : { type: "loop", body, counter },
      ];
    }
    if (word) return [{ type: "flat", word: repeated(word, constant(times)) }];
    checkLimit("nesting", body.length * Number(times));
    return Array.from({ length: Number(times) }, () => body).flat();
  };
  const walk = (factors: Pattern): Piece[] =>
    merged(
      factors.flatMap((factor): Piece[] => {
        if (factor.type === "power") return powerOf(factor.base, factor.exponent);
        return [factor.type === "symbol" ? { type: "flat", word: flatten([factor.symbol]) } : factor];
      }),
    );
  return { pieces: walk(pattern), counters };
}

function merged(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces) {
    const last = result.at(-1);
    if (last?.type !== "flat" || piece.type !== "flat") result.push(piece);
    else {
      spend(last.word.length);
      result[result.length - 1] = { type: "flat", word: joined(last.word, piece.word) };
    }
  }
  return result;
}

/** The pieces as one flat word, when they have no word variable and no loop. */
export function flatWordOf(pieces: readonly Piece[]): FlatWord | null {
  const [only] = pieces;
  if (!only) return [];
  return pieces.length === 1 && only.type === "flat" ? only.word : null;
}

function concreteWord(pieces: readonly Piece[]): Word | null {
  const word = flatWordOf(pieces);
  return word && isConcrete(word) ? writtenOut(word) : null;
}
