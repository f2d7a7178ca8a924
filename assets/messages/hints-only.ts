import { defineMessages } from "../../src/reply/message.ts";

export const HINTS_ONLY = defineMessages({
  description: {
    en: "Recognize the input of an open assignment",
    de: "Erkenne die Vorgabe einer offenen Aufgabe",
  },
  assigned: {
    en: "**Hints only**: this is the input of the open assignment “{title}”.",
    de: "**Nur Tipps**: Das ist die Vorgabe der offenen Aufgabe „{title}“.",
  },
  server: {
    en: "**Hints only**: the staff of this server have turned solutions off.",
    de: "**Nur Tipps**: Das Kursteam hat Lösungen auf diesem Server abgeschaltet.",
  },
  noFix: {
    en: "The fix is held back. Work it out from the marked place.",
    de: "Die Korrektur wird zurückgehalten. Leite sie dir aus der markierten Stelle her.",
  },
  useCheck: {
    en: "`/check` finds the first mistake in your own work.",
    de: "`/check` findet den ersten Fehler in deiner eigenen Lösung.",
  },
  check: { en: "Check my answer", de: "Meine Antwort prüfen" },
});

/** How to begin each task. */
export const NUDGES = defineMessages({
  dfa: {
    en: "Ask what must be remembered about the symbols read so far. Each answer is a state.",
    de: "Frag dich, was man sich über die bisher gelesenen Zeichen merken muss. Jede Antwort ist ein Zustand.",
  },
  nfa: {
    en: "An NFA may guess: let it branch where the interesting part of a word could begin.",
    de: "Ein NEA darf raten: Lass ihn verzweigen, wo der interessante Teil eines Wortes beginnen könnte.",
  },
  regex: {
    en: "Write one equation for each state, and solve X = AX ∪ B as X = A*B, one state at a time.",
    de: "Stell je Zustand eine Gleichung auf und löse X = AX ∪ B als X = A*B, Zustand für Zustand.",
  },
  grammar: {
    en: "Take a nonterminal for each state, and a rule for each transition.",
    de: "Nimm je Zustand ein Nichtterminal und je Übergang eine Regel.",
  },
  minimize: {
    en: "Drop the unreachable states. Part the accepting ones from the others, and split a class whenever a symbol leads its states into different classes.",
    de: "Streiche die unerreichbaren Zustände. Trenne die Endzustände vom Rest und teile eine Klasse, sobald ein Zeichen ihre Zustände in verschiedene Klassen führt.",
  },
  pairs: {
    en: "Mark the pairs with exactly one accepting state. Then mark a pair whenever a symbol leads it to a marked one.",
    de: "Markiere die Paare mit genau einem Endzustand. Markiere dann ein Paar, sobald ein Zeichen es zu einem markierten führt.",
  },
  subset: {
    en: "Begin with the {$eps}-closure of the start. For each new set and each symbol, collect all that can be reached.",
    de: "Beginne mit der {$eps}-Hülle des Starts. Sammle für jede neue Menge und jedes Zeichen alles Erreichbare.",
  },
  product: {
    en: "Begin with the pair of start states, and let each symbol move both automata at once.",
    de: "Beginne mit dem Paar der Startzustände und lass jedes Zeichen beide Automaten zugleich weiterschalten.",
  },
  epsilon: {
    en: "Write down each state's {$eps}-closure first. Then see where each symbol leads from there.",
    de: "Notiere zuerst die {$eps}-Hülle jedes Zustands. Sieh dann nach, wohin jedes Zeichen von dort führt.",
  },
  pumping: {
    en: "Pick a word whose first {$n} symbols are all alike, so that you know what {$v} consists of.",
    de: "Wähle ein Wort, dessen erste {$n} Zeichen alle gleich sind, damit du weißt, woraus {$v} besteht.",
  },
  other: {
    en: "Try the shortest words by hand first, the empty one included.",
    de: "Probiere zuerst die kürzesten Wörter von Hand aus, auch das leere.",
  },
});
