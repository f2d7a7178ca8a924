import { checkLimit } from "../limits.ts";

/** A textbook expression with its measures. Within one `Terms`, equal terms are the same object. */
export type Term = Shape & {
  readonly id: number;
  /** Symbols and operators, counted as if nothing were shared. */
  readonly size: number;
  readonly depth: number;
  readonly nullable: boolean;
};

type Shape =
  | { readonly type: "empty" }
  | { readonly type: "epsilon" }
  | { readonly type: "symbol"; readonly symbol: string }
  | { readonly type: "union" | "concat"; readonly parts: readonly Term[] }
  | { readonly type: "star"; readonly inner: Term };

export function alternativesOf(term: Term): readonly Term[] {
  return term.type === "union" ? term.parts : term.type === "empty" ? [] : [term];
}

export function factorsOf(term: Term): readonly Term[] {
  return term.type === "concat" ? term.parts : term.type === "epsilon" ? [] : [term];
}

/** Makes each term once, so that an expression that blows up meets its limit before it fills memory. */
export class Terms {
  private readonly made = new Map<string, Term>();
  private readonly inclusions = new Map<number, boolean>();
  private work = 0;
  readonly empty = this.make({ type: "empty" });
  readonly epsilon = this.make({ type: "epsilon" });

  make(shape: Shape): Term {
    const parts = "parts" in shape ? shape.parts : "inner" in shape ? [shape.inner] : [];
    this.spend(10 + parts.length);
    const key = `${shape.type} ${"symbol" in shape ? shape.symbol : parts.map((part) => part.id)}`;
    const known = this.made.get(key);
    if (known) return known;
    const size = parts.reduce((sum, part) => sum + part.size, 1);
    const depth = parts.reduce((deepest, part) => Math.max(deepest, part.depth + 1), 0);
    checkLimit("regexSize", size);
    checkLimit("nesting", depth);
    const nullable =
      shape.type === "concat"
        ? parts.every((part) => part.nullable)
        : shape.type === "epsilon" || shape.type === "star" || parts.some((part) => part.nullable);
    const term = { ...shape, id: this.made.size, size, depth, nullable };
    this.made.set(key, term);
    return term;
  }

  /** The parts joined as they stand. */
  join(type: "union" | "concat", parts: readonly Term[]): Term {
    if (parts.length > 1) return this.make({ type, parts });
    return parts[0] ?? (type === "union" ? this.empty : this.epsilon);
  }

  /** True only if L(small) ⊆ L(big). It goes by the terms' shapes, so it misses some inclusions. */
  includes(big: Term, small: Term): boolean {
    if (big === small || small.type === "empty") return true;
    if (small.type === "epsilon") return big.nullable;
    if (big.type === "symbol" || (small.nullable && !big.nullable)) return false;
    const key = big.id * 2 ** 26 + small.id;
    const included = this.inclusions.get(key) ?? this.compareShapes(big, small);
    this.inclusions.set(key, included);
    return included;
  }

  private compareShapes(big: Term, small: Term): boolean {
    this.spend(4);
    if (small.type === "union") return small.parts.every((part) => this.includes(big, part));
    if (big.type === "union") return big.parts.some((part) => this.includes(part, small));
    if (big.type === "concat") return this.covers(big.parts, factorsOf(small));
    if (big.type !== "star") return false;
    if (small.type === "star") return this.includes(big, small.inner);
    if (small.type === "concat" && small.parts.every((part) => this.includes(big, part))) return true;
    return this.includes(big.inner, small);
  }

  /** Whether the small factors can be dealt out, in order, to big factors that include them. */
  private covers(big: readonly Term[], small: readonly Term[]): boolean {
    let dealt = new Set([0]);
    for (const factor of big) {
      const next = new Set(factor.nullable ? dealt : []);
      for (const count of factor.type === "star" ? next : dealt) {
        if (count < small.length && this.includes(factor, small[count])) next.add(count + 1);
      }
      if (next.size === 0) return false;
      dealt = next;
    }
    return dealt.has(small.length);
  }

  private spend(steps: number): void {
    this.work += steps;
    checkLimit("searchSteps", this.work);
  }
}
