import { defineMessages } from "../../src/reply/message.ts";

export const LANGUAGES = defineMessages({
  notContextFree: { en: "This grammar is not context-free.", de: "Diese Grammatik ist nicht kontextfrei." },
  notContextFreeFix: {
    en: "Give the language in set notation, such as `{a^n b^n c^n | n ≥ 0}`.",
    de: "Gib die Sprache in Mengenschreibweise an, etwa `{a^n b^n c^n | n ≥ 0}`.",
  },
  noAutomaton: {
    en: "I found no finite automaton for this language, and this command needs one.",
    de: "Ich habe keinen endlichen Automaten für diese Sprache gefunden, und dieser Befehl braucht einen.",
  },
  noAutomatonFix: {
    en: "`/decide question:regular` tells whether there is one. `/run`, `/show`, `/equiv` and `/pump` work on any language.",
    de: "`/decide question:regular` sagt dir, ob es einen gibt. `/run`, `/show`, `/equiv` und `/pump` gehen mit jeder Sprache.",
  },
  notDerived: { en: "The grammar does not derive it.", de: "Die Grammatik leitet es nicht ab." },
  notMatched: { en: "The expression does not match it.", de: "Der Ausdruck beschreibt es nicht." },
  notAccepted: { en: "The automaton rejects it.", de: "Der Automat verwirft es." },
  someChoice: { en: "Some choice of the variables yields it.", de: "Eine Wahl der Variablen ergibt es." },
  noChoice: { en: "No choice of the variables yields it.", de: "Keine Wahl der Variablen ergibt es." },
  wrongForm: { en: "It does not have the form `{pattern}`.", de: "Es hat nicht die Form `{pattern}`." },
  noExponents: {
    en: "No exponents make `{pattern}` this word.",
    de: "Keine Exponenten machen aus `{pattern}` dieses Wort.",
  },
  clash: {
    en: "To be `{pattern}` it would need {values}, which is impossible.",
    de: "Als `{pattern}` bräuchte es {values}, und das ist unmöglich.",
  },
  breaks: {
    en: "As `{pattern}` it has {values}, so `{condition}` does not hold.",
    de: "Als `{pattern}` hat es {values}, also gilt `{condition}` nicht.",
  },
  alwaysBreaks: {
    en: "However it is read as `{pattern}`, `{condition}` does not hold.",
    de: "Wie man es auch als `{pattern}` liest, `{condition}` gilt nicht.",
  },
  isRegular: {
    en: "The language is regular, so its minimal DFA is used.",
    de: "Die Sprache ist regulär, also wird ihr minimaler DEA verwendet.",
  },
});
