import { defineMessages } from "../../src/reply/message.ts";

export const FORMAT_NAMES = defineMessages({
  json: { en: "JSON", de: "JSON" },
  table: { en: "transition table", de: "Übergangstabelle" },
  tabular: { en: "LaTeX table", de: "LaTeX-Tabelle" },
  list: { en: "list of transitions", de: "Liste von Übergängen" },
  regex: { en: "regular expression", de: "regulärer Ausdruck" },
  grammar: { en: "grammar", de: "Grammatik" },
});

export const READING = defineMessages({
  states: {
    en: "Read as {kind}, {size} {size|state|states}, Σ = {sigma}",
    de: "Gelesen als {kind}, {size} {size|Zustand|Zustände}, Σ = {sigma}",
  },
  dfa: { en: "a DFA", de: "DEA" },
  "partial-dfa": { en: "a partial DFA", de: "partieller DEA" },
  nfa: { en: "an NFA", de: "NEA" },
  "epsilon-nfa": { en: "an NFA with {$eps}-moves", de: "NEA mit {$eps}-Übergängen" },
  mealy: { en: "a Mealy machine", de: "Mealy-Automat" },
  moore: { en: "a Moore machine", de: "Moore-Automat" },
  regex: {
    en: "Read as the regular expression `{regex}`, Σ = {sigma}",
    de: "Gelesen als regulärer Ausdruck `{regex}`, Σ = {sigma}",
  },
  grammar: {
    en: "Read as a grammar, {size} {size|rule|rules}, nonterminals {variables}, start {start}, Σ = {sigma}",
    de: "Gelesen als Grammatik, {size} {size|Regel|Regeln}, Nichtterminale {variables}, Start {start}, Σ = {sigma}",
  },
  empty: { en: "The input is empty.", de: "Die Eingabe ist leer." },
  emptyFix: {
    en: "Type a table such as `a b; ->p p q; *q p q`, or a regular expression such as `(a|b)*b`.",
    de: "Gib eine Tabelle wie `a b; ->p p q; *q p q` oder einen regulären Ausdruck wie `(a|b)*b` ein.",
  },
  skipped: {
    en: "Skipped as a title or remark: `{text}`",
    de: "Als Titel oder Bemerkung übersprungen: `{text}`",
  },
  letterE: {
    en: "`{letter}` is read as a symbol. The empty word is `{$eps}` or `eps`.",
    de: "`{letter}` gilt als Symbol. Das leere Wort ist `{$eps}` oder `eps`.",
  },
  capital: {
    en: "`{letter}` is a capital, so it is another symbol than the small letter.",
    de: "`{letter}` ist großgeschrieben und damit ein anderes Symbol als der Kleinbuchstabe.",
  },
  didYouMean: { en: "Did you mean `{name}`?", de: "Meintest du `{name}`?" },
});

export const FILES = defineMessages({
  picture: {
    en: "`{name}` is a picture, and I can only read text.",
    de: "`{name}` ist ein Bild, und ich kann nur Text lesen.",
  },
  pdf: {
    en: "`{name}` is a PDF, which I cannot open. Text copied out of it usually works.",
    de: "`{name}` ist ein PDF, das ich nicht öffnen kann. Daraus kopierter Text klappt meistens.",
  },
  office: {
    en: "`{name}` is an Office document or an archive, which I cannot open. A table copied out of it, or saved as CSV, works.",
    de: "`{name}` ist ein Office-Dokument oder ein Archiv, das ich nicht öffnen kann. Eine daraus kopierte oder als CSV gespeicherte Tabelle klappt.",
  },
  binary: { en: "`{name}` is not a text file.", de: "`{name}` ist keine Textdatei." },
  sendText: {
    en: "Type the table, as in `a b; ->p p q; *q p q`, or send a JFLAP, text, CSV, DOT, TikZ or JSON file.",
    de: "Tipp die Tabelle ab, etwa `a b; ->p p q; *q p q`, oder schick eine JFLAP-, Text-, CSV-, DOT-, TikZ- oder JSON-Datei.",
  },
  legacy: {
    en: "`{name}` is not in UTF-8, so I read it as Windows-1252.",
    de: "`{name}` ist nicht in UTF-8 kodiert, daher habe ich die Datei als Windows-1252 gelesen.",
  },
});

export const DRAFT = defineMessages({
  noStates: { en: "I found no state here.", de: "Ich finde hier keinen Zustand." },
  noStatesFix: {
    en: "An automaton needs at least a start state.",
    de: "Ein Automat braucht mindestens einen Startzustand.",
  },
  firstStarts: {
    en: "No start state is marked, so the first state, `{state}`, starts.",
    de: "Kein Startzustand ist markiert, daher startet der erste Zustand, `{state}`.",
  },
  noneAccepts: {
    en: "No state is marked as accepting, so no word is accepted.",
    de: "Kein Endzustand ist markiert, daher wird kein Wort akzeptiert.",
  },
  oneSymbol: {
    en: "`{symbol}` is read as one symbol. For a choice of symbols, put commas between them.",
    de: "`{symbol}` gilt als ein einziges Symbol. Mehrere Symbole trennst du mit Kommas.",
  },
  noLabel: {
    en: "The transition from `{from}` to `{to}` has no symbol.",
    de: "Der Übergang von `{from}` nach `{to}` hat kein Symbol.",
  },
  noLabelFix: {
    en: "Label it with a symbol, or with `{$eps}` if it reads nothing.",
    de: "Beschrifte ihn mit einem Symbol, oder mit `{$eps}`, wenn er nichts liest.",
  },
  stack: {
    en: "`{label}` looks like a move of a pushdown automaton or a Turing machine, and I read only finite automata.",
    de: "`{label}` sieht nach einem Kellerautomaten oder einer Turingmaschine aus, und ich lese nur endliche Automaten.",
  },
  stackFix: {
    en: "For a context-free language, give a grammar such as `S -> aSb | {$eps}`.",
    de: "Gib für eine kontextfreie Sprache eine Grammatik wie `S -> aSb | {$eps}` an.",
  },
  noSigma: {
    en: "This stands for any symbol, but no symbol is known.",
    de: "Das steht für ein beliebiges Symbol, aber es ist kein Symbol bekannt.",
  },
  noSigmaFix: {
    en: "Set the option `alphabet`, or add `Σ = {a, b}`.",
    de: "Setz die Option `alphabet` oder ergänze `Σ = {a, b}`.",
  },
  manyStarts: {
    en: "A machine with output has one start state, but several are marked.",
    de: "Ein Automat mit Ausgabe hat genau einen Startzustand, aber es sind mehrere markiert.",
  },
  manyStartsFix: { en: "Keep one start mark.", de: "Lass nur eine Startmarkierung stehen." },
  acceptingIgnored: {
    en: "A machine with output has no accepting states, so those marks are ignored.",
    de: "Ein Automat mit Ausgabe hat keine Endzustände, daher zählen diese Markierungen nicht.",
  },
  silentMove: {
    en: "`{state}` has a move on {$eps}, which a machine with output cannot have.",
    de: "`{state}` hat einen {$eps}-Übergang, und den darf ein Automat mit Ausgabe nicht haben.",
  },
  twoMoves: {
    en: "`{state}` has two moves on `{symbol}`, but a machine with output is deterministic.",
    de: "`{state}` hat zwei Übergänge für `{symbol}`, aber ein Automat mit Ausgabe ist deterministisch.",
  },
  oneMoveFix: {
    en: "Give each state at most one move for each symbol.",
    de: "Gib jedem Zustand höchstens einen Übergang pro Symbol.",
  },
  bothOutputs: {
    en: "Both states and transitions have outputs here.",
    de: "Hier haben sowohl Zustände als auch Übergänge eine Ausgabe.",
  },
  bothOutputsFix: {
    en: "Keep those of the states (Moore) or those of the transitions (Mealy).",
    de: "Behalte die der Zustände (Moore) oder die der Übergänge (Mealy).",
  },
});

export const JSON_INPUT = defineMessages({
  syntax: {
    en: "This is not valid JSON: `{sign}` cannot stand here.",
    de: "Das ist kein gültiges JSON: `{sign}` darf hier nicht stehen.",
  },
  unfinished: { en: "The JSON ends too early.", de: "Das JSON endet zu früh." },
  syntaxFix: {
    en: "Look for a missing comma, quotation mark or bracket just before this place.",
    de: "Such kurz vor dieser Stelle nach einem fehlenden Komma, Anführungszeichen oder einer fehlenden Klammer.",
  },
  badField: {
    en: "The field `{field}` is missing or has the wrong shape.",
    de: "Das Feld `{field}` fehlt oder hat die falsche Form.",
  },
  shapeFix: {
    en: 'Write `{"start": ["p"], "accepting": ["q"], "transitions": [["p", "a", "q"]]}`.',
    de: 'Schreib `{"start": ["p"], "accepting": ["q"], "transitions": [["p", "a", "q"]]}`.',
  },
  outputs: {
    en: "`outputs` and `states` differ in length.",
    de: "`outputs` und `states` sind verschieden lang.",
  },
  outputsFix: {
    en: "List one output for each state, in the same order.",
    de: "Nenne für jeden Zustand eine Ausgabe, in derselben Reihenfolge.",
  },
  ignored: { en: "The field `{field}` is ignored.", de: "Das Feld `{field}` wird ignoriert." },
  letter: {
    en: '`{sign}` is in the alphabet, so it is read as a letter. The empty word is `""`.',
    de: '`{sign}` steht im Alphabet und gilt daher als Buchstabe. Das leere Wort ist `""`.',
  },
  unlistedFix: {
    en: "Add it to `{field}`, or correct it.",
    de: "Ergänze es in `{field}` oder korrigiere es.",
  },
  unlisted: { en: "`{name}` is not listed in `{field}`.", de: "`{name}` steht nicht in `{field}`." },
});

export const WORDS = defineMessages({
  spaces: {
    en: "`{text}` is read as one word. Put commas between several words.",
    de: "`{text}` gilt als ein einziges Wort. Mehrere Wörter trennst du mit Kommas.",
  },
  badPower: {
    en: "A power in a word needs a symbol or brackets before the `^`, and a number after it.",
    de: "Eine Potenz in einem Wort braucht vor dem `^` ein Symbol oder eine Klammer und danach eine Zahl.",
  },
  badPowerFix: {
    en: "Write a concrete word, such as `a^5 b^5` or `(ab)^3`.",
    de: "Schreib ein konkretes Wort, etwa `a^5 b^5` oder `(ab)^3`.",
  },
  unpaired: { en: "This bracket has no partner.", de: "Zu dieser Klammer fehlt das Gegenstück." },
  unpairedFix: {
    en: "Add the other bracket, or remove this one.",
    de: "Ergänze die andere Klammer oder entferne diese.",
  },
});
