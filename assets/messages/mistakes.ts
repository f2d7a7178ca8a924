import { defineMessages } from "../../src/reply/message.ts";

/** On an automaton, regex or grammar that is to have a language. */
export const LANGUAGE = defineMessages({
  wrong: { en: "the language differs", de: "die Sprache stimmt nicht" },
  missed: {
    en: "`{word}` is in the language, but your answer rejects it.",
    de: "`{word}` gehört zur Sprache, aber deine Antwort lehnt es ab.",
  },
  extra: {
    en: "Your answer accepts `{word}`, which is not in the language.",
    de: "Deine Antwort akzeptiert `{word}`, das nicht zur Sprache gehört.",
  },
  allMissed: {
    en: "The first words that it lacks: `{words}`.",
    de: "Die ersten Wörter, die ihr fehlen: `{words}`.",
  },
  allExtra: {
    en: "The first words that it has too many: `{words}`.",
    de: "Die ersten Wörter, die sie zu viel hat: `{words}`.",
  },
  onlyEmptyWord: { en: "Every other word is right.", de: "Alle anderen Wörter stimmen." },
  oneChange: { en: "One change would repair it.", de: "Eine einzige Änderung würde genügen." },
  changeCell: {
    en: "Changing this one cell gives the right language.",
    de: "Mit einer Änderung in dieser Zelle stimmt die Sprache.",
  },
  changeAccepting: {
    en: "Think again about whether this state should accept.",
    de: "Überlege noch einmal, ob dieser Zustand ein Endzustand sein soll.",
  },
  changeStart: {
    en: "Think again about where the automaton should start.",
    de: "Überlege noch einmal, wo der Automat starten soll.",
  },
  endsWrongly: {
    en: "`{word}` ends here, and gets the wrong verdict.",
    de: "`{word}` endet hier und wird falsch beurteilt.",
  },
  stuck: {
    en: "`{word}` gets stuck here, although `{whole}` is in the language.",
    de: "`{word}` bleibt hier stecken, obwohl `{whole}` zur Sprache gehört.",
  },
  merged: {
    en: "`{word}` and `{other}` lead to the same state, but only one of `{first}` and `{second}` is in the language.",
    de: "`{word}` und `{other}` führen in denselben Zustand, aber nur eines von `{first}` und `{second}` gehört zur Sprache.",
  },
  keepApart: {
    en: "Let `{word}` and `{other}` lead to different states. You may need a new one.",
    de: "Lass `{word}` und `{other}` in verschiedene Zustände führen. Vielleicht brauchst du einen neuen.",
  },
  fillCell: { en: "Add a transition here.", de: "Ergänze hier einen Übergang." },
  accept: { en: "Make `{state}` accepting.", de: "Mach `{state}` zum Endzustand." },
  reject: {
    en: "Make `{state}` not accepting.",
    de: "Mach `{state}` zu einem Zustand, der nicht akzeptiert.",
  },
  startAt: { en: "Start in `{states}`.", de: "Starte in `{states}`." },
  redirect: {
    en: "Let `{symbol}` lead from `{state}` to `{added}` instead of `{removed}`.",
    de: "Lass `{symbol}` von `{state}` nach `{added}` statt nach `{removed}` führen.",
  },
  addEdge: {
    en: "Add a transition on `{symbol}` from `{state}` to `{added}`.",
    de: "Ergänze einen Übergang mit `{symbol}` von `{state}` nach `{added}`.",
  },
  removeEdge: {
    en: "Remove the transition on `{symbol}` from `{state}` to `{removed}`.",
    de: "Entferne den Übergang mit `{symbol}` von `{state}` nach `{removed}`.",
  },
  toTrap: {
    en: "Let `{symbol}` lead from `{state}` to a trap state.",
    de: "Lass `{symbol}` von `{state}` in einen Fangzustand führen.",
  },
  notDeterministic: { en: "this is not a DFA", de: "das ist kein DEA" },
  branches: {
    en: "A DFA has one start, no {$eps}-moves, and one target for each state and symbol.",
    de: "Ein DEA hat einen Startzustand, keine {$eps}-Übergänge und genau ein Ziel je Zustand und Zeichen.",
  },
  determinize: {
    en: "Apply the subset construction to your automaton.",
    de: "Wende die Potenzmengenkonstruktion auf deinen Automaten an.",
  },
  languageRight: { en: "The language is right all the same.", de: "Die Sprache stimmt trotzdem." },
  unreachable: { en: "No word leads to `{state}`.", de: "Kein Wort führt nach `{state}`." },
  drop: { en: "Drop `{state}`.", de: "Streiche `{state}`." },
  hasTwin: {
    en: "Another state accepts the same words as `{state}`.",
    de: "Ein anderer Zustand akzeptiert dieselben Wörter wie `{state}`.",
  },
  merge: { en: "Merge `{state}` with `{twin}`.", de: "Lege `{state}` mit `{twin}` zusammen." },
  partial: {
    en: "Mind the missing trap state: `{state}` has no transition on `{symbol}`. If your course wants complete DFAs, add one.",
    de: "Achte auf den fehlenden Fangzustand: `{state}` hat keinen Übergang mit `{symbol}`. Verlangt dein Kurs vollständige DEAs, ergänze ihn.",
  },
  notLinear: {
    en: "The grammar is neither right- nor left-linear, so it will not do where a regular grammar is asked for.",
    de: "Die Grammatik ist weder rechts- noch linkslinear, genügt also nicht, wo eine reguläre Grammatik verlangt ist.",
  },
  checkedUpTo: {
    en: "It is right on all words up to length {length}. Beyond that I cannot decide it.",
    de: "Sie stimmt für alle Wörter bis zur Länge {length}. Darüber hinaus kann ich es nicht entscheiden.",
  },
});

/** On the table of a subset construction, a product or an ε-removal. */
export const CELLS = defineMessages({
  start: { en: "This is not where the construction starts.", de: "Hier beginnt die Konstruktion nicht." },
  subsetAccepts: {
    en: "A set accepts exactly when an accepting state is in it, or can be reached from it by {$eps}-moves.",
    de: "Eine Menge akzeptiert genau dann, wenn ein Endzustand in ihr liegt oder von ihr aus über {$eps}-Übergänge erreichbar ist.",
  },
  productAccepts: {
    en: "Whether a pair accepts depends on its two states and on the operation: {op}.",
    de: "Ob ein Paar akzeptiert, hängt von seinen beiden Zuständen und der Operation ab: {op}.",
  },
  epsilonAccepts: {
    en: "Accepting states stay accepting, and a state becomes one only if {$eps}-moves lead from it to one.",
    de: "Endzustände bleiben Endzustände, und ein Zustand wird nur dann einer, wenn {$eps}-Übergänge von ihm zu einem führen.",
  },
  otherOperation: {
    en: "Your accepting states fit another operation: {op}. If that was the task, say so with `op`.",
    de: "Deine Endzustände passen zu einer anderen Operation: {op}. War das die Aufgabe, gib es mit `op` an.",
  },
  lacks: {
    en: "From `{row}`, `{symbol}` reaches a state that this cell lacks.",
    de: "Von `{row}` aus erreicht `{symbol}` einen Zustand, der in dieser Zelle fehlt.",
  },
  surplus: {
    en: "From `{row}`, `{symbol}` does not reach `{state}`.",
    de: "Von `{row}` aus erreicht `{symbol}` nicht `{state}`.",
  },
  side: {
    en: "In automaton {side}, `{symbol}` does not lead from `{from}` to `{to}`.",
    de: "In Automat {side} führt `{symbol}` nicht von `{from}` nach `{to}`.",
  },
  elsewhere: {
    en: "From `{row}`, `{symbol}` leads elsewhere.",
    de: "Von `{row}` aus führt `{symbol}` woandershin.",
  },
  epsilonLeft: {
    en: "The result must have no {$eps}-moves.",
    de: "Das Ergebnis darf keine {$eps}-Übergänge haben.",
  },
  rowless: {
    en: "`{state}` is reached here, but has no row.",
    de: "`{state}` wird hier erreicht, hat aber keine Zeile.",
  },
  addRow: { en: "Add a row for `{state}`.", de: "Ergänze eine Zeile für `{state}`." },
  write: { en: "Write `{cell}` here.", de: "Schreib hier `{cell}`." },
  leavesGaps: {
    en: "You left the trap state out. If your course wants complete DFAs, add it.",
    de: "Du hast den Fangzustand weggelassen. Verlangt dein Kurs vollständige DEAs, ergänze ihn.",
  },
  otherRows: {
    en: "Its language is right, though its rows are not those of the usual construction.",
    de: "Die Sprache stimmt, auch wenn die Zeilen nicht die der üblichen Konstruktion sind.",
  },
});

/** On partitions, rounds and the table of pairs. */
export const CLASSES = defineMessages({
  separates: {
    en: "`{word}` is accepted from exactly one of `{p}` and `{q}`.",
    de: "`{word}` wird von genau einem der Zustände `{p}` und `{q}` aus akzeptiert.",
  },
  together: {
    en: "`{p}` and `{q}` cannot share a class here.",
    de: "`{p}` und `{q}` können hier nicht in einer Klasse liegen.",
  },
  apart: {
    en: "No word separates `{p}` from `{q}`, yet you have them apart.",
    de: "Kein Wort trennt `{p}` von `{q}`, doch du hast sie getrennt.",
  },
  apartUpTo: {
    en: "No word of length ≤ {depth} separates `{p}` from `{q}`, yet you have them apart.",
    de: "Kein Wort der Länge ≤ {depth} trennt `{p}` von `{q}`, doch du hast sie getrennt.",
  },
  unfinished: {
    en: "`{p}` and `{q}` still share a class.",
    de: "`{p}` und `{q}` liegen noch in einer Klasse.",
  },
  goOn: { en: "Do another round.", de: "Mach eine weitere Runde." },
  moveTo: { en: "Put `{p}` into the class of `{q}`.", de: "Lege `{p}` in die Klasse von `{q}`." },
  moveOut: { en: "Put `{p}` into a new class.", de: "Lege `{p}` in eine neue Klasse." },
  cell: {
    en: "`{symbol}` leads from `{p}` to `{q}`, which is in another class of {round}.",
    de: "`{symbol}` führt von `{p}` nach `{q}`, und das liegt in einer anderen Klasse von {round}.",
  },
  heading: { en: "Class", de: "Klasse" },
  unmarkedAtOnce: {
    en: "Only one of the two states accepts, so the pair is marked from the start.",
    de: "Nur einer der beiden Zustände akzeptiert, also ist das Paar von Anfang an markiert.",
  },
  unmarked: {
    en: "A symbol leads from this pair to one that can be told apart.",
    de: "Ein Zeichen führt von diesem Paar zu einem unterscheidbaren.",
  },
  marked: { en: "No word separates `{p}` from `{q}`.", de: "Kein Wort trennt `{p}` von `{q}`." },
  symbol: {
    en: "The pair must be marked, but `{symbol}` leads to `{pair}`, which has no mark at that time.",
    de: "Das Paar gehört markiert, aber `{symbol}` führt zu `{pair}`, das zu diesem Zeitpunkt keine Markierung hat.",
  },
  word: {
    en: "The pair must be marked, but `{word}` does not separate it.",
    de: "Das Paar gehört markiert, aber `{word}` trennt es nicht.",
  },
  sweep: {
    en: "The pair must be marked, but in another sweep.",
    de: "Das Paar gehört markiert, aber in einem anderen Durchlauf.",
  },
  unmark: { en: "Remove the mark.", de: "Entferne die Markierung." },
  keptUnreachable: {
    en: "The unreachable state `{state}` is in your table. Drop it before you build the minimal DFA.",
    de: "Der unerreichbare Zustand `{state}` steht in deiner Tabelle. Streiche ihn, bevor du den minimalen DEA baust.",
  },
});
