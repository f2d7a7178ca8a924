import { defineMessages } from "../../src/reply/message.ts";

export const RUN = defineMessages({
  description: {
    en: "Run words through an automaton and see the states visited",
    de: "Wörter durch einen Automaten schicken und die besuchten Zustände sehen",
  },
  words: {
    en: "Words: separated by commas or lines, such as ab, a^3 b, ε",
    de: "Wörter: durch Kommas oder Zeilen getrennt, etwa ab, a^3 b, ε",
  },
  accepted: { en: "`{word}` is accepted", de: "`{word}` wird akzeptiert" },
  rejected: { en: "`{word}` is rejected", de: "`{word}` wird verworfen" },
  tally: {
    en: "{count} of {total} words {count|is|are} accepted",
    de: "{count} von {total} Wörtern {count|wird|werden} akzeptiert",
  },
  word: { en: "word", de: "Wort" },
  outcome: { en: "result", de: "Ergebnis" },
  yes: { en: "✓ accepted", de: "✓ akzeptiert" },
  no: { en: "✗ rejected", de: "✗ verworfen" },
  runOn: { en: "Run on {word}", de: "Lauf auf {word}" },
  acceptingRun: { en: "An accepting run: `{trail}`", de: "Ein akzeptierender Lauf: `{trail}`" },
  longestRun: {
    en: "No run gets further than this one: `{trail}`",
    de: "Kein Lauf kommt weiter als dieser: `{trail}`",
  },
  sets: { en: "Possible states: `{trail}`", de: "Mögliche Zustände: `{trail}`" },
  endsAccepting: {
    en: "The run ends in the accepting state `{state}`.",
    de: "Der Lauf endet im Endzustand `{state}`.",
  },
  endsRejecting: {
    en: "The run ends in `{state}`, which is not accepting.",
    de: "Der Lauf endet in `{state}`, und das ist kein Endzustand.",
  },
  noneAccepting: {
    en: "Every run that reads the whole word ends in `{states}`, and none of these is accepting.",
    de: "Jeder Lauf, der das ganze Wort liest, endet in `{states}`, und darunter ist kein Endzustand.",
  },
  stuck: {
    en: "Stuck at symbol {position}: no transition for `{symbol}` leaves `{states}`.",
    de: "Bei Zeichen {position} geht es nicht weiter: Von `{states}` führt kein Übergang mit `{symbol}` weg.",
  },
  foreign: {
    en: "Stuck at symbol {position}: `{symbol}` is not in Σ = `{alphabet}`.",
    de: "Bei Zeichen {position} geht es nicht weiter: `{symbol}` liegt nicht in Σ = `{alphabet}`.",
  },
  trapped: {
    en: "From symbol {position} on, in `{state}`, no accepting state can be reached any more.",
    de: "Ab Zeichen {position}, in `{state}`, ist kein Endzustand mehr erreichbar.",
  },
  tree: { en: "All runs on {word}", de: "Alle Läufe auf {word}" },
  treeAlt: {
    en: "The tree of all runs on {word}. Its levels hold the states {levels}.",
    de: "Der Baum aller Läufe auf {word}. Seine Ebenen enthalten die Zustände {levels}.",
  },
  deadEnd: { en: "stuck", de: "hängt" },
  noTree: {
    en: "The tree of runs is left out: it has more than {max} nodes.",
    de: "Der Baum der Läufe entfällt: Er hat mehr als {max} Knoten.",
  },
  noRun: {
    en: "The run is left out: the word and the automaton are too large for it.",
    de: "Der Lauf entfällt: Wort und Automat sind dafür zu groß.",
  },
  firstOnly: {
    en: "Runs are shown for the first {max} words.",
    de: "Läufe werden für die ersten {max} Wörter gezeigt.",
  },
});
