import { LimitError } from "./limits.ts";

/** For work that an answer can do without: its value, or null when it meets a limit. */
export function unlessPastLimit<Value>(work: () => Value): Value | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}
