import { JFLAP } from "../../../assets/messages/drawing-formats.ts";
import type { GrammarSymbol, Rule } from "../../core/grammar/grammar.ts";
import { checkLimit } from "../../core/limits.ts";
import { alphabetOf } from "../../core/word.ts";
import { phrase } from "../../reply/message.ts";
import type { Context, Input } from "../format.ts";
import { excerpt, type Passage } from "../passage.ts";
import { child, children, type Element, requiredChild } from "./xml.ts";

/** In JFLAP every character is a symbol, and the capital letters are the nonterminals. */
export function readGrammar(root: Element, passage: Passage, context: Context): Input {
  requiredChild(root, "production", passage);
  const rules = children(root, "production").flatMap((production, index): Rule[] => {
    const { text, token } = requiredChild(production, "left", passage);
    const left = symbolsIn(text);
    if (left.every(({ terminal }) => terminal)) {
      throw passage.refusal(
        token,
        phrase(JFLAP.noNonterminal, { left: excerpt(text) }),
        phrase(JFLAP.capitals),
      );
    }
    if (index === 0 && left.length > 1) throw passage.refusal(token, phrase(JFLAP.capitals));
    const written = child(production, "right")?.text ?? "";
    const alternatives = written.trim() === "|" ? [written] : written.split("|");
    if (alternatives.length > 1) context.note(phrase(JFLAP.alternatives));
    return alternatives.map((right) => {
      const isEpsilon = /^\s*[λε]\s*$/.test(right);
      if (isEpsilon) context.note(phrase(JFLAP.epsilon, { label: right.trim() }));
      return { left, right: isEpsilon ? [] : symbolsIn(right) };
    });
  });
  checkLimit("grammarRules", rules.length);
  const symbols = [...rules.flatMap(({ left }) => left), ...rules.flatMap(({ right }) => right)];
  const named = (terminal: boolean): string[] =>
    symbols.filter((symbol) => symbol.terminal === terminal).map(({ name }) => name);
  const nonterminals = [...new Set(named(false))];
  const alphabet = alphabetOf(named(true), context.alphabet ?? []);
  checkLimit("symbols", alphabet.length);
  return { kind: "grammar", grammar: { alphabet, nonterminals, start: nonterminals[0], rules } };
}

function symbolsIn(side: string): GrammarSymbol[] {
  checkLimit("wordLength", side.length);
  return [...side.replace(/\s/g, "")].map((name) => ({ name, terminal: !/\p{Lu}/u.test(name) }));
}
