import type { Grammar, Rule } from "./grammar.ts";

export type Side = "right" | "left";

/** The narrowest form that a rule has. A → aB is `right`, A → Ba is `left` and A → a is `terminal`. */
type RuleForm =
  | Side
  | "terminal"
  | "epsilon"
  | "unit"
  /** A → w, A → wB or A → Bw with several terminals in w. */
  | "long"
  | "context-free"
  | "noncontracting"
  | "contracting";

export interface Classification {
  readonly type: 0 | 1 | 2 | 3;
  /** The first rule that keeps the grammar from being regular. */
  readonly breaking?: Rule;
  /** When that rule is at fault only because it is linear on the other side than this earlier one. */
  readonly against?: Rule;
  /** For types 1 and 0, the first rule that rules out the next higher type. */
  readonly deciding?: Rule;
}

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

export function formOf(rule: Rule): RuleForm {
  const { left, right } = rule;
  if (!hasOneNonterminalOnTheLeft(rule))
    return left.length <= right.length ? "noncontracting" : "contracting";
  if (!isLinear(rule, "right") && !isLinear(rule, "left")) return "context-free";
  const terminals = right.filter((symbol) => symbol.terminal).length;
  if (terminals > 1) return "long";
  if (terminals === 0) return right.length === 0 ? "epsilon" : "unit";
  return right.length === 1 ? "terminal" : right[0].terminal ? "right" : "left";
}

/** The first rule that shortens a sentential form. S → ε is spared if S is on no right side. */
export function contractingRule({ rules, start }: Grammar): Rule | undefined {
  const recurs = rules.some(({ right }) => right.some(({ name, terminal }) => !terminal && name === start));
  const isSpared = ({ left }: Rule): boolean => !recurs && left.length === 1 && left[0].name === start;
  return rules.find((rule) => rule.right.length < rule.left.length && !isSpared(rule));
}

/** Type 3 as the course defines it: A → a, with either A → aB or A → Ba, and A → ε where it is allowed. */
export function classify(grammar: Grammar, epsilonRules: boolean): Classification {
  const { rules } = grammar;
  const allowed: RuleForm[] = ["right", "left", "terminal", ...(epsilonRules ? (["epsilon"] as const) : [])];
  const misshapen = rules.find((rule) => !allowed.includes(formOf(rule)));
  if (!isContextFree(grammar)) {
    const contracting = contractingRule(grammar);
    const breaking = rules.find((rule) => !hasOneNonterminalOnTheLeft(rule));
    return { type: contracting ? 0 : 1, breaking, deciding: contracting ?? breaking };
  }
  if (misshapen) return { type: 2, breaking: misshapen };
  const sided = rules.filter((rule) => rule.right.length === 2);
  const breaking = sided.find((rule) => formOf(rule) !== formOf(sided[0]));
  return breaking ? { type: 2, breaking, against: sided[0] } : { type: 3 };
}
