import { asNfa, type Dfa, step } from "../automata/dfa.ts";
import { productive } from "../automata/reachable.ts";
import { shortestWords } from "../automata/shortest.ts";
import { minimize } from "../minimization/minimize.ts";

/**
 * A text that two DFAs share exactly when they accept the same words: the minimal DFA without its trap,
 * its states numbered in the order of their shortest words. Symbols that no word uses leave no trace.
 */
export function canonicalForm(dfa: Dfa): string {
  const minimal = minimize(dfa);
  const alive = productive(asNfa(minimal));
  const order = shortestWords(minimal).order.filter((state) => alive[state]);
  const rank = new Map(order.map((state, index) => [state, index]));
  const movesOf = (state: number): unknown[] =>
    minimal.alphabet.flatMap((symbol, index) => {
      const target = rank.get(step(minimal, state, index));
      return target === undefined ? [] : [symbol, target];
    });
  return JSON.stringify(order.map((state) => [minimal.accepting[state], ...movesOf(state)]));
}
