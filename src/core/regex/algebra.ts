import type { Regex } from "./regex.ts";
import { alternativesOf, factorsOf, type Term, Terms } from "./terms.ts";

/** Past this size nobody reads an expression, and only the laws that cost little are applied. */
export const READABLE_SIZE = 300;

/** The regular operations, simplified by the laws of Kleene algebra as they are applied. */
export class Algebra extends Terms {
  symbol(symbol: string): Term {
    return this.make({ type: "symbol", symbol });
  }

  union(terms: readonly Term[]): Term {
    let parts = [...new Set(terms.flatMap(alternativesOf))];
    if (parts.length < 2 || sizeOf(parts) > READABLE_SIZE) return this.join("union", parts);
    if (parts.some((part) => part.nullable))
      parts = [...new Set(parts.map((part) => this.withEpsilon(part)))];
    parts = dropping(parts, (part, others) => others.some((other) => this.includes(other, part)));
    parts.sort(readingOrder);
    return this.factored(parts) ?? this.join("union", parts);
  }

  concat(terms: readonly Term[]): Term {
    if (terms.includes(this.empty)) return this.empty;
    const factors = terms.flatMap(factorsOf);
    if (sizeOf(factors) > READABLE_SIZE) return this.join("concat", factors);
    const parts: Term[] = [];
    for (let factor of factors) {
      for (let last = parts.at(-1); last; last = parts.at(-1)) {
        const fused = this.fused(last, factor);
        if (!fused) break;
        parts.pop();
        factor = fused;
      }
      parts.push(factor);
    }
    return this.join("concat", parts);
  }

  star(term: Term): Term {
    // Under a star, r* is as good as r, and a product of parts that all allow ε is as good as their union.
    const bare = (part: Term): readonly Term[] => {
      if (!part.nullable) return alternativesOf(part);
      return part.type === "star" ? bare(part.inner) : "parts" in part ? part.parts.flatMap(bare) : [];
    };
    const starOf = (inner: Term): Term =>
      inner === this.empty ? this.epsilon : this.make({ type: "star", inner });
    const parts = [...new Set(bare(term))];
    if (term.size > READABLE_SIZE) return starOf(this.union(parts));
    const needed = dropping(parts, (part, others) => this.includes(starOf(this.join("union", others)), part));
    return starOf(this.union(needed));
  }

  /** The expression in the textbook's three operations. */
  simplify(regex: Regex): Term {
    if ("parts" in regex) return this[regex.type](regex.parts.map((part) => this.simplify(part)));
    if (!("inner" in regex)) return regex.type === "symbol" ? this.symbol(regex.symbol) : this[regex.type];
    const inner = this.simplify(regex.inner);
    if (regex.type === "optional") return this.union([this.epsilon, inner]);
    return this.concat(regex.type === "plus" ? [inner, this.star(inner)] : [this.star(inner)]);
  }

  /** Next to ε, both rr* and r*r are r*. */
  private withEpsilon(term: Term): Term {
    if (term.type !== "concat") return term;
    const repeats = (star: Term, rest: readonly Term[]): boolean =>
      star.type === "star" && star.inner === this.join("concat", rest);
    const [first, last] = [term.parts[0], term.parts[term.parts.length - 1]];
    return repeats(last, term.parts.slice(0, -1)) ? last : repeats(first, term.parts.slice(1)) ? first : term;
  }

  /** rs | rt = r(s|t) and sr | tr = (s|t)r, for the first factor that makes the union smaller. */
  private factored(parts: readonly Term[]): Term | undefined {
    for (const end of [0, -1]) {
      for (const common of new Set(parts.map((part) => factorsOf(part).at(end)))) {
        const sharing = parts.filter((part) => factorsOf(part).at(end) === common);
        if (!common || sharing.length < 2) continue;
        const rest = this.union(
          sharing.map((part) => this.join("concat", factorsOf(part).toSpliced(end, 1))),
        );
        const product = this.concat(end === 0 ? [common, rest] : [rest, common]);
        const factored = [product, ...parts.filter((part) => !sharing.includes(part))];
        if (this.join("union", factored).size < this.join("union", parts).size) return this.union(factored);
      }
    }
    return undefined;
  }

  /** One term for two neighbours: a star swallows what it includes, and r*(sr*)* = (r*s)*r* = (r|s)*. */
  private fused(left: Term, right: Term): Term | undefined {
    if (left.type === "star" && right.nullable && this.includes(left, right)) return left;
    if (right.type === "star" && left.nullable && this.includes(right, left)) return right;
    if (left.type !== "star" || right.type !== "star") return undefined;
    const either = (r: Term, s: readonly Term[]): Term => this.star(this.union([r, this.join("concat", s)]));
    const [before, after] = [factorsOf(left.inner), factorsOf(right.inner)];
    if (after.at(-1) === left) return either(left.inner, after.slice(0, -1));
    return before[0] === right ? either(right.inner, before.slice(1)) : undefined;
  }
}

function sizeOf(terms: readonly Term[]): number {
  return terms.reduce((sum, term) => sum + term.size, 0);
}

/** Drops one part at a time, so that of two parts that make each other needless, one stays. */
function dropping(parts: Term[], isNeedless: (part: Term, others: Term[]) => boolean): Term[] {
  return parts.reduceRight((kept, part) => {
    const others = kept.filter((other) => other !== part);
    return isNeedless(part, others) ? others : kept;
  }, parts);
}

/** ε first, then the symbols in order, then the longer terms. */
function readingOrder(left: Term, right: Term): number {
  if (left.type === "symbol" && right.type === "symbol") return left.symbol < right.symbol ? -1 : 1;
  return left.size - right.size || left.id - right.id;
}
