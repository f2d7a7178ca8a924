import { defineMessages } from "../../src/reply/message.ts";

export const REGULAR = defineMessages({
  unfolded: {
    en: "The grammar is not regular, but its language is, since no nonterminal embeds itself. Its minimal DFA is used.",
    de: "Die Grammatik ist nicht regulär, ihre Sprache aber schon, denn kein Nichtterminal bettet sich selbst ein. Verwendet wird ihr minimaler DEA.",
  },
  grammarNotRegular: {
    en: "The language of this grammar is not regular, so no finite automaton accepts it.",
    de: "Die Sprache dieser Grammatik ist nicht regulär, also akzeptiert sie kein endlicher Automat.",
  },
  grammarWithoutAutomaton: {
    en: "This grammar is not regular, and I can't build an automaton from it. Its language may still be regular.",
    de: "Diese Grammatik ist nicht regulär, und ich kann keinen Automaten aus ihr bauen. Ihre Sprache kann trotzdem regulär sein.",
  },
  classifyIt: {
    en: "`/grammar classify` shows why, and `/grammar derive` tests a word.",
    de: "`/grammar classify` zeigt, warum, und `/grammar derive` prüft ein Wort.",
  },
  hasOutput: {
    en: "This needs a language, but a machine with output accepts no words: it translates them.",
    de: "Hier wird eine Sprache gebraucht. Ein Automat mit Ausgabe akzeptiert aber keine Wörter, er übersetzt sie.",
  },
  hasOutputFix: {
    en: "`/show`, `/run` and `/convert` take it. To compare it, give `/equiv` a second machine with output.",
    de: "`/show`, `/run` und `/convert` nehmen ihn an. Zum Vergleichen braucht `/equiv` einen zweiten Automaten mit Ausgabe.",
  },
});
