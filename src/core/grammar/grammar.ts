import type { Alphabet } from "../word.ts";

export interface GrammarSymbol {
  readonly name: string;
  readonly terminal: boolean;
}

/** An empty right side is an ε-rule. In a context-free rule the left side is one nonterminal. */
export interface Rule {
  readonly left: readonly GrammarSymbol[];
  readonly right: readonly GrammarSymbol[];
}

/** A grammar of any Chomsky type. Nonterminals and rules stand in the order in which they were written. */
export interface Grammar {
  readonly alphabet: Alphabet;
  readonly nonterminals: readonly string[];
  readonly start: string;
  readonly rules: readonly Rule[];
}
