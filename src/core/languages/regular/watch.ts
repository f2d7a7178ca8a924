import type { Word } from "../../word.ts";
import type { WordTest } from "../set.ts";

/** Decides a test against a fixed word while the tested word is read. It starts in state 0. */
export interface Watch {
  next(state: number, symbol: string): number;
  /** The one state in which the test is passed. */
  readonly passed: number;
}

/** A state is the number of the piece's symbols that have just been seen, or one more once all hope is lost. */
export function watchFor(relation: WordTest["relation"], piece: Word): Watch {
  const passed = piece.length;
  const staysPassed = relation === "startsWith" || relation === "contains";
  const anchored = relation === "startsWith" || relation === "equals";
  const next = (state: number, symbol: string): number => {
    if (state === passed && staysPassed) return passed;
    if (anchored) return piece[state] === symbol ? state + 1 : passed + 1;
    const seen = [...piece.slice(0, state), symbol];
    const from = seen.findIndex((_, start) => seen.slice(start).every((one, at) => one === piece[at]));
    return from < 0 ? 0 : seen.length - from;
  };
  return { next, passed };
}
