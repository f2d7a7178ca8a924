import { defineMessages } from "../../src/reply/message.ts";

export const GRAMMARS = defineMessages({
  noRules: { en: "This grammar has no rule.", de: "Diese Grammatik hat keine Regel." },
  noArrow: {
    en: "I read this as a grammar, but `{text}` is not a rule.",
    de: "Ich lese das als Grammatik, aber `{text}` ist keine Regel.",
  },
  noNonterminal: {
    en: "The left side `{text}` has no nonterminal.",
    de: "Die linke Seite `{text}` enthält kein Nichtterminal.",
  },
  ruleFix: {
    en: "Write rules such as `S -> aS | b`, each on a line or after `;`.",
    de: "Schreib Regeln wie `S -> aS | b`, jede in einer Zeile oder nach `;`.",
  },
  noStart: {
    en: "The first rule's left side is the start symbol, so it must be one nonterminal.",
    de: "Die linke Seite der ersten Regel ist das Startsymbol und muss daher ein einzelnes Nichtterminal sein.",
  },
  noStartFix: {
    en: "Put the start symbol's rule first, or add `start: S`.",
    de: "Setz die Regel des Startsymbols an den Anfang oder ergänze `Start: S`.",
  },
  grouped: {
    en: "A grammar's rule cannot have alternatives inside brackets.",
    de: "In einer Regel dürfen Alternativen nicht in Klammern stehen.",
  },
  groupedFix: {
    en: "Write each one out, as in `S -> aS | bS`. If the brackets are terminals, quote them: `'('`.",
    de: "Schreib jede aus, etwa `S -> aS | bS`. Sind die Klammern Terminale, setz sie in Anführungszeichen: `'('`.",
  },
  ruleless: {
    en: "The nonterminal `{name}` has no rule, so it derives no word.",
    de: "Das Nichtterminal `{name}` hat keine Regel und leitet daher kein Wort ab.",
  },
  firstStarts: {
    en: "`{name}` starts, since its rule comes first. To start with S, add `start: S`.",
    de: "`{name}` ist das Startsymbol, weil seine Regel zuerst kommt. Für S ergänze `Start: S`.",
  },
  slash: { en: "`/` is read as `|`.", de: "`/` gilt als `|`." },
  emptySide: { en: "An empty alternative is read as {$eps}.", de: "Eine leere Alternative gilt als {$eps}." },
  letters: {
    en: "Each letter of `{word}` is a symbol. For one terminal, write `'{word}'`.",
    de: "Jeder Buchstabe von `{word}` ist ein Symbol. Für ein einziges Terminal schreib `'{word}'`.",
  },
  signIsTerminal: {
    en: "`{sign}` is read as a terminal, not as an operator.",
    de: "`{sign}` gilt als Terminal, nicht als Operator.",
  },
  numbered: {
    en: "`{name}` is read as one nonterminal. For {short} and then {digit}, write `{short} {digit}`.",
    de: "`{name}` gilt als ein Nichtterminal. Für {short} und danach {digit} schreib `{short} {digit}`.",
  },
});
