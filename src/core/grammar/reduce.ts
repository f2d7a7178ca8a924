import { componentsOf } from "../components.ts";
import type { Grammar, GrammarSymbol, Rule } from "./grammar.ts";

export function nonterminal(name: string): GrammarSymbol {
  return { name, terminal: false };
}

/** The rules of each nonterminal of a context-free grammar, in their order. */
export function rulesByOwner({ nonterminals, rules }: Grammar): ReadonlyMap<string, readonly Rule[]> {
  const owned = new Map(nonterminals.map((name) => [name, [] as Rule[]]));
  for (const rule of rules) owned.get(rule.left[0].name)?.push(rule);
  return owned;
}

/** The least set that holds the left side of every rule whose right side qualifies. */
function ownersWhere(
  rules: readonly Rule[],
  qualifies: (right: Rule["right"], found: ReadonlySet<string>) => boolean,
): Set<string> {
  const found = new Set<string>();
  for (let before = -1; before < found.size; ) {
    before = found.size;
    for (const { left, right } of rules) if (qualifies(right, found)) found.add(left[0].name);
  }
  return found;
}

/** Only the rules that some derivation of a word uses. None are left exactly when the language is empty. */
export function reduce(grammar: Grammar): Grammar {
  const terminates = (right: Rule["right"], found: ReadonlySet<string>): boolean =>
    right.every(({ name, terminal }) => terminal || found.has(name));
  const productive = ownersWhere(grammar.rules, terminates);
  const rules = grammar.rules.filter(({ right }) => terminates(right, productive));
  const owned = rulesByOwner({ ...grammar, rules });
  const reached = new Set([grammar.start]);
  for (const name of reached) {
    for (const symbol of owned.get(name)?.flatMap(({ right }) => right) ?? []) {
      if (!symbol.terminal) reached.add(symbol.name);
    }
  }
  return {
    ...grammar,
    nonterminals: grammar.nonterminals.filter((name) => reached.has(name)),
    rules: rules.filter(({ left }) => reached.has(left[0].name)),
  };
}

/** Reduced, and with no symbol on a right side that derives nothing but ε. */
export function withoutBlanks(grammar: Grammar): Grammar {
  const reduced = reduce(grammar);
  const solid = ownersWhere(reduced.rules, (right, found) =>
    right.some((s) => s.terminal || found.has(s.name)),
  );
  const rules = reduced.rules.map(({ left, right }) => ({
    left,
    right: right.filter(({ name, terminal }) => terminal || solid.has(name)),
  }));
  return reduce({ ...reduced, rules });
}

/** Numbers the nonterminals so that two share a number when each occurs in a derivation from the other. */
export function recursionGroups({ nonterminals, rules }: Grammar): ReadonlyMap<string, number> {
  const index = new Map(nonterminals.map((name, position) => [name, position]));
  const indexOf = ({ name }: GrammarSymbol): number => index.get(name) as number;
  const edges = rules.flatMap(({ left, right }) =>
    right.filter((symbol) => !symbol.terminal).map((symbol) => [indexOf(left[0]), indexOf(symbol)] as const),
  );
  const components = componentsOf(nonterminals.length, edges);
  return new Map(nonterminals.map((name, position) => [name, components[position]]));
}
