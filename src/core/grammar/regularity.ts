import type { Nfa } from "../automata/nfa.ts";
import { LIMITS } from "../limits.ts";
import { unlessPastLimit } from "../past-limit.ts";
import { isContextFree, linearSide } from "./chomsky.ts";
import type { Grammar } from "./grammar.ts";
import { greatestImbalance } from "./imbalance.ts";
import { type GrammarLoop, grammarLoops, wordOf } from "./loops.ts";
import { reduce } from "./reduce.ts";
import { linearGrammarToNfa } from "./to-automaton.ts";
import { unfold } from "./unfold.ts";

/**
 * Every uvⁿwxⁿy is generated, but uvⁱwxʲy only if i ≤ j + slack (`bounded` is "v") or only if j ≤ i + slack
 * ("x"). So the words uvⁱ, for the multiples i of slack + 1, lie in different Myhill–Nerode classes.
 */
export interface Unbalanced {
  readonly loop: GrammarLoop;
  readonly bounded: "v" | "x";
  readonly slack: number;
}

export type GrammarRegularity =
  | {
      readonly regular: true;
      readonly reason: "linear" | "not-self-embedding" | "counted";
      readonly nfa: Nfa;
    }
  /** A context-free language over one letter is regular, by Parikh's theorem. */
  | { readonly regular: true; readonly reason: "one-letter" }
  | ({ readonly regular: false; readonly reason: "unbalanced" } & Unbalanced)
  | { readonly regular: null; readonly reason: "unknown" };

/** Whether the language is regular. That is undecidable, so this tries some proofs and else says unknown. */
export function grammarRegularity(grammar: Grammar, letter = "q"): GrammarRegularity {
  if (!isContextFree(grammar)) return { regular: null, reason: "unknown" };
  const side = linearSide(grammar);
  if (side) return { regular: true, reason: "linear", nfa: linearGrammarToNfa(grammar, side, letter).nfa };
  const nfa = unfold(grammar);
  if (nfa) return { regular: true, reason: "not-self-embedding", nfa };
  const reduced = reduce(grammar);
  const terminals = reduced.rules.flatMap(({ right }) => right.filter((symbol) => symbol.terminal));
  if (terminals.every(({ name }) => name === terminals[0].name))
    return { regular: true, reason: "one-letter" };
  const proof = unlessPastLimit(() => unbalancedLoop(reduced));
  return proof ? { regular: false, reason: "unbalanced", ...proof } : { regular: null, reason: "unknown" };
}

function unbalancedLoop(grammar: Grammar): Unbalanced | undefined {
  const symbols = grammar.rules.reduce((sum, { right }) => sum + right.length, 0);
  let budget: number = LIMITS.searchSteps;
  for (const loop of grammarLoops(grammar)) {
    // About what a round costs. The first term keeps the number of tries small as well.
    budget -= 20_000 + symbols * wordOf(loop).length ** 3;
    if (budget < 0) return undefined;
    if (loop.v.length === 0 || loop.x.length === 0) continue;
    for (const bounded of ["v", "x"] as const) {
      const slack = greatestImbalance(grammar, loop, bounded === "v" ? 1 : -1);
      if (slack < Infinity) return { loop, bounded, slack };
    }
  }
  return undefined;
}
