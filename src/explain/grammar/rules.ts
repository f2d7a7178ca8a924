import type { SententialForm } from "../../core/grammar/derive.ts";
import type { Grammar, Rule } from "../../core/grammar/grammar.ts";
import { clip } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";

/** Symbols stand apart only when the grammar has one that is longer than a letter with its digits. */
export function showForm(form: SententialForm, { alphabet, nonterminals }: Grammar, voice: Voice): string {
  const isTight =
    alphabet.every((name) => name.length === 1) && nonterminals.every((name) => /^\p{Lu}\d*'*$/u.test(name));
  const names = form.map(({ name, terminal }) =>
    terminal
      ? name
      : name.replace(/(?<=\p{L})\d+$/u, (digits) => digits.replace(/./g, (d) => "₀₁₂₃₄₅₆₇₈₉"[Number(d)])),
  );
  return clip(names.join(isTight ? "" : " "), 200) || voice.letters.eps;
}

export function showRule({ left, right }: Rule, grammar: Grammar, voice: Voice): string {
  return `${showForm(left, grammar, voice)} → ${showForm(right, grammar, voice)}`;
}
