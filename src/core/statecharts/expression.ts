export type Operator = "or" | "and" | "==" | ">" | "+" | "-" | "*" | "/" | "%";

/** True is 1 and false is 0. Every comparison is written with `==`, `>` and `not`. */
export type Expression =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "name"; readonly name: string }
  | { readonly type: "in"; readonly state: number }
  | { readonly type: "not"; readonly inner: Expression }
  | { readonly type: Operator; readonly left: Expression; readonly right: Expression };

export interface Situation {
  readonly values: ReadonlyMap<string, number>;
  readonly active: readonly number[];
  /** Decides a condition that the values leave open, such as `paid`, given as its text. */
  predicate(text: string): boolean;
}

/** Sums of decimals such as 0.1 + 0.2 must compare as people expect. */
const DIGITS = 9;

export function holds(condition: Expression, situation: Situation): boolean {
  switch (condition.type) {
    case "not":
      return !holds(condition.inner, situation);
    case "and":
      return holds(condition.left, situation) && holds(condition.right, situation);
    case "or":
      return holds(condition.left, situation) || holds(condition.right, situation);
    default: {
      const isOpen = namesIn(condition).some((name) => !situation.values.has(name));
      return isOpen ? situation.predicate(textOf(condition)) : evaluate(condition, situation) !== 0;
    }
  }
}

/** Every name in the expression must have a value. */
export function evaluate(expression: Expression, situation: Situation): number {
  switch (expression.type) {
    case "number":
      return expression.value;
    case "name":
      return situation.values.get(expression.name) ?? Number.NaN;
    case "in":
      return Number(situation.active.includes(expression.state));
    case "not":
    case "and":
    case "or":
      return Number(holds(expression, situation));
    default: {
      const [left, right] = [evaluate(expression.left, situation), evaluate(expression.right, situation)];
      return Number(ARITHMETIC[expression.type](left, right).toFixed(DIGITS));
    }
  }
}

const ARITHMETIC: Readonly<Record<Exclude<Operator, "and" | "or">, (a: number, b: number) => number>> = {
  "==": (a, b) => Number(a === b),
  ">": (a, b) => Number(a > b),
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

export function namesIn(expression: Expression): string[] {
  if (expression.type === "name") return [expression.name];
  if (expression.type === "not") return namesIn(expression.inner);
  return "left" in expression ? [...namesIn(expression.left), ...namesIn(expression.right)] : [];
}

/** One spelling for a condition, however it was typed. It has no spaces, so it can be part of a symbol. */
export function textOf(expression: Expression): string {
  const operand = (inner: Expression): string => ("left" in inner ? `(${textOf(inner)})` : textOf(inner));
  switch (expression.type) {
    case "number":
      return String(expression.value);
    case "name":
      return expression.name;
    case "in":
      return `in(${expression.state})`;
    case "not":
      return `!${operand(expression.inner)}`;
    default: {
      const sign = expression.type === "and" ? "&" : expression.type === "or" ? "|" : expression.type;
      return `${operand(expression.left)}${sign}${operand(expression.right)}`;
    }
  }
}
