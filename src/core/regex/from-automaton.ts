import { determinize } from "../automata/determinize.ts";
import { asNfa } from "../automata/dfa.ts";
import type { Nfa } from "../automata/nfa.ts";
import { reverse } from "../closure/regular-operations.ts";
import { trim } from "../closure/trim.ts";
import { LimitError } from "../limits.ts";
import { minimize } from "../minimization/minimize.ts";
import { solveEquations } from "./equations.ts";
import type { Term } from "./terms.ts";

const SMALL = 64;

/**
 * A short expression for the language, though not always the shortest. It is the best that three automata
 * give: this one, the minimal DFA, and the minimal one that is deterministic backwards, which finds (0|1)*00.
 */
export function toRegex(nfa: Nfa): Term {
  const useful = trim(nfa);
  const minimal = (some: Nfa): Nfa => trim(asNfa(minimize(determinize(some, 4 * useful.size + SMALL).dfa)));
  const automata = [
    (): Nfa => useful,
    (): Nfa => minimal(useful),
    (): Nfa => reverse(minimal(reverse(useful))),
  ];
  let best: Term | undefined;
  let firstLimit: LimitError | undefined;
  for (const automaton of automata) {
    try {
      const candidate = automaton();
      // Where one automaton blew up, another of about its size will too.
      if (firstLimit && candidate.size > Math.max(useful.size / 2, SMALL)) continue;
      const { regex } = solveEquations(candidate);
      if (!best || regex.size < best.size) best = regex;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      firstLimit ??= error;
    }
  }
  if (!best) throw firstLimit;
  return best;
}
