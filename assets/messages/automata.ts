import { defineMessages } from "../../src/reply/message.ts";

/** Options that the commands on automata share. */
export const OPTIONS = defineMessages({
  input: {
    en: "Automaton or expression: a table, a regex, a grammar or a language",
    de: "Automat oder Ausdruck: eine Tabelle, ein regulärer Ausdruck, eine Grammatik oder eine Sprache",
  },
  alphabet: {
    en: "Alphabet: symbols of Σ that the input does not show, such as a, b, c",
    de: "Alphabet: Zeichen aus Σ, die in der Eingabe nicht vorkommen, etwa a, b, c",
  },
});

export const PREPARATION = defineMessages({
  dropped: {
    en: "Dropped `{states}`: no word leads there.",
    de: "`{states}` gestrichen: Kein Wort führt dorthin.",
  },
  completed: {
    en: "Added the trap state `{trap}` for the missing transitions.",
    de: "Fangzustand `{trap}` für die fehlenden Übergänge ergänzt.",
  },
  determinized: {
    en: "Made a DFA by the subset construction first, with {count} {count|state|states}.",
    de: "Zuerst mit der Potenzmengenkonstruktion einen DEA mit {count} {count|Zustand|Zuständen} gebaut.",
  },
  subsets: { en: "The subsets behind the states", de: "Die Teilmengen hinter den Zuständen" },
  onMinimal: {
    en: "The states are those of the minimal DFA for this language.",
    de: "Die Zustände sind die des minimalen DEA für diese Sprache.",
  },
});
