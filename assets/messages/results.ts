import { defineMessages } from "../../src/reply/message.ts";

/** What the commands that build something say of their result, and the buttons that pass it on. */
export const RESULTS = defineMessages({
  dfa: { en: "DFA", de: "DEA" },
  "partial-dfa": { en: "partial DFA", de: "partieller DEA" },
  nfa: { en: "NFA", de: "NEA" },
  "epsilon-nfa": { en: "{$eps}-NFA", de: "{$eps}-NEA" },
  sized: {
    en: "{kind} with {size} {size|state|states}",
    de: "{kind} mit {size} {size|Zustand|Zuständen}",
  },
  asText: {
    en: "The result, to copy or to type back in:",
    de: "Das Ergebnis zum Kopieren oder Wiedereingeben:",
  },
  stepsLeftOut: {
    en: "At this size the steps are left out.",
    de: "Bei dieser Größe entfallen die Schritte.",
  },
  numbered: {
    en: "The states are numbered, since their names would be too long.",
    de: "Die Zustände sind durchnummeriert, weil ihre Namen zu lang würden.",
  },
  minimize: { en: "Minimize", de: "Minimieren" },
  run: { en: "Run words", de: "Wörter testen" },
  compare: { en: "Compare", de: "Vergleichen" },
  classes: { en: "Myhill–Nerode classes", de: "Myhill-Nerode-Klassen" },
  state: { en: "Look at states", de: "Zustände untersuchen" },
  derive: { en: "Derive a word", de: "Wort ableiten" },
  classify: { en: "Classify", de: "Einordnen" },
  toDfa: { en: "To DFA", de: "Zum DEA" },
  toNfa: { en: "Remove {$eps}", de: "{$eps} entfernen" },
  toRegex: { en: "To regex", de: "Zum Ausdruck" },
  toGrammar: { en: "To grammar", de: "Zur Grammatik" },
  toMealy: { en: "To Mealy", de: "Zu Mealy" },
  toMoore: { en: "To Moore", de: "Zu Moore" },
});
