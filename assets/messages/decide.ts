import { defineMessages } from "../../src/reply/message.ts";

export const QUESTIONS = defineMessages({
  empty: { en: "Is A empty?", de: "Ist A leer?" },
  finite: { en: "Is A finite?", de: "Ist A endlich?" },
  universal: { en: "Does A hold every word?", de: "Enthält A jedes Wort?" },
  subset: { en: "Is A a subset of B?", de: "Ist A eine Teilmenge von B?" },
  disjoint: { en: "Are A and B disjoint?", de: "Sind A und B disjunkt?" },
  regular: { en: "Is A regular?", de: "Ist A regulär?" },
});

export const YES = defineMessages({
  empty: { en: "Yes: the language is empty", de: "Ja: Die Sprache ist leer" },
  finite: {
    en: "Yes: the language is finite, with {count} {count|word|words}",
    de: "Ja: Die Sprache ist endlich, mit {count} {count|Wort|Wörtern}",
  },
  universal: {
    en: "Yes: the language holds every word over {sigma}",
    de: "Ja: Die Sprache enthält jedes Wort über {sigma}",
  },
  subset: { en: "Yes: A ⊆ B", de: "Ja: A ⊆ B" },
  disjoint: { en: "Yes: A and B are disjoint", de: "Ja: A und B sind disjunkt" },
  regular: { en: "Yes: the language is regular", de: "Ja: Die Sprache ist regulär" },
});

export const NO = defineMessages({
  empty: { en: "Not empty: the shortest word is `{word}`", de: "Nicht leer: Das kürzeste Wort ist `{word}`" },
  finite: {
    en: "Not finite: the language holds `{word}` for every i",
    de: "Nicht endlich: Die Sprache enthält `{word}` für jedes i",
  },
  universal: {
    en: "Not every word: `{word}` is the shortest one missing",
    de: "Nicht jedes Wort: `{word}` ist das kürzeste, das fehlt",
  },
  subset: {
    en: "Not a subset: `{word}` is in A but not in B",
    de: "Keine Teilmenge: `{word}` liegt in A, aber nicht in B",
  },
  disjoint: { en: "Not disjoint: `{word}` is in both", de: "Nicht disjunkt: `{word}` liegt in beiden" },
  regular: { en: "No: the language is not regular", de: "Nein: Die Sprache ist nicht regulär" },
});

/** How each question becomes one of emptiness. */
export const REDUCTIONS = defineMessages({
  empty: {
    en: "A language is empty exactly when no accepting state can be reached from the start.",
    de: "Eine Sprache ist genau dann leer, wenn vom Start aus kein Endzustand erreichbar ist.",
  },
  universal: {
    en: "A = Σ* exactly when co(A) = ∅: its complete DFA can reach only accepting states.",
    de: "A = Σ* gilt genau dann, wenn co(A) = ∅ ist: Der vollständige DEA erreicht dann nur Endzustände.",
  },
  subset: {
    en: "A ⊆ B exactly when A ∩ co(B) = ∅: that product can reach no accepting pair.",
    de: "A ⊆ B gilt genau dann, wenn A ∩ co(B) = ∅ ist: Dieses Produkt erreicht dann kein akzeptierendes Paar.",
  },
  disjoint: {
    en: "A and B are disjoint exactly when A ∩ B = ∅: that product can reach no accepting pair.",
    de: "A und B sind genau dann disjunkt, wenn A ∩ B = ∅ ist: Dieses Produkt erreicht dann kein akzeptierendes Paar.",
  },
});

export const DECIDE = defineMessages({
  description: {
    en: "Decide whether a language is empty, finite, universal, a subset, disjoint or regular",
    de: "Entscheide, ob eine Sprache leer, endlich, universell, Teilmenge, disjunkt oder regulär ist",
  },
  question: { en: "The question", de: "Die Frage" },
  b: { en: "Language B: only for subset and disjoint", de: "Sprache B: nur für Teilmenge und disjunkt" },
  unknown: {
    en: "Unknown: I found no proof either way",
    de: "Offen: Ich habe für keine Antwort einen Beweis",
  },
  runIn: { en: "{side} on {word}", de: "{side} auf {word}" },
  noLoop: {
    en: "No loop that reads a symbol lies on a path from the start to an accepting state, so the words cannot grow without bound.",
    de: "Auf keinem Weg vom Start zu einem Endzustand liegt eine Schleife, die ein Zeichen liest. Die Wörter können also nicht beliebig lang werden.",
  },
  uncounted: { en: "Yes: the language is finite", de: "Ja: Die Sprache ist endlich" },
  tooManyToCount: {
    en: "Counting its words would take too large a DFA.",
    de: "Zum Zählen ihrer Wörter wäre ein zu großer DEA nötig.",
  },
  loop: {
    en: "`{u}` leads to {state}, `{v}` leads from there back to it, and `{w}` is accepted from it. The loop can be taken any number of times.",
    de: "`{u}` führt nach {state}, `{v}` von dort wieder dorthin, und `{w}` wird von dort aus akzeptiert. Die Schleife lässt sich beliebig oft durchlaufen.",
  },
  hasAutomaton: {
    en: "A finite automaton accepts it, and that is what regular means.",
    de: "Ein endlicher Automat akzeptiert sie, und genau das heißt regulär.",
  },
  minimal: {
    en: "Minimal DFA: {size} {size|state|states}",
    de: "Minimaler DEA: {size} {size|Zustand|Zustände}",
  },
  pumpingNumber: {
    en: "Its least pumping number is {number}.",
    de: "Ihre kleinste Pumping-Zahl ist {number}.",
  },
  grammarLoop: {
    en: "The derivation `{embedding}` can be repeated any number of times.",
    de: "Die Ableitung `{embedding}` lässt sich beliebig oft wiederholen.",
  },
});
