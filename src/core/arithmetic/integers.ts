import { LimitError } from "../limits.ts";

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function gcd(left: bigint, right: bigint): bigint {
  let [a, b] = [abs(left), abs(right)];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function lcm(left: bigint, right: bigint): bigint {
  return (left / gcd(left, right)) * right;
}

export function max(first: bigint, ...others: bigint[]): bigint {
  let most = first;
  for (const value of others) if (value > most) most = value;
  return most;
}

export function min(first: bigint, ...others: bigint[]): bigint {
  return -max(-first, ...others.map((value) => -value));
}

/** The remainder in 0 … modulus − 1, also of a negative value. */
export function mod(value: bigint, modulus: bigint): bigint {
  return ((value % modulus) + modulus) % modulus;
}

/** ⌊value / divisor⌋ for a positive divisor. */
export function floorDivide(value: bigint, divisor: bigint): bigint {
  return (value - mod(value, divisor)) / divisor;
}

const MOST_BITS = 65_536n;

export function power(base: bigint, exponent: bigint): bigint {
  if (abs(base) <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent % 2n));
  if (BigInt(abs(base).toString(2).length - 1) * exponent > MOST_BITS) throw new LimitError("searchSteps");
  return base ** exponent;
}

export function factorial(value: bigint): bigint {
  if (value * 16n > MOST_BITS) throw new LimitError("searchSteps");
  let product = 1n;
  for (let factor = 2n; factor <= value; factor++) product *= factor;
  return product;
}

const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
/** The least composite number that passes the test for all of `BASES` (Sorenson and Webster). */
const FIRST_IMPOSTOR = 3_317_044_064_679_887_385_961_981n;

/** Miller–Rabin, where it is exact. A larger number that it cannot show to be composite is past a limit. */
export function isPrime(value: bigint): boolean {
  if (value < 2n) return false;
  const divisor = BASES.find((base) => value % base === 0n);
  if (divisor) return value === divisor;
  if (value < 43n * 43n) return true;
  if (value >> 4096n > 0n) throw new LimitError("searchSteps");
  if (!BASES.every((base) => passes(value, base))) return false;
  if (value >= FIRST_IMPOSTOR) throw new LimitError("searchSteps");
  return true;
}

/** Modulo a prime, base^(value − 1) is 1, and the only square roots of 1 on the way there are ±1. */
function passes(value: bigint, base: bigint): boolean {
  let result = 1n;
  for (const bit of (value - 1n).toString(2)) {
    const square = (result * result) % value;
    if (square === 1n && result !== 1n && result !== value - 1n) return false;
    result = bit === "1" ? (square * base) % value : square;
  }
  return result === 1n;
}
