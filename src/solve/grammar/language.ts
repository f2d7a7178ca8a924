import { asNfa } from "../../core/automata/dfa.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { type GrammarRegularity, grammarRegularity } from "../../core/grammar/regularity.ts";
import { setOfGrammar } from "../../core/languages/from-grammar.ts";
import { automatonOf } from "../../core/languages/regular/automaton.ts";
import { unlessPastLimit } from "../../core/past-limit.ts";

/** What can be proved of a grammar's language: from its rules, or else from its form in set notation. */
export function languageRegularity(grammar: Grammar): GrammarRegularity {
  const found = unlessPastLimit(() => grammarRegularity(grammar)) ?? { regular: null, reason: "unknown" };
  const set = found.regular !== false && !("nfa" in found) && setOfGrammar(grammar);
  const dfa = set && automatonOf(set);
  return dfa ? { regular: true, reason: "counted", nfa: asNfa(dfa) } : found;
}
