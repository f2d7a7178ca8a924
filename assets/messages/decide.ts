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
    en: "A = Σ* exactly when co(A) = ∅, that is, when its complete DFA reaches only accepting states.",
    de: "A = Σ* gilt genau dann, wenn co(A) = ∅ ist, wenn der vollständige DEA also nur Endzustände erreicht.",
  },
  subset: {
    en: "A ⊆ B exactly when A ∩ co(B) = ∅, that is, when that product reaches no accepting pair.",
    de: "A ⊆ B gilt genau dann, wenn A ∩ co(B) = ∅ ist, wenn dieses Produkt also kein akzeptierendes Paar erreicht.",
  },
  disjoint: {
    en: "A and B are disjoint exactly when A ∩ B = ∅, that is, when that product reaches no accepting pair.",
    de: "A und B sind genau dann disjunkt, wenn A ∩ B = ∅ ist, wenn dieses Produkt also kein akzeptierendes Paar erreicht.",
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
  againstDfa: {
    en: "This is exact. For each nonterminal and each state of the regular language's DFA, I worked out which states its words lead to.",
    de: "Das ist exakt. Für jedes Nichtterminal und jeden Zustand im DEA der regulären Sprache habe ich berechnet, in welche Zustände seine Wörter führen.",
  },
  searched: {
    en: "With no automaton to go by, I tried the words in order, shortest first.",
    de: "Ohne Automaten habe ich die Wörter der Reihe nach durchprobiert, die kürzesten zuerst.",
  },
  checkedUpTo: {
    en: "No word up to length {length} speaks against it, but a longer one might.",
    de: "Kein Wort bis zur Länge {length} spricht dagegen, ein längeres könnte es aber.",
  },
  allChecked: {
    en: "One of the languages is finite, and I checked each of its words.",
    de: "Eine der Sprachen ist endlich, und ich habe jedes ihrer Wörter geprüft.",
  },
  notContextFree: {
    en: "For grammars that are not context-free, no algorithm answers this. `/grammar derive` can still test a word.",
    de: "Für Grammatiken, die nicht kontextfrei sind, beantwortet das kein Algorithmus. `/grammar derive` kann aber ein Wort prüfen.",
  },
  byEnvelope: {
    en: "Whatever its variables are, each word of {side} has the form `{regex}`. The claim holds even for all words of that form, as their automaton shows.",
    de: "Egal, was die Variablen sind: Jedes Wort aus {side} hat die Form `{regex}`. Die Aussage gilt sogar für alle Wörter dieser Form, wie ihr Automat zeigt.",
  },
  grammarLoop: {
    en: "The derivation `{embedding}` can be repeated any number of times.",
    de: "Die Ableitung `{embedding}` lässt sich beliebig oft wiederholen.",
  },
});
