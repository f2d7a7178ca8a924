import { type Nfa, statesOf, successors } from "../automata/nfa.ts";
import { reverse } from "../closure/regular-operations.ts";
import { saturate } from "../closure/saturate.ts";
import { trim } from "../closure/trim.ts";
import { checkLimit } from "../limits.ts";
import { FreshNames } from "../names.ts";
import type { Side } from "./chomsky.ts";
import type { Grammar, GrammarSymbol, Rule } from "./grammar.ts";
import { nonterminal, reduce } from "./reduce.ts";

const LETTERS = "ABCDEFGHIJKLMNOPQRTVWXYZ";

export interface AutomatonGrammar {
  readonly grammar: Grammar;
  /** The automaton that the rules were read from: without ε-moves, and without useless states. */
  readonly source: Nfa;
  /** The nonterminal of each of its states. */
  readonly names: readonly string[];
  /** Whether ε is accepted but, for want of ε-rules, not generated. */
  readonly losesEpsilon: boolean;
}

/**
 * p –a→ q becomes P → aQ on the right side, and Q → Pa on the left. A derivation ends where a run ends
 * (right) or begins (left): by P → ε if that is allowed, and else one step earlier by P → a.
 */
export function toGrammar(automaton: Nfa, side: Side, epsilonRules: boolean): AutomatonGrammar {
  const source = trim(saturate(automaton).nfa);
  checkLimit("grammarRules", source.targets.length);
  const nfa = side === "right" ? source : reverse(source);
  const { alphabet, starts, accepting } = nfa;
  const fresh = new FreshNames(alphabet);
  const names = nonterminalsFor(nfa, fresh);
  const start = starts.length === 1 ? names[starts[0]] : fresh.like("S");

  const alternativesOf = (states: readonly number[]): GrammarSymbol[][] => [
    ...alphabet.flatMap((name, symbol) => {
      const letter = { name, terminal: true };
      const targets = [...new Set(states.flatMap((state) => [...successors(nfa, state, symbol)]))];
      const steps = targets.map((target) => [letter, nonterminal(names[target])]);
      const ends = !epsilonRules && targets.some((target) => accepting[target]);
      return [
        ...steps.map((step) => (side === "right" ? step : step.reverse())),
        ...(ends ? [[letter]] : []),
      ];
    }),
    ...(epsilonRules && states.some((state) => accepting[state]) ? [[]] : []),
  ];
  const owners = new Map([[start, starts], ...names.map((name, state) => [name, [state]] as const)]);
  const rules = [...owners].flatMap(([name, states]) =>
    alternativesOf(states).map((right): Rule => ({ left: [nonterminal(name)], right })),
  );
  checkLimit("grammarRules", rules.length);
  const grammar = reduce({ alphabet, nonterminals: [...owners.keys()], start, rules });
  const losesEpsilon = !epsilonRules && starts.some((state) => accepting[state]);
  return { grammar: withSomeRule(grammar, side), source, names: names.slice(0, source.size), losesEpsilon };
}

/** States keep names such as A or S1. Otherwise the start becomes S, and the others A, B, …. */
function nonterminalsFor(nfa: Nfa, fresh: FreshNames): string[] {
  const names = statesOf(nfa).map((state) => nfa.nameOf(state));
  if (names.every((name) => /^[A-Z]\d*$/.test(name))) return names.map((name) => fresh.like(name));
  const letters = [...LETTERS].filter((letter) => !nfa.alphabet.includes(letter));
  const enough = nfa.size <= letters.length;
  return names.map((_, state) => {
    if (nfa.starts.length === 1 && state === nfa.starts[0]) return fresh.like("S");
    return enough ? fresh.like(letters.shift() as string) : fresh.numbered("A");
  });
}

/** A grammar without rules cannot be written down, so the empty language gets a rule that never ends. */
function withSomeRule(grammar: Grammar, side: Side): Grammar {
  if (grammar.rules.length > 0) return grammar;
  const start = nonterminal(grammar.start);
  const letter = grammar.alphabet.slice(0, 1).map((name) => ({ name, terminal: true }));
  const right = side === "right" ? [...letter, start] : [start, ...letter];
  return { ...grammar, rules: [{ left: [start], right }] };
}
