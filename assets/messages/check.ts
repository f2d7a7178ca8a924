import { defineMessages } from "../../src/reply/message.ts";

export const TASKS = defineMessages({
  dfa: { en: "DFA for the language", de: "DEA zur Sprache" },
  nfa: { en: "NFA for the language", de: "NEA zur Sprache" },
  regex: { en: "Regular expression for the language", de: "Regulärer Ausdruck zur Sprache" },
  grammar: { en: "Grammar for the language", de: "Grammatik zur Sprache" },
  minimize: { en: "Minimal DFA, or its classes", de: "Minimaler DEA oder seine Klassen" },
  rounds: { en: "Minimizing in rounds K₀, K₁, …", de: "Minimieren in Runden K₀, K₁, …" },
  pairs: { en: "Minimizing by marking pairs", de: "Minimieren durch Markieren von Paaren" },
  subset: { en: "Subset construction", de: "Potenzmengenkonstruktion" },
  product: { en: "Product automaton", de: "Produktautomat" },
  epsilon: { en: "Removing ε-moves", de: "ε-Übergänge entfernen" },
});

export const OPERATIONS = defineMessages({
  intersection: { en: "intersection", de: "Durchschnitt" },
  union: { en: "union", de: "Vereinigung" },
  difference: { en: "difference", de: "Differenz" },
  "symmetric-difference": { en: "symmetric difference", de: "symmetrische Differenz" },
  complement: { en: "complement", de: "Komplement" },
});

export const HINTS = defineMessages({
  witness: { en: "Hint: a word", de: "Tipp: ein Wort" },
  place: { en: "Hint: where?", de: "Tipp: wo?" },
  fix: { en: "Hint: the fix", de: "Tipp: die Korrektur" },
});

export const CHECK = defineMessages({
  description: {
    en: "Check your own work and find the first mistake, without seeing the solution",
    de: "Prüfe deine eigene Lösung und finde den ersten Fehler, ohne die Musterlösung zu sehen",
  },
  task: { en: "What you were asked for", de: "Was gefragt war" },
  input: {
    en: "The task's input: an automaton, regex, grammar or language",
    de: "Vorgabe der Aufgabe: ein Automat, Ausdruck, eine Grammatik oder Sprache",
  },
  answer: {
    en: "Your answer: with your own state names, in any row order",
    de: "Deine Antwort: mit eigenen Zustandsnamen, in beliebiger Zeilenfolge",
  },
  b: { en: "The second automaton: for a product", de: "Der zweite Automat: für ein Produkt" },
  op: {
    en: "The operation that the task applies to its input (for two inputs, intersection by default)",
    de: "Die Operation, die die Aufgabe auf die Vorgabe anwendet (bei zweien sonst der Durchschnitt)",
  },
  hint: {
    en: "How much to tell: a witness, the place, or the fix",
    de: "Wie viel verraten wird: ein Gegenbeispiel, die Stelle oder die Korrektur",
  },
  again: { en: "Change my answer", de: "Antwort ändern" },

  correct: { en: "✓ **Correct**", de: "✓ **Richtig**" },
  undecided: {
    en: "**No mistake found**, but not proved",
    de: "**Kein Fehler gefunden**, aber nicht bewiesen",
  },
  notYet: { en: "✗ **Not yet**: {what}", de: "✗ **Noch nicht richtig**: {what}" },
  mistakes: { en: "{count} {count|mistake|mistakes}", de: "{count} Fehler" },
  place: {
    en: "**First mistake:** row `{row}`, column `{column}`.",
    de: "**Erster Fehler:** Zeile `{row}`, Spalte `{column}`.",
  },
  placeRow: { en: "**First mistake:** row `{row}`.", de: "**Erster Fehler:** Zeile `{row}`." },
  fix: { en: "**Fix:** {fix}", de: "**Korrektur:** {fix}" },
  more: {
    en: "There {count|is|are} {count} more, not counting what merely follows from a mistake.",
    de: "Es gibt noch {count} {count|weiteren|weitere}, Folgefehler nicht mitgezählt.",
  },
  onlyOne: {
    en: "All else is right, or follows from this.",
    de: "Alles andere stimmt oder ist ein Folgefehler.",
  },
  yourTable: { en: "Your table", de: "Deine Tabelle" },
  yourAutomaton: { en: "Your automaton", de: "Dein Automat" },
  yourRun: { en: "Your automaton on {word}", de: "Dein Automat auf {word}" },
  tableAlt: { en: "Your table as it was read: {rows}", de: "Deine Tabelle, wie sie gelesen wurde: {rows}" },

  needsAutomaton: {
    en: "The task “{task}” starts from an automaton.",
    de: "Die Aufgabe „{task}“ geht von einem Automaten aus.",
  },
  needsAutomatonFix: {
    en: "Give its table, or pick another task.",
    de: "Gib seine Tabelle an oder wähle eine andere Aufgabe.",
  },
  needsDfa: {
    en: "The task “{task}” starts from a deterministic automaton.",
    de: "Die Aufgabe „{task}“ geht von einem deterministischen Automaten aus.",
  },
  needsDfaFix: {
    en: "Check the subset construction first, then give your DFA as the input.",
    de: "Prüfe zuerst die Potenzmengenkonstruktion und gib dann deinen DEA als Vorgabe an.",
  },
  needsEpsilonFree: {
    en: "A product needs automata without ε-moves.",
    de: "Ein Produkt braucht Automaten ohne ε-Übergänge.",
  },
  needsB: { en: "This task needs a second input.", de: "Diese Aufgabe braucht eine zweite Vorgabe." },
  needsBFix: { en: "Give it as `b`.", de: "Gib sie als `b` an." },
  unused: {
    en: "This task has no use for `{option}`.",
    de: "Diese Aufgabe kann mit `{option}` nichts anfangen.",
  },
  unusedFix: { en: "Leave it out, or pick another task.", de: "Lass es weg oder wähle eine andere Aufgabe." },
  wrongKind: {
    en: "The task is “{task}”, but the answer is something else. {reading}",
    de: "Die Aufgabe lautet „{task}“, aber die Antwort ist etwas anderes. {reading}",
  },
  wrongKindFix: {
    en: "If I misread it, begin it with `{prefix}:`.",
    de: "Falls ich sie falsch gelesen habe, beginne sie mit `{prefix}:`.",
  },
  operation: { en: "Operation: {op}", de: "Operation: {op}" },
});

export const SLIP_NAMES = defineMessages({
  "missed-closure": { en: "a missed {$eps}-closure", de: "{$eps}-Hülle vergessen" },
  "missing-trap": { en: "a missing trap state", de: "Fangzustand fehlt" },
  "stopped-early": { en: "stopped a round early", de: "zu früh aufgehört" },
  "kept-unreachable": { en: "an unreachable state was kept", de: "unerreichbarer Zustand nicht gestrichen" },
  "complemented-nfa": { en: "a complemented NFA", de: "NEA direkt komplementiert" },
  complement: { en: "this is the complement", de: "das ist das Komplement" },
  "empty-word": { en: "the empty word is mishandled", de: "das leere Wort ist falsch behandelt" },
  "not-minimal": { en: "equivalent, but not minimal", de: "äquivalent, aber nicht minimal" },
});

export const SLIP_LESSONS = defineMessages({
  "missed-closure": {
    en: "Whatever {$eps}-moves lead to is reached as well: take the {$eps}-closure.",
    de: "Wohin {$eps}-Übergänge führen, das ist mit erreicht: Bilde die {$eps}-Hülle.",
  },
  "missing-trap": {
    en: "A word that can no longer be accepted needs a trap state to go to. A missing transition stands for one.",
    de: "Ein Wort, das nicht mehr akzeptiert werden kann, braucht einen Fangzustand. Ein fehlender Übergang steht für ihn.",
  },
  "stopped-early": {
    en: "Do not stop early: go on until a whole round changes nothing.",
    de: "Hör nicht zu früh auf: Mach weiter, bis eine ganze Runde nichts mehr ändert.",
  },
  "kept-unreachable": {
    en: "Minimizing begins by dropping the unreachable states.",
    de: "Das Minimieren beginnt damit, die unerreichbaren Zustände zu streichen.",
  },
  "complemented-nfa": {
    en: "Swapping the accepting states gives the complement only in a complete DFA, not in an NFA. Determinize first.",
    de: "Das Tauschen der Endzustände liefert nur bei einem vollständigen DEA das Komplement, nicht bei einem NEA. Determinisiere zuerst.",
  },
  complement: {
    en: "Your answer has exactly the words that are not in the language.",
    de: "Deine Antwort hat genau die Wörter, die nicht zur Sprache gehören.",
  },
  "empty-word": {
    en: "Check the empty word {$eps} on its own.",
    de: "Prüfe das leere Wort {$eps} gesondert.",
  },
  "not-minimal": {
    en: "The language is right, but the automaton is not minimal: states can still be merged.",
    de: "Die Sprache stimmt, aber der Automat ist nicht minimal: Es lassen sich noch Zustände zusammenlegen.",
  },
});
