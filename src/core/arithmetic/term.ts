import type { Values } from "./linear.ts";

export type Operator = "+" | "-" | "*" | "/" | "mod" | "^";

/** Variables are natural numbers, and a term's value is a rational one. `prime` is 1 for a prime, else 0. */
export type Term =
  | { readonly type: "number"; readonly value: bigint }
  | { readonly type: "variable"; readonly name: string }
  | { readonly type: Operator; readonly left: Term; readonly right: Term }
  | { readonly type: "factorial" | "abs" | "prime"; readonly inner: Term };

export type Relation = "=" | "≠" | "<" | "≤" | ">" | "≥";
export type Property = "even" | "odd" | "prime" | "composite" | "square" | "powerOfTwo";

export type Condition =
  | { readonly type: "compare"; readonly relation: Relation; readonly left: Term; readonly right: Term }
  | { readonly type: "is"; readonly property: Property; readonly term: Term }
  /** A statement that is not about numbers. The variable of this name is 1 when it holds, and else 0. */
  | { readonly type: "flag"; readonly name: string }
  | { readonly type: "and" | "or"; readonly parts: readonly Condition[] }
  | { readonly type: "not"; readonly inner: Condition };

/** Terms to put in the place of variables. */
export type Bindings = ReadonlyMap<string, Term>;

export function number(value: bigint | number): Term {
  return { type: "number", value: BigInt(value) };
}

export function named(name: string): Term {
  return { type: "variable", name };
}

export function apply(left: Term, type: Operator, right: Term): Term {
  return { type, left, right };
}

export function comparison(left: Term, relation: Relation, right: Term): Condition {
  return { type: "compare", relation, left, right };
}

export function allOf(conditions: readonly Condition[]): Condition {
  const parts = conditions.flatMap(conjunctsOf);
  return parts.length === 1 ? parts[0] : { type: "and", parts };
}

export function conjunctsOf(condition: Condition): readonly Condition[] {
  return condition.type === "and" ? condition.parts.flatMap(conjunctsOf) : [condition];
}

export function subtermsOf(term: Term): Term[] {
  if ("left" in term) return [term, ...subtermsOf(term.left), ...subtermsOf(term.right)];
  return "inner" in term ? [term, ...subtermsOf(term.inner)] : [term];
}

/** The variables of some terms, in the order in which they first stand there. */
export function namesIn(...terms: Term[]): string[] {
  return [
    ...new Set(terms.flatMap(subtermsOf).flatMap((term) => (term.type === "variable" ? [term.name] : []))),
  ];
}

export function termsOf(condition: Condition): Term[] {
  switch (condition.type) {
    case "compare":
      return [condition.left, condition.right];
    case "is":
      return [condition.term];
    case "flag":
      return [];
    case "not":
      return termsOf(condition.inner);
    default:
      return condition.parts.flatMap(termsOf);
  }
}

export function substitute(term: Term, bindings: Bindings): Term {
  if (term.type === "variable") return bindings.get(term.name) ?? term;
  if ("left" in term)
    return apply(substitute(term.left, bindings), term.type, substitute(term.right, bindings));
  return "inner" in term ? { ...term, inner: substitute(term.inner, bindings) } : term;
}

export function substituteIn(condition: Condition, bindings: Bindings): Condition {
  switch (condition.type) {
    case "compare":
      return comparison(
        substitute(condition.left, bindings),
        condition.relation,
        substitute(condition.right, bindings),
      );
    case "is":
      return { ...condition, term: substitute(condition.term, bindings) };
    case "flag":
      return condition;
    case "not":
      return { ...condition, inner: substituteIn(condition.inner, bindings) };
    default:
      return { ...condition, parts: condition.parts.map((part) => substituteIn(part, bindings)) };
  }
}

export function bindingsOf(values: Values): Bindings {
  return new Map([...values].map(([name, value]) => [name, number(value)]));
}

/** Equal for equal terms. A variable's key is its name. */
export function keyOf(term: Term): string {
  if (term.type === "number") return String(term.value);
  if (term.type === "variable") return term.name;
  return "inner" in term
    ? `${term.type}(${keyOf(term.inner)})`
    : `(${keyOf(term.left)} ${term.type} ${keyOf(term.right)})`;
}
