import { checkLimit } from "../../core/limits.ts";
import type { Regex } from "../../core/regex/regex.ts";

/** An expression with its size and depth once written out. Powers share their base, so they cost nothing until then. */
export interface Term {
  readonly regex: Regex;
  readonly size: number;
  readonly depth: number;
}

export const EPSILON: Term = { regex: { type: "epsilon" }, size: 1, depth: 0 };
export const EMPTY: Term = { regex: { type: "empty" }, size: 1, depth: 0 };

export function anyOf(symbols: readonly string[]): Term {
  const parts = symbols.map((symbol): Term => ({ regex: { type: "symbol", symbol }, size: 1, depth: 0 }));
  return joined("union", parts);
}

export function joined(type: "union" | "concat", parts: readonly Term[]): Term {
  if (parts.length < 2) return parts[0] ?? (type === "union" ? EMPTY : EPSILON);
  return above(parts, { type, parts: parts.map(({ regex }) => regex) });
}

/** From `least` to `most` copies, where `most` may be infinite. */
export function repeated(term: Term, least: number, most: number): Term {
  checkLimit("regexSize", Number.isFinite(most) ? most : least);
  const wrapped = (type: "star" | "plus" | "optional"): Term => above([term], { type, inner: term.regex });
  const copies = (count: number, copy: Term): Term[] => new Array<Term>(count).fill(copy);
  if (Number.isFinite(most))
    return joined("concat", [
      ...copies(least, term),
      ...(most > least ? copies(most - least, wrapped("optional")) : []),
    ]);
  return least === 0 ? wrapped("star") : joined("concat", [...copies(least - 1, term), wrapped("plus")]);
}

function above(parts: readonly Term[], regex: Regex): Term {
  const size = parts.reduce((sum, part) => sum + part.size, 1);
  const depth = parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0) + 1;
  checkLimit("regexSize", size);
  // One pair of brackets can hold a union, a concatenation and a star.
  checkLimit("nesting", Math.floor(depth / 3) - 1);
  return { regex, size, depth };
}
