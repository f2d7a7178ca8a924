import type { SententialForm } from "../../core/grammar/derive.ts";
import type { Grammar, Rule } from "../../core/grammar/grammar.ts";
import { hasLongSymbol } from "../../core/word.ts";
import { clip } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { subscript } from "../spelling.ts";

const MOST_CHARACTERS = 200;

/** A nonterminal's number becomes a subscript, so that 0S₁1 needs no spaces. Longer names do. */
export function showForm(form: SententialForm, { alphabet }: Grammar, voice: Voice): string {
  const shown = form.slice(0, MOST_CHARACTERS + 1);
  const isTight = !hasLongSymbol(alphabet) && shown.every((s) => s.terminal || /^\p{Lu}\d*'*$/u.test(s.name));
  const names = shown.map(({ name, terminal }) =>
    terminal ? name : name.replace(/\d(?=\d*$)/g, (digit) => subscript(Number(digit))),
  );
  return clip(names.join(isTight ? "" : " "), MOST_CHARACTERS) || voice.letters.eps;
}

export function showRule({ left, right }: Rule, grammar: Grammar, voice: Voice): string {
  return `${showForm(left, grammar, voice)} → ${showForm(right, grammar, voice)}`;
}
