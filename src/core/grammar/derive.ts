import { checkLimit, LIMITS, LimitError } from "../limits.ts";
import type { Word } from "../word.ts";
import { contractingRule } from "./chomsky.ts";
import type { ParseTree } from "./earley.ts";
import type { Grammar, GrammarSymbol, Rule } from "./grammar.ts";
import { nonterminal } from "./reduce.ts";

export type SententialForm = readonly GrammarSymbol[];

/** A rule applied, and the form that this gives. */
export interface DerivationStep {
  readonly rule: Rule;
  readonly form: SententialForm;
}

const MAX_FORMS = 100_000;

export function leftmostDerivation(tree: ParseTree): DerivationStep[] {
  const steps: DerivationStep[] = [];
  let form = tree.rule.left;
  let written = 0;
  const open = [tree];
  for (let next = open.pop(); next; next = open.pop()) {
    const { rule, subtrees } = next;
    const at = form.findIndex((symbol) => !symbol.terminal);
    form = form.toSpliced(at, 1, ...rule.right);
    written += 10 + form.length;
    checkLimit("searchSteps", written);
    steps.push({ rule, form });
    open.push(...subtrees.toReversed());
  }
  return steps;
}

/**
 * A shortest derivation in a grammar of any type, by breadth-first search, or null when there is none. If no
 * rule contracts, forms longer than the word are dropped and the search ends. Otherwise it may meet its limit.
 */
export function searchDerivation(grammar: Grammar, word: Word): DerivationStep[] | null {
  const longest = contractingRule(grammar) ? Infinity : Math.max(1, word.length);
  const keyOf = (form: SententialForm): string =>
    JSON.stringify(form.map((s) => (s.terminal ? s.name : [s.name])));
  const goal = keyOf(word.map((name) => ({ name, terminal: true })));
  const found: { form: SententialForm; last?: { rule: Rule; parent: number } }[] = [
    { form: [nonterminal(grammar.start)] },
  ];
  const seen = new Set([keyOf(found[0].form)]);
  let work = 0;
  for (const [parent, { form }] of found.entries()) {
    for (const rule of grammar.rules) {
      if (form.length - rule.left.length + rule.right.length > longest) continue;
      for (const at of form.keys()) {
        const matches = rule.left.every(
          ({ name, terminal }, index) =>
            form[at + index]?.name === name && form[at + index].terminal === terminal,
        );
        work += matches ? 4 * form.length : 1;
        if (work > 4 * LIMITS.searchSteps || found.length > MAX_FORMS) throw new LimitError("searchSteps");
        if (!matches) continue;
        const next = form.toSpliced(at, rule.left.length, ...rule.right);
        const key = keyOf(next);
        if (!seen.has(key)) found.push({ form: next, last: { rule, parent } });
        seen.add(key);
        if (key !== goal) continue;
        const steps: DerivationStep[] = [];
        for (let node = found[found.length - 1]; node.last; node = found[node.last.parent]) {
          steps.push({ rule: node.last.rule, form: node.form });
        }
        return steps.reverse();
      }
    }
  }
  return null;
}
