import type { Grammar, Rule } from "./grammar.ts";

export type Side = "right" | "left";

function hasOneNonterminalOnTheLeft({ left }: Rule): boolean {
  return left.length === 1 && !left[0].terminal;
}

export function isContextFree(grammar: Grammar): boolean {
  return grammar.rules.every(hasOneNonterminalOnTheLeft);
}

/** A → w or A → wB for the right side, A → w or A → Bw for the left, where w is any word. */
function isLinear(rule: Rule, side: Side): boolean {
  const rest = side === "right" ? rule.right.slice(0, -1) : rule.right.slice(1);
  return hasOneNonterminalOnTheLeft(rule) && rest.every((symbol) => symbol.terminal);
}

/** The side on which all rules are linear, or null. A grammar that is both counts as right-linear. */
export function linearSide(grammar: Grammar): Side | null {
  const sides = ["right", "left"] as const;
  return sides.find((side) => grammar.rules.every((rule) => isLinear(rule, side))) ?? null;
}
