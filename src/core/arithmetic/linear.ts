/** c + c₁x₁ + … + cₖxₖ with no zero coefficient. Every variable ranges over ℕ. */
export interface Linear {
  readonly constant: bigint;
  readonly coefficients: ReadonlyMap<string, bigint>;
}

/** Values of variables. */
export type Values = ReadonlyMap<string, bigint>;

const NONE: Values = new Map();

export function constant(value: bigint | number): Linear {
  return { constant: BigInt(value), coefficients: NONE };
}

export const ZERO = constant(0);
export const ONE = constant(1);

export function variable(name: string): Linear {
  return { constant: 0n, coefficients: new Map([[name, 1n]]) };
}

/** left + times · right */
export function plus(left: Linear, right: Linear, times = 1n): Linear {
  const sum = left.constant + times * right.constant;
  if (isConstant(right) || times === 0n) return { constant: sum, coefficients: left.coefficients };
  const coefficients = new Map(left.coefficients);
  for (const [name, coefficient] of right.coefficients) {
    const total = (coefficients.get(name) ?? 0n) + times * coefficient;
    if (total === 0n) coefficients.delete(name);
    else coefficients.set(name, total);
  }
  return { constant: sum, coefficients };
}

export function minus(left: Linear, right: Linear): Linear {
  return plus(left, right, -1n);
}

export function scaled(form: Linear, factor: bigint): Linear {
  return factor === 1n ? form : plus(ZERO, form, factor);
}

/** The divisor must divide every coefficient. The constant is rounded towards zero. */
export function divided({ constant, coefficients }: Linear, divisor: bigint): Linear {
  return {
    constant: constant / divisor,
    coefficients: new Map([...coefficients].map(([name, coefficient]) => [name, coefficient / divisor])),
  };
}

export function sumOf(forms: readonly Linear[]): Linear {
  return forms.reduce((sum, form) => plus(sum, form), ZERO);
}

export function isConstant(form: Linear): boolean {
  return form.coefficients.size === 0;
}

export function coefficientOf(form: Linear, name: string): bigint {
  return form.coefficients.get(name) ?? 0n;
}

/** The summands whose variables pass a test, without the constant. */
export function partOf(form: Linear, keeps: (name: string) => boolean): Linear {
  return { constant: 0n, coefficients: new Map([...form.coefficients].filter(([name]) => keeps(name))) };
}

/** A variable without a value counts as 0. */
export function valueAt(form: Linear, values: Values): bigint {
  let value = form.constant;
  for (const [name, coefficient] of form.coefficients) value += coefficient * (values.get(name) ?? 0n);
  return value;
}

/** Equal for equal forms. */
export function keyOfForm({ constant, coefficients }: Linear): string {
  const summands: string[] = [];
  for (const [name, coefficient] of coefficients) summands.push(`${name}×${coefficient}`);
  return `${summands.length === 1 ? summands[0] : summands.sort()};${constant}`;
}
