import { type Constraint, type Formula, variablesOf } from "./formula.ts";

/** An SMT-LIB script that asks whether `formula` has a point of ℕᵏ which `excused` lacks. */
export function scriptFor(formula: Formula, excused: Formula): string {
  const names = new Map(
    [...variablesOf([...formula, ...excused].flat())].map((name, at) => [name, `x${at}`]),
  );
  const integer = (value: bigint): string => (value < 0n ? `(- ${-value})` : String(value));
  const atom = (constraint: Constraint): string => {
    const { constant, coefficients } = constraint.form;
    const summands = [...coefficients].map(([name, factor]) => `(* ${integer(factor)} ${names.get(name)})`);
    const sum = `(+ ${integer(constant)} ${summands.join(" ")})`;
    if (constraint.type === "congruence") return `(= (mod ${sum} ${constraint.modulus}) 0)`;
    const { low, high } = constraint;
    return `(<= ${low === null ? "" : integer(low)} ${sum} ${high === null ? "" : integer(high)})`;
  };
  const union = (cells: Formula): string =>
    `(or false ${cells.map((cell) => `(and true ${cell.map(atom).join(" ")})`).join(" ")})`;
  return [
    ...[...names.values()].map((name) => `(declare-const ${name} Int) (assert (>= ${name} 0))`),
    `(assert ${union(formula)})`,
    `(assert (not ${union(excused)}))`,
    "(check-sat)",
  ].join("\n");
}
