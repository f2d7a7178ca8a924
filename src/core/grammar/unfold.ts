import { buildNfa, EPSILON, type Nfa, type Transition } from "../automata/nfa.ts";
import { checkLimit } from "../limits.ts";
import type { Grammar, GrammarSymbol, Rule } from "./grammar.ts";
import { nonterminal, recursionGroups, withoutBlanks } from "./reduce.ts";

/**
 * An automaton for a context-free grammar that is not self-embedding, or else null. In such a grammar each
 * group of mutually recursive nonterminals recurs on one side only, so it is a linear grammar over
 * the groups below it, and every use of it can be replaced by a copy of that grammar's automaton.
 */
export function unfold(written: Grammar): Nfa | null {
  const grammar = withoutBlanks(written);
  const groups = recursionGroups(grammar);
  const rulesOf = new Map<number | undefined, Rule[]>([...groups.values()].map((group) => [group, []]));
  for (const rule of grammar.rules) rulesOf.get(groups.get(rule.left[0].name))?.push(rule);
  const recursOnlyAt = (end: 0 | -1, rules: readonly Rule[]): boolean =>
    rules.every(({ left, right }) =>
      right.toSpliced(end, 1).every((s) => s.terminal || groups.get(s.name) !== groups.get(left[0].name)),
    );
  if ([...rulesOf.values()].some((rules) => !recursOnlyAt(-1, rules) && !recursOnlyAt(0, rules))) return null;

  let size = 2;
  const transitions: Transition[] = [];
  const open: [from: number, symbol: GrammarSymbol, to: number][] = [[0, nonterminal(grammar.start), 1]];
  const connect = (from: number, symbols: readonly GrammarSymbol[], to: number): void => {
    const states = [from, ...symbols.slice(1).map(() => size++), to];
    if (symbols.length === 0) transitions.push([from, EPSILON, to]);
    for (const [at, symbol] of symbols.entries()) open.push([states[at], symbol, states[at + 1]]);
    checkLimit("states", size);
    checkLimit("transitions", open.length);
  };
  for (const [from, { name, terminal }, to] of open) {
    if (terminal) {
      transitions.push([from, grammar.alphabet.indexOf(name), to]);
      continue;
    }
    const group = groups.get(name);
    const rules = rulesOf.get(group) ?? [];
    const copies = new Map<string, number>();
    const copyOf = (member: string): number => copies.get(member) ?? (copies.set(member, size) && size++);
    const end = recursOnlyAt(-1, rules) ? -1 : 0;
    for (const { left, right } of rules) {
      const outer = right.at(end);
      const recurs = outer !== undefined && !outer.terminal && groups.get(outer.name) === group;
      const rest = recurs ? right.toSpliced(end, 1) : right;
      if (end === -1) connect(copyOf(left[0].name), rest, recurs ? copyOf(outer.name) : to);
      else connect(recurs ? copyOf(outer.name) : from, rest, copyOf(left[0].name));
    }
    transitions.push(end === -1 ? [from, EPSILON, copyOf(name)] : [copyOf(name), EPSILON, to]);
  }
  const { alphabet } = grammar;
  return buildNfa({
    alphabet,
    size,
    nameOf: (state) => `q${state}`,
    starts: [0],
    accepting: [1],
    transitions,
  });
}
