import { defineMessages } from "../../src/reply/message.ts";

export const CONVERT = defineMessages({
  description: {
    en: "Convert between regex, automaton and grammar, or between Mealy and Moore, step by step",
    de: "Wandle Ausdruck, Automat und Grammatik oder Mealy und Moore schrittweise ineinander um",
  },
  input: {
    en: "What to convert: a regex, automaton, grammar, machine or statechart",
    de: "Was umgewandelt wird: Ausdruck, Automat, Grammatik oder Statechart",
  },
  to: { en: "What it should become", de: "Was daraus werden soll" },
  method: { en: "Which construction to show", de: "Welche Konstruktion gezeigt wird" },
  wrongMethod: {
    en: "The method `{method}` does not lead to `{to}`.",
    de: "Die Methode `{method}` führt nicht zu `{to}`.",
  },
  wrongMethodFix: {
    en: "Leave `method` out, or choose `to:{to}`.",
    de: "Lass `method` weg oder wähle `to:{to}`.",
  },
  onlyMachines: {
    en: "A machine with output accepts no language, so it cannot become `{to}`.",
    de: "Ein Automat mit Ausgabe akzeptiert keine Sprache und lässt sich daher nicht in `{to}` umwandeln.",
  },
  onlyMachinesFix: { en: "Choose `to:mealy` or `to:moore`.", de: "Wähle `to:mealy` oder `to:moore`." },
  nothingToDo: {
    en: "There is nothing to convert: the input already has this form.",
    de: "Es gibt nichts umzuwandeln: Die Eingabe hat diese Form schon.",
  },
  given: { en: "Given", de: "Gegeben" },
  completed: {
    en: "The automaton is deterministic already. Its missing transitions now lead to the trap state {trap}.",
    de: "Der Automat ist schon deterministisch. Seine fehlenden Übergänge führen jetzt in den Fangzustand {trap}.",
  },
  subsetBlowUp: {
    en: "The subset construction blows up here and is stopped at its limit of {max} {what}.",
    de: "Die Potenzmengenkonstruktion explodiert hier und endet an ihrer Grenze von {max} {what}.",
  },
  subsetBlowUpFix: {
    en: "An NFA with n states can need 2ⁿ subsets. `/run` and `/decide` (empty, finite) work without a DFA.",
    de: "Ein NEA mit n Zuständen kann 2ⁿ Teilmengen brauchen. `/run` und `/decide` (leer, endlich) kommen ohne DEA aus.",
  },
  regexBlowUp: {
    en: "The expression for this automaton blows up and is stopped at a limit ({max} {what}).",
    de: "Der Ausdruck für diesen Automaten explodiert und stößt an eine Grenze ({max} {what}).",
  },
  regexBlowUpFix: {
    en: "An expression can be exponentially larger than its automaton. A grammar (`to:grammar`) is not.",
    de: "Ein Ausdruck kann exponentiell größer sein als sein Automat. Eine Grammatik (`to:grammar`) ist das nicht.",
  },
  expression: { en: "Regular expression: `{regex}`", de: "Regulärer Ausdruck: `{regex}`" },
  longExpression: {
    en: "A regular expression of {length} characters",
    de: "Ein regulärer Ausdruck aus {length} Zeichen",
  },
  shortened: {
    en: "The steps end in `{regex}`. The expression above is a shorter one for the same language, found from an equivalent automaton.",
    de: "Die Schritte enden bei `{regex}`. Der Ausdruck oben ist ein kürzerer für dieselbe Sprache, gewonnen aus einem äquivalenten Automaten.",
  },
  simplified: {
    en: "The input is an expression already. This is the shortest one found with only union, concatenation and star.",
    de: "Die Eingabe ist schon ein Ausdruck. Dies ist der kürzeste gefundene, der nur Vereinigung, Konkatenation und Stern benutzt.",
  },
  viaMinimal: {
    en: "The rules are read off the expression's minimal DFA.",
    de: "Die Regeln sind am minimalen DEA des Ausdrucks abgelesen.",
  },
  noRun: {
    en: "No accepting state can be reached, so the language is empty.",
    de: "Kein Endzustand ist erreichbar, also ist die Sprache leer.",
  },
  useless: {
    en: "States on no accepting run are left out: {states}.",
    de: "Zustände, die auf keinem akzeptierenden Lauf liegen, entfallen: {states}.",
  },
  rightLinear: {
    en: "Right-linear grammar with {count} {count|rule|rules}",
    de: "Rechtslineare Grammatik mit {count} {count|Regel|Regeln}",
  },
  leftLinear: {
    en: "Left-linear grammar with {count} {count|rule|rules}",
    de: "Linkslineare Grammatik mit {count} {count|Regel|Regeln}",
  },
  losesEpsilon: {
    en: "**The grammar lacks the word {$eps}.** The language has it, but this course allows no {$eps}-rules.",
    de: "**Der Grammatik fehlt das Wort {$eps}.** Die Sprache enthält es, aber dieser Kurs erlaubt keine {$eps}-Regeln.",
  },
  emptyLanguage: {
    en: "No word is generated: the one rule never ends.",
    de: "Kein Wort wird erzeugt: Die einzige Regel endet nie.",
  },
});

export const TARGETS = defineMessages({
  dfa: { en: "DFA", de: "DEA" },
  nfa: { en: "NFA without ε-moves", de: "NEA ohne ε-Übergänge" },
  "epsilon-nfa": { en: "ε-NFA", de: "ε-NEA" },
  regex: { en: "Regular expression", de: "Regulärer Ausdruck" },
  grammar: { en: "Regular grammar", de: "Reguläre Grammatik" },
  mealy: { en: "Mealy machine", de: "Mealy-Automat" },
  moore: { en: "Moore machine", de: "Moore-Automat" },
});

export const METHODS = defineMessages({
  subsets: { en: "To a DFA: subsets with ε-closures", de: "Zum DEA: Teilmengen mit ε-Hüllen" },
  saturation: { en: "To a DFA: saturate first, then subsets", de: "Zum DEA: erst sättigen, dann Teilmengen" },
  equations: {
    en: "To a regex: equations and Arden's rule",
    de: "Zum Ausdruck: Gleichungen und Ardens Lemma",
  },
  elimination: { en: "To a regex: state elimination", de: "Zum Ausdruck: Zustandselimination" },
  "right-linear": { en: "To a grammar: right-linear", de: "Zur Grammatik: rechtslinear" },
  "left-linear": { en: "To a grammar: left-linear", de: "Zur Grammatik: linkslinear" },
});
