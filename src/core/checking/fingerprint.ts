import { asNfa, type Dfa, step } from "../automata/dfa.ts";
import { statesOf } from "../automata/nfa.ts";
import { productive } from "../automata/reachable.ts";
import { canonical } from "../minimization/canonical.ts";

/** A text that two DFAs share exactly when they accept the same words. Symbols that no word uses leave no trace. */
export function canonicalForm(dfa: Dfa): string {
  const minimal = canonical(dfa);
  const alive = productive(asNfa(minimal));
  const states = statesOf(minimal).filter((state) => alive[state]);
  const rank = new Map(states.map((state, index) => [state, index]));
  const movesOf = (state: number): unknown[] =>
    minimal.alphabet.flatMap((symbol, index) => {
      const target = rank.get(step(minimal, state, index));
      return target === undefined ? [] : [symbol, target];
    });
  return JSON.stringify(states.map((state) => [minimal.accepting[state], ...movesOf(state)]));
}
