import { defineMessages } from "../../src/reply/message.ts";

export const KINDS = defineMessages({
  dfa: { en: "A complete DFA", de: "Ein vollständiger DEA" },
  "partial-dfa": { en: "A partial DFA", de: "Ein partieller DEA" },
  nfa: { en: "An NFA", de: "Ein NEA" },
  "epsilon-nfa": { en: "An {$eps}-NFA", de: "Ein {$eps}-NEA" },
});

export const SHOW = defineMessages({
  description: {
    en: "Draw an automaton or expression and list its properties, to check that it was read as you meant",
    de: "Einen Automaten oder Ausdruck zeichnen und beschreiben, um zu sehen, ob er richtig gelesen wurde",
  },
  automaton: {
    en: "{kind} with {count} {count|state|states} over Σ = `{alphabet}`",
    de: "{kind} mit {count} {count|Zustand|Zuständen} über Σ = `{alphabet}`",
  },
  regex: {
    en: "A regular expression over Σ = `{alphabet}`, shown as an automaton",
    de: "Ein regulärer Ausdruck über Σ = `{alphabet}`, als Automat gezeigt",
  },
  grammar: {
    en: "A grammar over Σ = `{alphabet}`, shown as an automaton",
    de: "Eine Grammatik über Σ = `{alphabet}`, als Automat gezeigt",
  },
  roles: {
    en: "Start: `{starts}`. Accepting: `{accepting}`.",
    de: "Start: `{starts}`. Endzustände: `{accepting}`.",
  },
  missing: { en: "No transition for `{cells}`.", de: "Kein Übergang für `{cells}`." },
  branching: { en: "More than one transition for `{cells}`.", de: "Mehr als ein Übergang für `{cells}`." },
  epsilonMoves: { en: "{$eps}-moves leave `{states}`.", de: "{$eps}-Übergänge verlassen `{states}`." },
  unreachable: { en: "Unreachable: `{states}`.", de: "Unerreichbar: `{states}`." },
  traps: {
    en: "No accepting state can be reached from `{states}`.",
    de: "Von `{states}` aus ist kein Endzustand erreichbar.",
  },
  empty: { en: "The language is **empty**.", de: "Die Sprache ist **leer**." },
  universal: {
    en: "The language is `Σ*`: **every word** is accepted.",
    de: "Die Sprache ist `Σ*`: **Jedes Wort** wird akzeptiert.",
  },
  finite: { en: "The language is **finite**: `{words}`", de: "Die Sprache ist **endlich**: `{words}`" },
  infinite: { en: "The language is **infinite**: `{words}`", de: "Die Sprache ist **unendlich**: `{words}`" },
  counts: { en: "Accepted words by length", de: "Akzeptierte Wörter nach Länge" },
  length: { en: "length", de: "Länge" },
  count: { en: "words", de: "Wörter" },
  total: { en: "out of", de: "von" },
  noWords: {
    en: "Its words are not listed: that needs a DFA, which is past the limit on size here.",
    de: "Die Wörter werden nicht aufgezählt: Dafür braucht es einen DEA, und der überschreitet hier die Größengrenze.",
  },
});
