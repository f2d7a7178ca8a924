import type { Grammar, GrammarSymbol } from "../../core/grammar/grammar.ts";
import { type Conventions, DEFAULT_CONVENTIONS } from "../../reply/conventions.ts";
import { nameIn, quoted } from "../names.ts";
import { normalizeText } from "../normalize.ts";

/** One line for each left side, the start's first. It reads back as the same grammar. */
export function writeGrammar(grammar: Grammar, { epsilon }: Conventions = DEFAULT_CONVENTIONS): string {
  const { rules, start, alphabet } = grammar;
  const heads = new Set([
    start,
    ...rules.filter(({ left }) => left.length === 1).map(({ left }) => left[0].name),
  ]);
  const spell = ({ name, terminal }: GrammarSymbol): string =>
    terminal ? terminalText(name) : nonterminalText(name, heads.has(name));
  const symbols = [
    { name: start, terminal: false },
    ...rules.flatMap(({ left, right }) => [...left, ...right]),
  ];
  // Without spaces, a long name could swallow its neighbour, and letters could spell a word such as "eps".
  const isTight = symbols.every((symbol) => /^[A-Za-ex-z\d]$/.test(spell(symbol)));
  const lines = new Map<string, string[]>([[nonterminalText(start, true), []]]);
  for (const { left, right } of rules) {
    const head = left.map(spell).join(" ");
    const alternatives = lines.get(head) ?? [];
    alternatives.push(right.map(spell).join(isTight ? "" : " ") || epsilon);
    lines.set(head, alternatives);
  }
  const used = new Set(symbols.filter(({ terminal }) => terminal).map(({ name }) => name));
  const sigma = used.size < alphabet.length ? [`Σ = {${alphabet.map(terminalText).join(", ")}}`] : [];
  return [
    ...[...lines].map(([head, alternatives]) => `${head} → ${alternatives.join(" | ") || "∅"}`),
    ...sigma,
  ].join("\n");
}

function terminalText(name: string): string {
  return /^[a-z\däöüß]$/.test(name) ? name : quoted(name);
}

/** A long name is known as a nonterminal by its rules. Without any, it needs angle brackets. */
function nonterminalText(name: string, hasRules: boolean): string {
  if (/^[A-Z]'{0,2}$/.test(name) || (hasRules && /^[A-Za-z]\d+$/.test(name))) return name;
  const bracketed = `<${name}>`;
  const isPlain =
    /^[\p{L}\p{N}∅⊥{(][\p{L}\p{N}∅⊥{}(),._]{0,50}$/u.test(name) &&
    normalizeText(bracketed) === bracketed &&
    nameIn(name) === name;
  return isPlain ? bracketed : `<${quoted(name)}>`;
}
