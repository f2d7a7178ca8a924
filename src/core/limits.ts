/** The largest size of each quantity that any computation takes on. `docs/limits.md` lists them. */
export const LIMITS = {
  inputBytes: 4_000_000,
  states: 200_000,
  /** States times symbols, and also transitions: what an automaton costs in memory. */
  transitions: 4_000_000,
  symbols: 256,
  nesting: 100,
  regexSize: 50_000,
  grammarRules: 2_000,
  wordLength: 10_000,
  words: 50,
  pumpingNumber: 60,
  searchSteps: 5_000_000,
} as const;

export type Quantity = keyof typeof LIMITS;

export class LimitError extends Error {
  constructor(
    readonly quantity: Quantity,
    readonly max: number = LIMITS[quantity],
  ) {
    super(`The limit on ${quantity} is ${max}`);
    this.name = "LimitError";
  }
}

export function checkLimit(quantity: Quantity, size: number, max: number = LIMITS[quantity]): void {
  if (size > max) throw new LimitError(quantity, max);
}
