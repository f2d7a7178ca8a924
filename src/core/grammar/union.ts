import { checkLimit } from "../limits.ts";
import { FreshNames } from "../names.ts";
import { alphabetOf } from "../word.ts";
import type { Grammar, GrammarSymbol, Rule } from "./grammar.ts";
import { nonterminal } from "./reduce.ts";

interface GrammarUnion {
  readonly grammar: Grammar;
  /** The nonterminals whose names were taken, each with its grammar and its new name. */
  readonly renamed: readonly { readonly of: "A" | "B"; readonly from: string; readonly to: string }[];
}

/**
 * All rules of two context-free grammars, kept apart by renaming, and a new start symbol with the rules of both
 * old ones. It copies them, since S → S₁ | S₂ would not be regular.
 */
export function grammarUnion(a: Grammar, b: Grammar): GrammarUnion {
  const alphabet = alphabetOf(a.alphabet, b.alphabet);
  const fresh = new FreshNames([...alphabet, ...a.nonterminals, ...b.nonterminals]);
  const renamed: GrammarUnion["renamed"][number][] = [];
  const apart = (of: "A" | "B", grammar: Grammar, taken: readonly string[]): Grammar => {
    const clashing = grammar.nonterminals.filter((name) => taken.includes(name));
    const names = new Map(clashing.map((name) => [name, fresh.numbered(name.replace(/(?<=\D)\d+$/, ""))]));
    for (const [from, to] of names) renamed.push({ of, from, to });
    return rename(grammar, (name) => names.get(name) ?? name);
  };
  const parts = [
    apart("A", a, [...b.nonterminals, ...alphabet]),
    apart("B", b, [...a.nonterminals, ...alphabet]),
  ];
  const nonterminals = parts.flatMap((part) => part.nonterminals);
  const start = new FreshNames([...alphabet, ...nonterminals]).like("S");
  const copies = parts.flatMap((part) => part.rules.filter(({ left }) => left[0].name === part.start));
  const distinct = new Map(copies.map(({ right }) => [JSON.stringify(right), right]));
  const rules: Rule[] = [
    ...[...distinct.values()].map((right) => ({ left: [nonterminal(start)], right })),
    ...parts.flatMap((part) => part.rules),
  ];
  checkLimit("grammarRules", rules.length);
  return { grammar: { alphabet, nonterminals: [start, ...nonterminals], start, rules }, renamed };
}

function rename(grammar: Grammar, nameFor: (name: string) => string): Grammar {
  const renamed = (symbol: GrammarSymbol): GrammarSymbol =>
    symbol.terminal ? symbol : nonterminal(nameFor(symbol.name));
  return {
    alphabet: grammar.alphabet,
    nonterminals: grammar.nonterminals.map(nameFor),
    start: nameFor(grammar.start),
    rules: grammar.rules.map(({ left, right }) => ({ left: left.map(renamed), right: right.map(renamed) })),
  };
}
