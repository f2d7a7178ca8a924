import { spend } from "./effort.ts";
import { floorDivide, gcd, max, min, mod } from "./integers.ts";
import {
  coefficientOf,
  constant,
  divided,
  isConstant,
  keyOfForm,
  type Linear,
  minus,
  ONE,
  plus,
  scaled,
} from "./linear.ts";

/** low ≤ form ≤ high. The form has no constant and coprime coefficients, so parallel bounds share a key. */
export interface Bounds {
  readonly type: "bounds";
  readonly key: string;
  readonly form: Linear;
  readonly low: bigint | null;
  readonly high: bigint | null;
}

/** The modulus divides the form. */
export interface Congruence {
  readonly type: "congruence";
  readonly key: string;
  readonly form: Linear;
  readonly modulus: bigint;
}

export type Constraint = Bounds | Congruence;

/** The points of ℕᵏ that meet all of some constraints. There may be none. */
export type Cell = readonly Constraint[];

/** A union of cells: a formula of Presburger arithmetic in disjunctive normal form. */
export type Formula = readonly Cell[];

export const TRUE: Formula = [[]];
export const FALSE: Formula = [];

export function between(low: bigint | null, form: Linear, high: bigint | null): Formula {
  if (isConstant(form)) {
    return (low === null || low <= form.constant) && (high === null || form.constant <= high) ? TRUE : FALSE;
  }
  spend(2 + form.coefficients.size);
  let first: string | undefined;
  let divisor = 0n;
  let natural = true;
  for (const [name, coefficient] of form.coefficients) {
    if (first === undefined || name < first) first = name;
    if (divisor !== 1n) divisor = gcd(divisor, coefficient);
    natural &&= coefficient > 0n;
  }
  if (coefficientOf(form, first ?? "") < 0n)
    return between(high === null ? null : -high, scaled(form, -1n), low === null ? null : -low);
  let least = low === null ? null : -floorDivide(form.constant - low, divisor);
  const most = high === null ? null : floorDivide(high - form.constant, divisor);
  if (natural) least = max(least ?? 0n, 0n);
  if (least !== null && most !== null && least > most) return FALSE;
  if (most === null && (least === null || (natural && least === 0n))) return TRUE;
  const direction = {
    constant: 0n,
    coefficients: (divisor === 1n ? form : divided(form, divisor)).coefficients,
  };
  return [[{ type: "bounds", key: keyOfForm(direction), form: direction, low: least, high: most }]];
}

export function atLeast(left: Linear, right: Linear): Formula {
  return between(0n, minus(left, right), null);
}

export function greater(left: Linear, right: Linear): Formula {
  return atLeast(left, plus(right, ONE));
}

export function equal(left: Linear, right: Linear): Formula {
  return between(0n, minus(left, right), 0n);
}

export function unequal(left: Linear, right: Linear): Formula {
  return [...greater(right, left), ...greater(left, right)];
}

export function divides(modulus: bigint, form: Linear): Formula {
  if (modulus === 1n) return TRUE;
  spend(2 + form.coefficients.size);
  const residues = [...form.coefficients]
    .map(([name, coefficient]) => [name, mod(coefficient, modulus)] as const)
    .filter(([, residue]) => residue !== 0n);
  const divisor = residues.reduce((common, [, residue]) => gcd(common, residue), modulus);
  if (form.constant % divisor !== 0n) return FALSE;
  if (divisor === modulus) return TRUE;
  const reduced = divided(
    { constant: mod(form.constant, modulus), coefficients: new Map(residues) },
    divisor,
  );
  const key = `${modulus / divisor}|${keyOfForm({ ...reduced, constant: 0n })}`;
  return [[{ type: "congruence", key, form: reduced, modulus: modulus / divisor }]];
}

export function and(...formulas: Formula[]): Formula {
  let cells = TRUE;
  for (const formula of formulas) {
    if (formula === TRUE) continue;
    if (cells === TRUE) cells = formula;
    else if (cells.length === 1 && formula.length === 1) cells = meet(cells[0], formula[0]);
    else cells = cells.flatMap((cell) => formula.flatMap((other) => meet(cell, other)));
  }
  return cells;
}

function meet(left: Cell, right: Cell): Formula {
  spend(1 + right.length);
  const cell = [...left];
  for (const constraint of right) {
    const at = cell.findIndex(({ key }) => key === constraint.key);
    const parallel = cell[at];
    if (at < 0) cell.push(constraint);
    else if (parallel.type === "bounds" && constraint.type === "bounds") {
      const low = tighter(max, parallel.low, constraint.low);
      const high = tighter(min, parallel.high, constraint.high);
      if (low !== null && high !== null && low > high) return FALSE;
      cell[at] = { ...parallel, low, high };
    } else if (parallel.form.constant !== constraint.form.constant) return FALSE;
  }
  return [cell];
}

function tighter(pick: typeof max, left: bigint | null, right: bigint | null): bigint | null {
  return left === null || right === null ? (left ?? right) : pick(left, right);
}

export function opposite(constraint: Constraint): Formula {
  if (constraint.type === "congruence") {
    const { form, modulus } = constraint;
    spend(Number(modulus));
    const offsets = Array.from({ length: Number(modulus) - 1 }, (_, offset) => constant(offset + 1));
    return offsets.flatMap((offset) => divides(modulus, plus(form, offset)));
  }
  return inequalitiesOf([constraint]).flatMap((form) => between(null, form, -1n));
}

/** The forms that a cell's bounds keep from being negative. */
export function inequalitiesOf(cell: Cell): Linear[] {
  return cell.flatMap((constraint) => {
    if (constraint.type !== "bounds") return [];
    const { form, low, high } = constraint;
    return [
      ...(low === null ? [] : [minus(form, constant(low))]),
      ...(high === null ? [] : [minus(constant(high), form)]),
    ];
  });
}

/** The forms that a cell's bounds set to zero. */
export function equationsOf(cell: Cell): Linear[] {
  const equations: Linear[] = [];
  for (const one of cell) {
    if (one.type === "bounds" && one.low !== null && one.low === one.high)
      equations.push({ constant: -one.low, coefficients: one.form.coefficients });
  }
  return equations;
}

/** The cell with each form f replaced by `change(f)`, which must stand for scale · f. */
export function rewritten(cell: Cell, change: (form: Linear) => Linear, scale = 1n): Formula {
  const times = (bound: bigint | null): bigint | null => (bound === null ? null : bound * scale);
  return and(
    ...cell.map((constraint) =>
      constraint.type === "bounds"
        ? between(times(constraint.low), change(constraint.form), times(constraint.high))
        : divides(constraint.modulus * scale, change(constraint.form)),
    ),
  );
}

export function variablesOf(cell: Cell): Set<string> {
  const names = new Set<string>();
  for (const { form } of cell) for (const name of form.coefficients.keys()) names.add(name);
  return names;
}

/** Equal for cells with equal constraints. */
export function keyOfCell(cell: Cell): string {
  return cell
    .map((one) => (one.type === "bounds" ? `${one.low}≤${one.key}≤${one.high}` : one.key + one.form.constant))
    .sort()
    .join("∧");
}
