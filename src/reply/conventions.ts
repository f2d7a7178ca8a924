/** The notation of a course. Lectures differ, so each server picks its own. */
export interface Conventions {
  /** Q and q₀, or Z and z₀. */
  readonly states: "Q" | "Z";
  readonly epsilon: "ε" | "λ";
  /** z = uvw with n, or w = xyz with p. */
  readonly pumping: "uvw" | "xyz";
  readonly union: "|" | "+";
  /** Whether a regular grammar may have ε-rules. */
  readonly epsilonRules: boolean;
  readonly drawTraps: boolean;
}

export const DEFAULT_CONVENTIONS: Conventions = {
  states: "Q",
  epsilon: "ε",
  pumping: "uvw",
  union: "|",
  epsilonRules: true,
  drawTraps: true,
};

/** What the course writes for each letter, keyed by the default spelling. */
export type CourseLetters = Readonly<Record<"eps" | "Q" | "q" | "z" | "u" | "v" | "w" | "n", string>>;

export function lettersOf({ states, epsilon, pumping }: Conventions): CourseLetters {
  const [z, u, v, w, n] = pumping === "uvw" ? "zuvwn" : "wxyzp";
  return { eps: epsilon, Q: states, q: states.toLowerCase(), z, u, v, w, n };
}
