import { buildNfa, EPSILON, type Nfa, type Transition } from "../automata/nfa.ts";
import { checkLimit } from "../limits.ts";
import type { Alphabet } from "../word.ts";
import type { Regex } from "./regex.ts";

/** The automaton for a subexpression: the states `start … end`, and a range of the transitions. */
export interface Stage {
  readonly regex: Regex;
  readonly start: number;
  readonly end: number;
  readonly firstTransition: number;
  /** Where the transitions begin that this stage adds to those of its parts. */
  readonly firstOwnTransition: number;
  readonly transitionsEnd: number;
}

export interface ThompsonConstruction {
  readonly nfa: Nfa;
  /** In the order in which they were added. */
  readonly transitions: readonly Transition[];
  /** Every subexpression, after its parts. */
  readonly stages: readonly Stage[];
}

/**
 * No transition enters a stage's start or leaves its end. That is why a concatenation can use
 * the end of one part as the start of the next. States are numbered in reading order.
 */
export function thompsonConstruction(regex: Regex, alphabet: Alphabet, letter = "q"): ThompsonConstruction {
  const transitions: Transition[] = [];
  const stages: Stage[] = [];
  let size = 1;
  const fresh = (): number => {
    checkLimit("states", size + 1);
    return size++;
  };

  function build(regex: Regex, start: number): Stage {
    const firstTransition = transitions.length;
    const { end, own } = wire(regex, start);
    const firstOwnTransition = transitions.length;
    for (const transition of own) transitions.push(transition);
    const stage = {
      regex,
      start,
      end,
      firstTransition,
      firstOwnTransition,
      transitionsEnd: transitions.length,
    };
    stages.push(stage);
    return stage;
  }

  function wire(regex: Regex, start: number): { end: number; own: Transition[] } {
    switch (regex.type) {
      case "empty":
        return { end: fresh(), own: [] };
      case "epsilon":
      case "symbol": {
        const end = fresh();
        return {
          end,
          own: [[start, regex.type === "symbol" ? alphabet.indexOf(regex.symbol) : EPSILON, end]],
        };
      }
      case "concat":
        return { end: regex.parts.reduce((at, part) => build(part, at).end, start), own: [] };
      default: {
        const parts = ("parts" in regex ? regex.parts : [regex.inner]).map((part) => build(part, fresh()));
        const end = fresh();
        const own = parts.flatMap((part): Transition[] => [
          [start, EPSILON, part.start],
          [part.end, EPSILON, end],
        ]);
        if (regex.type === "star" || regex.type === "plus") own.push([parts[0].end, EPSILON, parts[0].start]);
        if (regex.type === "star" || regex.type === "optional") own.push([start, EPSILON, end]);
        return { end, own };
      }
    }
  }

  const { end } = build(regex, 0);
  const nameOf = (state: number): string => `${letter}${state}`;
  const nfa = buildNfa({ alphabet, size, nameOf, starts: [0], accepting: [end], transitions });
  return { nfa, transitions, stages };
}

/** An ε-NFA for the expression, linear in its size. The alphabet must hold all of its symbols. */
export function thompson(regex: Regex, alphabet: Alphabet, letter = "q"): Nfa {
  return thompsonConstruction(regex, alphabet, letter).nfa;
}
