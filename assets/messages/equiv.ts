import { defineMessages } from "../../src/reply/message.ts";

export const EQUIV_METHODS = defineMessages({
  minimal: { en: "Match the minimal automata", de: "Minimalautomaten vergleichen" },
  union: { en: "Disjoint union", de: "Disjunkte Vereinigung" },
});

export const EQUIV = defineMessages({
  description: {
    en: "Check whether two automata or expressions accept the same language",
    de: "Prüfen, ob zwei Automaten oder Ausdrücke dieselbe Sprache akzeptieren",
  },
  a: { en: "A: the first automaton or expression", de: "A: der erste Automat oder Ausdruck" },
  b: { en: "B: the second automaton or expression", de: "B: der zweite Automat oder Ausdruck" },
  method: { en: "Method: how the answer is shown", de: "Verfahren: wie die Antwort begründet wird" },
  alphabetsDiffer: {
    en: "The alphabets differ, so A and B are compared over Σ = {alphabet}. Each rejects the words with a symbol that it lacks.",
    de: "Die Alphabete sind verschieden, also werden A und B über Σ = {alphabet} verglichen. Jeder verwirft die Wörter mit einem Zeichen, das ihm fehlt.",
  },
  equivalent: {
    en: "Equivalent: A and B accept the same language",
    de: "Äquivalent: A und B akzeptieren dieselbe Sprache",
  },
  different: {
    en: "Not equivalent: `{word}` is accepted by {side} only",
    de: "Nicht äquivalent: `{word}` wird nur von {side} akzeptiert",
  },
  only: {
    en: "The shortest word that only {side} accepts is `{word}`.",
    de: "Das kürzeste Wort, das nur {side} akzeptiert, ist `{word}`.",
  },
  included: {
    en: "{other} accepts every word that {side} does: L({side}) ⊊ L({other}).",
    de: "{other} akzeptiert jedes Wort, das {side} akzeptiert: L({side}) ⊊ L({other}).",
  },
  oneWay: {
    en: "Whether there is such a word in the other direction too is unknown: that search met its limit.",
    de: "Ob es auch in der anderen Richtung ein solches Wort gibt, ist unbekannt: Diese Suche hat ihre Grenze erreicht.",
  },
  accepts: { en: "{side} accepts {word}", de: "{side} akzeptiert {word}" },
  rejects: { en: "{side} rejects {word}", de: "{side} verwirft {word}" },
  minimalOf: { en: "Minimal DFA of {side}", de: "Minimaler DEA zu {side}" },
  isomorphic: {
    en: "Both minimal DFAs have {count} {count|state|states}, and differ only in their names. States that the same word leads to correspond.",
    de: "Beide minimalen DEAs haben {count} {count|Zustand|Zustände} und unterscheiden sich nur in den Namen. Zustände, zu denen dasselbe Wort führt, entsprechen einander.",
  },
  correspondence: { en: "Corresponding states", de: "Einander entsprechende Zustände" },
  reachedBy: { en: "reached by", de: "erreicht mit" },
  noCorrespondence: {
    en: "They are too big to show side by side: the limit is {max} states.",
    de: "Sie sind zu groß, um sie nebeneinander zu zeigen: Die Grenze liegt bei {max} Zuständen.",
  },
  union: { en: "A and B as one automaton", de: "A und B als ein Automat" },
  startsAgree: {
    en: "The start states `{p}` and `{q}` end up in the same class, so L(A) = L(B).",
    de: "Die Startzustände `{p}` und `{q}` landen in derselben Klasse, also ist L(A) = L(B).",
  },
  startsPart: {
    en: "The start states `{p}` and `{q}` end up in different classes, so L(A) ≠ L(B).",
    de: "Die Startzustände `{p}` und `{q}` landen in verschiedenen Klassen, also ist L(A) ≠ L(B).",
  },
  identity: {
    en: "Read with `{variables}` as {count|a variable|variables}, this proves the identity for all languages: it holds exactly when it holds with each variable as a new letter.",
    de: "Mit `{variables}` als {count|Variable|Variablen} gelesen, beweist das die Gleichung für alle Sprachen: Sie gilt genau dann, wenn sie mit jeder Variablen als neuem Buchstaben gilt.",
  },
  noIdentity: {
    en: "Read with `{variables}` as {count|a variable|variables}, the identity does not hold in general: it fails for `{instance}`.",
    de: "Mit `{variables}` als {count|Variable|Variablen} gelesen, gilt die Gleichung nicht allgemein: Für `{instance}` ist sie falsch.",
  },
  edit: { en: "Edit and compare again", de: "Ändern und neu vergleichen" },
  difference: { en: "All words that differ", de: "Alle unterscheidenden Wörter" },
});
