import {
  type Bindings,
  type Condition,
  namesIn,
  substitute,
  type Term,
  termsOf,
} from "../arithmetic/term.ts";
import type { Alphabet } from "../word.ts";

export type Factor =
  | { readonly type: "symbol"; readonly symbol: string }
  | { readonly type: "word"; readonly name: string; readonly reversed: boolean }
  | { readonly type: "power"; readonly base: Pattern; readonly exponent: Term };

/** A word with variables in it, such as aⁿ w wᴿ. */
export type Pattern = readonly Factor[];

/** A statement about words. Its patterns have no number variables, and only word variables of the clause's. */
export interface WordTest {
  readonly relation: "equals" | "startsWith" | "endsWith" | "contains";
  readonly left: Pattern;
  readonly right: Pattern;
}

/**
 * {pattern | condition}: the words that some choice of the variables yields. A choice must make every
 * exponent a natural number. The condition knows a word variable by the names `lengthOf` and `countOf`.
 */
export interface Clause {
  readonly pattern: Pattern;
  /** The symbols that each word variable is made of. */
  readonly domains: ReadonlyMap<string, Alphabet>;
  readonly condition: Condition;
  /** What the flags of the condition stand for. */
  readonly tests: ReadonlyMap<string, WordTest>;
}

/** A union of clauses. */
export interface SetLanguage {
  readonly alphabet: Alphabet;
  readonly clauses: readonly Clause[];
}

export function lengthOf(word: string): string {
  return `|${word}|`;
}

export function countOf(symbol: string, word: string): string {
  return `#${symbol}(${word})`;
}

/** The star in a* and the set in {a,b}* are variables too, which have no name to show. */
export function hiddenName(index: number): string {
  return `?${index}`;
}

export function isHidden(name: string): boolean {
  return name.includes("?");
}

export function factorsOf(pattern: Pattern): Factor[] {
  return pattern.flatMap((factor) =>
    factor.type === "power" ? [factor, ...factorsOf(factor.base)] : [factor],
  );
}

export function exponentsOf(pattern: Pattern): Term[] {
  return factorsOf(pattern).flatMap((factor) => (factor.type === "power" ? [factor.exponent] : []));
}

export function literal(word: readonly string[]): Pattern {
  return word.map((symbol) => ({ type: "symbol", symbol }));
}

export function mirrored(pattern: Pattern): Pattern {
  return pattern.toReversed().map((factor) => {
    if (factor.type === "word") return { ...factor, reversed: !factor.reversed };
    return factor.type === "power" ? { ...factor, base: mirrored(factor.base) } : factor;
  });
}

export function withExponents(pattern: Pattern, bindings: Bindings): Pattern {
  return pattern.map((factor) =>
    factor.type === "power"
      ? {
          ...factor,
          base: withExponents(factor.base, bindings),
          exponent: substitute(factor.exponent, bindings),
        }
      : factor,
  );
}

export function withWord(pattern: Pattern, name: string, value: Pattern): Pattern {
  return pattern.flatMap((factor) => {
    if (factor.type === "power") return [{ ...factor, base: withWord(factor.base, name, value) }];
    if (factor.type === "symbol" || factor.name !== name) return [factor];
    return factor.reversed ? mirrored(value) : value;
  });
}

/** Those of the exponents, then those of the condition, lengths and counts of words among them. */
export function numberVariables({ pattern, condition }: Clause): string[] {
  return namesIn(...exponentsOf(pattern), ...termsOf(condition));
}
