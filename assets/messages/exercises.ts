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
