import { defineMessages } from "../../src/reply/message.ts";

/** The questions of guided mode, each with the reason for its answer. */
export const STEPS = defineMessages({
  none: { en: "none", de: "keine" },
  unreachable: { en: "Which states are unreachable?", de: "Welche Zustände sind unerreichbar?" },
  reached: {
    en: "From the start, the arrows lead to {states} only.",
    de: "Vom Start aus führen die Pfeile nur zu {states}.",
  },
  firstClass: {
    en: "K₀: which states share a class with {state}?",
    de: "K₀: Welche Zustände liegen mit {state} in einer Klasse?",
  },
  byAcceptance: {
    en: "K₀ only tells accepting states from the others.",
    de: "K₀ trennt nur die Endzustände von den übrigen.",
  },
  whichSplit: { en: "Which classes of {round} split?", de: "Welche Klassen von {round} zerfallen?" },
  stable: {
    en: "Within each class, every symbol takes all states to one class, so the partition is final.",
    de: "In jeder Klasse führt jedes Zeichen alle Zustände in dieselbe Klasse, die Einteilung ist also endgültig.",
  },
  staysWith: {
    en: "{round}: which states stay with {state}?",
    de: "{round}: Welche Zustände bleiben bei {state}?",
  },
  parted: {
    en: "On `{symbol}`, {p} and {q} go to different classes.",
    de: "Mit `{symbol}` gehen {p} und {q} in verschiedene Klassen.",
  },
  together: {
    en: "States stay together when every symbol takes them to the same class.",
    de: "Zustände bleiben zusammen, wenn jedes Zeichen sie in dieselbe Klasse führt.",
  },
  minimalSize: {
    en: "How many states does the minimal complete DFA have?",
    de: "Wie viele Zustände hat der minimale vollständige DEA?",
  },
  classesAre: { en: "The classes are {classes}.", de: "Die Klassen sind {classes}." },

  startSet: {
    en: "Which states make up the DFA's start state?",
    de: "Aus welchen Zuständen besteht der Startzustand des DEA?",
  },
  startClosure: {
    en: "It holds the NFA's start and all that {$eps}-moves reach from there.",
    de: "Er enthält den Start des NEA und alles, was von dort über {$eps}-Übergänge erreichbar ist.",
  },
  successorSet: {
    en: "Which states are in δ({state}, {symbol})?",
    de: "Welche Zustände liegen in δ({state}, {symbol})?",
  },
  closureAdds: {
    en: "{moves}, and {$eps}-moves add {states}.",
    de: "{moves}, und {$eps}-Übergänge ergänzen {states}.",
  },
  successor: { en: "What is δ({state}, {symbol})?", de: "Was ist δ({state}, {symbol})?" },
  accepting: { en: "Which states are accepting?", de: "Welche Zustände sind Endzustände?" },
  someAccepts: {
    en: "A subset accepts when it holds an accepting state of the NFA.",
    de: "Eine Teilmenge ist Endzustand, wenn sie einen Endzustand des NEA enthält.",
  },
  bothAccept: {
    en: "For the intersection, a pair accepts when both its states do.",
    de: "Beim Schnitt ist ein Paar Endzustand, wenn beide Zustände es sind.",
  },
  subsetCount: {
    en: "How many subsets are reachable, ∅ included if it is?",
    de: "Wie viele Teilmengen sind erreichbar, ∅ gegebenenfalls mitgezählt?",
  },
  pairCount: { en: "How many pairs are reachable?", de: "Wie viele Paare sind erreichbar?" },
  theyAre: { en: "They are {states}.", de: "Es sind {states}." },

  whichState: {
    en: "The state [x] is where the word x leads. Which state will do for `{word}`? Reuse one if you can.",
    de: "In den Zustand [x] führt das Wort x. Welcher Zustand passt für `{word}`? Verwende wenn möglich einen vorhandenen.",
  },
  whichClass: { en: "Which class is `{word}` in?", de: "In welcher Klasse liegt `{word}`?" },
  newState: { en: "a new state", de: "ein neuer Zustand" },
  newClass: { en: "a new class", de: "eine neue Klasse" },
  separated: {
    en: "The suffix `{suffix}` separates `{word}` from `{other}`: `{inside}` is in L, and `{outside}` is not.",
    de: "Das Suffix `{suffix}` trennt `{word}` von `{other}`: `{inside}` liegt in L, `{outside}` nicht.",
  },
  equivalent: {
    en: "Exactly the same suffixes complete `{word}` and `{other}` to a word of L.",
    de: "Genau dieselben Suffixe ergänzen `{word}` und `{other}` zu einem Wort aus L.",
  },
  unlikeAll: {
    en: "Some suffix separates `{word}` from each word so far.",
    de: "Von jedem bisherigen Wort lässt sich `{word}` durch ein Suffix trennen.",
  },
  wordAccepts: { en: "[x] accepts when x is in L.", de: "[x] ist Endzustand, wenn x in L liegt." },
  classCount: { en: "How many classes are there?", de: "Wie viele Klassen gibt es?" },
  classMissing: {
    en: "A class is missing: none of your words is equivalent to `{word}`.",
    de: "Eine Klasse fehlt: Keines deiner Wörter ist äquivalent zu `{word}`.",
  },
  foreign: { en: "`{word}` is not a word over {a, b}.", de: "`{word}` ist kein Wort über {a, b}." },

  equation: {
    en: "L({state}) holds the words accepted from {state}. Which terms make up its equation?",
    de: "L({state}) enthält die Wörter, die von {state} aus akzeptiert werden. Aus welchen Termen besteht die Gleichung dafür?",
  },
  termsAre: {
    en: "Each arrow that leaves {state} gives a term, and an accepting state adds {$eps}.",
    de: "Jeder Pfeil aus {state} ergibt einen Term, und bei einem Endzustand kommt {$eps} dazu.",
  },
  whichRegex: {
    en: "Which expression describes the automaton's language?",
    de: "Welcher Ausdruck beschreibt die Sprache des Automaten?",
  },
  onlyRegex: {
    en: "`{regex}` matches `{word}`, which the automaton rejects.",
    de: "`{regex}` passt auf `{word}`, das der Automat verwirft.",
  },
  onlyAutomaton: {
    en: "`{regex}` misses `{word}`, which the automaton accepts.",
    de: "`{regex}` passt nicht auf `{word}`, das der Automat akzeptiert.",
  },

  shortest: {
    en: "Which of these is the shortest word in L?",
    de: "Welches davon ist das kürzeste Wort in L?",
  },
  whichInside: { en: "Which of these words are in L?", de: "Welche dieser Wörter liegen in L?" },
  whichOutside: { en: "Which of these words is not in L?", de: "Welches dieser Wörter liegt nicht in L?" },
  inside: { en: "`{word}` is in L.", de: "`{word}` liegt in L." },
  deadEnd: {
    en: "`{word}` is not in L: no word of L begins with `{prefix}`.",
    de: "`{word}` liegt nicht in L: Kein Wort aus L beginnt mit `{prefix}`.",
  },
  unfinished: {
    en: "`{word}` is not in L, though `{longer}` would be.",
    de: "`{word}` liegt nicht in L, erst `{longer}` läge darin.",
  },
  short: {
    en: "`{word}` has fewer than {length} symbols.",
    de: "`{word}` hat weniger als {length} Zeichen.",
  },
  twoWords: { en: "I need two words, and found {count}.", de: "Ich brauche zwei Wörter und finde {count}." },

  yourChoices: {
    en: "In a pumping proof, what may you choose yourself?",
    de: "Was darfst du in einem Pumping-Beweis selbst wählen?",
  },
  theSplit: { en: "the split {$u}{$v}{$w}", de: "die Zerlegung {$u}{$v}{$w}" },
  quantifiers: {
    en: "You show ∀{$n} ∃{$z} ∀{$u}{$v}{$w} ∃i: {$u}{$v}ⁱ{$w} ∉ L, and choose at each ∃.",
    de: "Du zeigst ∀{$n} ∃{$z} ∀{$u}{$v}{$w} ∃i: {$u}{$v}ⁱ{$w} ∉ L und wählst bei jedem ∃.",
  },
  whichWins: {
    en: "Let {$n} = {n}. Which word is a legal {$z} whose every split breaks?",
    de: "Sei {$n} = {n}. Welches Wort ist ein erlaubtes {$z}, von dem jede Zerlegung scheitert?",
  },
  whichBreak: {
    en: "With {split}: for which of these i is {$u}{$v}ⁱ{$w} not in L?",
    de: "Mit {split}: Für welche dieser i liegt {$u}{$v}ⁱ{$w} nicht in L?",
  },
  pumpedIn: { en: "i = {i}: `{word}` ∈ L", de: "i = {i}: `{word}` ∈ L" },
  pumpedOut: { en: "i = {i}: `{word}` ∉ L", de: "i = {i}: `{word}` ∉ L" },
  pattern: {
    en: "{$z} = `{pattern}` wins for every large enough {$n}.",
    de: "{$z} = `{pattern}` gewinnt für jedes hinreichend große {$n}.",
  },
});
