/** A regular expression. Powers, ranges, classes and Σ are written out by the reader. */
export type Regex =
  | { readonly type: "empty" }
  | { readonly type: "epsilon" }
  | { readonly type: "symbol"; readonly symbol: string }
  | { readonly type: "union" | "concat"; readonly parts: readonly Regex[] }
  | { readonly type: "star" | "plus" | "optional"; readonly inner: Regex };
