import { buildNfa, EPSILON, type Nfa, type Transition } from "../automata/nfa.ts";
import { checkLimit } from "../limits.ts";
import { FreshNames } from "../names.ts";
import type { Side } from "./chomsky.ts";
import type { Grammar, Rule } from "./grammar.ts";

export interface GrammarAutomaton {
  readonly nfa: Nfa;
  /** For each rule, the path that it became. An ε-rule becomes no path: it marks its state. */
  readonly paths: readonly (readonly Transition[])[];
  /** The one state at which rules without a nonterminal end (right) or begin (left), if any needs it. */
  readonly added: number | null;
}

/**
 * The nonterminals become states. On the right side A → wB is a path from A to B, and A → ε makes A
 * accept. On the left side A → Bw is a path from B to A, and A → ε makes A a start state.
 */
export function linearGrammarToNfa(grammar: Grammar, side: Side, letter = "q"): GrammarAutomaton {
  const names = [...grammar.nonterminals];
  const fresh = new FreshNames(names);
  const stateOf = new Map(names.map((name, state) => [name, state]));
  const indexOf = (name: string): number => stateOf.get(name) as number;
  const terminates = ({ right }: Rule): boolean => right.length > 0 && right.every((s) => s.terminal);
  const addedName = `${letter}${side === "right" ? "f" : "0"}`;
  const added = grammar.rules.some(terminates) ? names.push(fresh.like(addedName)) - 1 : null;
  const marked = added === null ? [] : [added];

  const paths = grammar.rules.map(({ left, right }): Transition[] => {
    const own = indexOf(left[0].name);
    if (right.length === 0) {
      marked.push(own);
      return [];
    }
    const nonterminal = right.find((symbol) => !symbol.terminal);
    const other = nonterminal ? indexOf(nonterminal.name) : (added as number);
    const word = right.filter((s) => s.terminal).map((s) => grammar.alphabet.indexOf(s.name));
    const symbols = word.length === 0 ? [EPSILON] : word;
    checkLimit("states", names.length + word.length);
    const between = symbols.slice(1).map(() => names.push(fresh.numbered(letter)) - 1);
    const states = side === "right" ? [own, ...between, other] : [other, ...between, own];
    return symbols.map((symbol, at) => [states[at], symbol, states[at + 1]]);
  });

  // A left-linear grammar that never terminates still needs a state to start in.
  if (side === "left" && marked.length === 0) marked.push(names.push(fresh.like(addedName)) - 1);
  const axiom = [indexOf(grammar.start)];
  const nfa = buildNfa({
    alphabet: grammar.alphabet,
    size: names.length,
    nameOf: (state) => names[state],
    starts: side === "right" ? axiom : marked,
    accepting: side === "right" ? marked : axiom,
    transitions: paths.flat(),
  });
  return { nfa, paths, added };
}
