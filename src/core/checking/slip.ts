/** The mistakes that are common enough to have a name. */
export const SLIPS = [
  "missed-closure",
  "missing-trap",
  "stopped-early",
  "kept-unreachable",
  "complemented-nfa",
  "complement",
  "empty-word",
  "not-minimal",
] as const;

export type Slip = (typeof SLIPS)[number];

/** A place in a transition table. A numbered column is a symbol's index, or `EPSILON`. */
export interface Spot {
  readonly state: number;
  readonly column: number | "start" | "accepting" | "row";
}
