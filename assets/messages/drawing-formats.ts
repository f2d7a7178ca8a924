import { defineMessages } from "../../src/reply/message.ts";

export const JFLAP = defineMessages({
  name: { en: "JFLAP file", de: "JFLAP-Datei" },
  broken: {
    en: "This JFLAP file is damaged here: it is not well-formed XML.",
    de: "Diese JFLAP-Datei ist hier beschädigt: Sie ist kein wohlgeformtes XML.",
  },
  saveAgain: {
    en: "Save it again in JFLAP, and send the whole `.jff` file.",
    de: "Speichere sie in JFLAP neu und schick die ganze `.jff`-Datei.",
  },
  doctype: {
    en: "This file declares XML entities. JFLAP writes none, and I expand none.",
    de: "Diese Datei deklariert XML-Entitäten. JFLAP schreibt keine, und ich löse keine auf.",
  },
  otherXml: {
    en: "This is XML, but no JFLAP file: it begins with `<{name}>`, not `<structure>`.",
    de: "Das ist XML, aber keine JFLAP-Datei: Es beginnt mit `<{name}>` statt mit `<structure>`.",
  },
  pda: {
    en: "This JFLAP file holds a pushdown automaton (PDA), which is not a finite automaton.",
    de: "Diese JFLAP-Datei enthält einen Kellerautomaten (PDA), und der ist kein endlicher Automat.",
  },
  turing: {
    en: "This JFLAP file holds a Turing machine, which is not a finite automaton.",
    de: "Diese JFLAP-Datei enthält eine Turingmaschine, und die ist kein endlicher Automat.",
  },
  otherType: {
    en: "I cannot read JFLAP files of the type `{type}`.",
    de: "JFLAP-Dateien vom Typ `{type}` kann ich nicht lesen.",
  },
  knownTypes: {
    en: "Send a finite automaton, a Mealy or Moore machine, a regular expression or a grammar.",
    de: "Schick einen endlichen Automaten, einen Mealy- oder Moore-Automaten, einen regulären Ausdruck oder eine Grammatik.",
  },
  lacks: { en: "This `<{name}>` has no `{part}`.", de: "Diesem `<{name}>` fehlt `{part}`." },
  sameId: { en: "Two states have the id `{id}`.", de: "Zwei Zustände haben die id `{id}`." },
  unknownId: { en: "No state has the id `{id}`.", de: "Kein Zustand hat die id `{id}`." },
  list: {
    en: "`{label}` was read as a choice. JFLAP itself reads the comma as a symbol, so draw one transition for each.",
    de: "`{label}` wurde als Auswahl gelesen. JFLAP selbst liest das Komma als Zeichen, zeichne dort also je einen Übergang.",
  },
  epsilon: {
    en: "`{label}` was read as the empty word. JFLAP itself reads it as a letter, so leave the field empty there.",
    de: "`{label}` wurde als leeres Wort gelesen. JFLAP selbst liest es als Buchstaben, lass das Feld dort also leer.",
  },
  sequence: {
    en: "Labels such as `{label}` were read one letter after another, as JFLAP does, with new states in between.",
    de: "Beschriftungen wie `{label}` wurden wie in JFLAP Zeichen für Zeichen gelesen, mit neuen Zuständen dazwischen.",
  },
  expression: {
    en: "Labels such as `{label}` were read as regular expressions, with new states for them.",
    de: "Beschriftungen wie `{label}` wurden als reguläre Ausdrücke gelesen, mit neuen Zuständen dafür.",
  },
  alternatives: {
    en: "`|` was read as “or”. JFLAP itself reads it as a terminal.",
    de: "`|` wurde als „oder“ gelesen. JFLAP selbst liest es als Terminal.",
  },
  noNonterminal: {
    en: "The left side `{left}` has no nonterminal.",
    de: "Die linke Seite `{left}` hat kein Nichtterminal.",
  },
  capitals: {
    en: "In JFLAP, nonterminals are capital letters, and the first rule begins with just one.",
    de: "In JFLAP sind Nichtterminale Großbuchstaben, und die erste Regel beginnt mit genau einem.",
  },
});

export const DOT = defineMessages({
  name: { en: "Graphviz DOT", de: "Graphviz DOT" },
  syntax: { en: "Graphviz cannot read this line.", de: "Graphviz kann diese Zeile nicht lesen." },
  syntaxFix: {
    en: 'Write `p -> q [label="a,b"]`, with quotes around the label, and close every bracket.',
    de: 'Schreib `p -> q [label="a,b"]`, mit Anführungszeichen um die Beschriftung, und schließ jede Klammer.',
  },
  splitName: {
    en: "Graphviz cuts `{name}` in two, because it begins with a digit.",
    de: "Graphviz zerlegt `{name}` in zwei Teile, weil es mit einer Ziffer beginnt.",
  },
  splitNameFix: { en: 'Write `"{name}"`.', de: 'Schreib `"{name}"`.' },
  twoGraphs: { en: "A second graph begins here.", de: "Hier beginnt ein zweiter Graph." },
  undirected: {
    en: "The edges of a `graph` have no direction, but transitions do.",
    de: "Die Kanten eines `graph` haben keine Richtung, Übergänge aber schon.",
  },
  undirectedFix: { en: "Write `digraph`, and `->` for `--`.", de: "Schreib `digraph`, und `->` statt `--`." },
});

export const TIKZ = defineMessages({
  name: { en: "TikZ picture", de: "TikZ-Bild" },
  unclosed: {
    en: "This `{bracket}` is never closed.",
    de: "Diese Klammer `{bracket}` wird nie geschlossen.",
  },
  unclosedFix: { en: "Add the closing bracket.", de: "Ergänze die schließende Klammer." },
  computed: {
    en: "I do not run TeX, so I cannot follow `{command}`.",
    de: "Ich führe kein TeX aus und kann `{command}` darum nicht folgen.",
  },
  computedFix: { en: "Write each state and edge out.", de: "Schreib jeden Zustand und jede Kante aus." },
  noStates: { en: "This picture has no named nodes.", de: "Dieses Bild hat keine benannten Knoten." },
  declare: {
    en: "Declare each state like this: `\\node[state] ({id}) {$q_0$};`",
    de: "Deklariere jeden Zustand so: `\\node[state] ({id}) {$q_0$};`",
  },
  unknownNode: { en: "No node is named `{id}`.", de: "Kein Knoten heißt `{id}`." },
  didYouMean: { en: "Did you mean `{id}`?", de: "Meintest du `{id}`?" },
  looseEnd: {
    en: "This labelled arrow does not join two states.",
    de: "Dieser beschriftete Pfeil verbindet keine zwei Zustände.",
  },
  looseEndFix: {
    en: "Write it as `(p) edge node {$a$} (q)`, with the states' names.",
    de: "Schreib ihn als `(p) edge node {$a$} (q)`, mit den Namen der Zustände.",
  },
  twoPictures: { en: "A second picture begins here.", de: "Hier beginnt ein zweites Bild." },
});

export const DRAWINGS = defineMessages({
  oneAtATime: { en: "Send one automaton at a time.", de: "Schick einen Automaten nach dem anderen." },
});
