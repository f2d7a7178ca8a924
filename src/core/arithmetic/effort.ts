import { LimitError } from "../limits.ts";

/**
 * Deciding arithmetic can take exponential time, so every search counts its steps against a budget.
 * Steps and not seconds, so that a verdict is the same on every machine. A step takes about a microsecond.
 */
let spent = 0;
let allowed = Number.POSITIVE_INFINITY;

export function spend(steps = 1): void {
  spent += steps;
  if (spent > allowed) throw new LimitError("searchSteps");
}

/** Runs a synchronous search, which throws a `LimitError` past `steps` or past the budget around it. */
export function within<Result>(steps: number, search: () => Result): Result {
  const outer = allowed;
  allowed = Math.min(outer, spent + steps);
  try {
    return search();
  } finally {
    allowed = outer;
  }
}

/** Like `within`, but a search that meets any limit gives null. */
export function attempt<Result>(steps: number, search: () => Result): Result | null {
  try {
    return within(steps, search);
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}
