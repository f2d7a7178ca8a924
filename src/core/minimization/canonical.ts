import type { Dfa } from "../automata/dfa.ts";
import { shortestWords } from "../automata/shortest.ts";
import { minimize } from "./minimize.ts";
import { classNames } from "./quotient.ts";

/**
 * The minimal DFA with its states in the order of their shortest words: the Myhill–Nerode classes.
 * Two DFAs over one alphabet accept the same language exactly when these have equal arrays.
 */
export function canonical(dfa: Dfa): Dfa {
  const minimal = minimize(dfa);
  const width = minimal.alphabet.length;
  const { order } = shortestWords(minimal);
  const rankOf = new Int32Array(minimal.size);
  for (const [rank, state] of order.entries()) rankOf[state] = rank;
  const next = minimal.next.map(
    (_, cell) => rankOf[minimal.next[order[Math.floor(cell / width)] * width + (cell % width)]],
  );
  const accepting = Uint8Array.from(order, (state) => minimal.accepting[state]);
  return { ...minimal, start: 0, next, accepting, nameOf: classNames(accepting) };
}
