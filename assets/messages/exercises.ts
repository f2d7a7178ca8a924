import { defineMessages } from "../../src/reply/message.ts";

/** What an exercise asks, and how to type its answer. */
export const TASKS = defineMessages({
  minimize: { en: "Minimize this DFA", de: "Minimiere diesen DEA" },
  subset: {
    en: "Turn this NFA into a DFA by the subset construction",
    de: "Wandle diesen NEA mit der Potenzmengenkonstruktion in einen DEA um",
  },
  product: {
    en: "Build the product automaton for L(A) ∩ L(B)",
    de: "Bilde den Produktautomaten für L(A) ∩ L(B)",
  },
  toAutomaton: { en: "Give an automaton for `{regex}`", de: "Gib einen Automaten für `{regex}` an" },
  toRegex: {
    en: "Give a regular expression for this automaton",
    de: "Gib einen regulären Ausdruck für diesen Automaten an",
  },
  words: {
    en: "Give a word in L and a word outside it, each of at least {length} symbols, for {language}",
    de: "Gib ein Wort in L und eines außerhalb an, jedes mit mindestens {length} Zeichen, für {language}",
  },
  classes: { en: "Find the Nerode classes of {language}", de: "Bestimme die Nerode-Klassen von {language}" },
  dfa: { en: "Build a DFA for {language}", de: "Baue einen DEA für {language}" },
  pumping: {
    en: "Show by the pumping lemma that L = `{language}` is not regular",
    de: "Zeige mit dem Pumping-Lemma, dass L = `{language}` nicht regulär ist",
  },
  byRegex: { en: "L = `{regex}` over {a, b}", de: "L = `{regex}` über {a, b}" },
  described: {
    en: "the language L of the words over {a, b} that {clauses}",
    de: "die Sprache L der Wörter über {a, b}, die {clauses}",
  },
  and: { en: "{first} and {second}", de: "{first} und {second}" },
  startsWith: { en: "begin with `{word}`", de: "mit `{word}` beginnen" },
  endsWith: { en: "end in `{word}`", de: "auf `{word}` enden" },
  contains: { en: "contain the substring `{word}`", de: "das Teilwort `{word}` enthalten" },
  avoids: { en: "do not contain the substring `{word}`", de: "das Teilwort `{word}` nicht enthalten" },
  atLeast: { en: "have at least {count} `{symbol}`", de: "mindestens {count} `{symbol}` enthalten" },
  atMost: { en: "have at most {count} `{symbol}`", de: "höchstens {count} `{symbol}` enthalten" },
  exactly: { en: "have exactly {count} `{symbol}`", de: "genau {count} `{symbol}` enthalten" },
  multiple: {
    en: "have a number of `{symbol}` divisible by {count}",
    de: "eine durch {count} teilbare Anzahl von `{symbol}` enthalten",
  },
  fromEnd: {
    en: "have `{symbol}` at position {count} from the end",
    de: "an Stelle {count} von hinten ein `{symbol}` haben",
  },
  length: { en: "have a length divisible by {count}", de: "eine durch {count} teilbare Länge haben" },

  typeTable: {
    en: "To type your answer, give a table such as `{sample}`.",
    de: "Zum Eintippen gib eine Tabelle an, etwa `{sample}`.",
  },
  typePartition: {
    en: "To type your answer, give the minimal DFA as a table, or its classes such as `{sample}`.",
    de: "Zum Eintippen gib den minimalen DEA als Tabelle an oder seine Klassen, etwa `{sample}`.",
  },
  typeRegex: {
    en: "To type your answer, give an expression such as `{sample}`.",
    de: "Zum Eintippen gib einen Ausdruck an, etwa `{sample}`.",
  },
  typeTwoWords: {
    en: "To type your answer, give the word in L, a comma, and the word outside L.",
    de: "Zum Eintippen gib das Wort aus L an, dann ein Komma und das Wort außerhalb von L.",
  },
  typeClasses: {
    en: "To type your answer, give one word from each class, such as `{$eps}, a, ab`.",
    de: "Zum Eintippen gib aus jeder Klasse ein Wort an, etwa `{$eps}, a, ab`.",
  },
  typePattern: {
    en: "To type your answer, give your word {$z} as a pattern, such as `0^{$n} 1^(2{$n})`. It is checked for every {$n}.",
    de: "Zum Eintippen gib dein Wort {$z} als Muster an, etwa `0^{$n} 1^(2{$n})`. Es wird für jedes {$n} geprüft.",
  },
});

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
    en: "How many states has the minimal complete DFA?",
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
