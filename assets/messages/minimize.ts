import { defineMessages } from "../../src/reply/message.ts";

export const METHODS = defineMessages({
  classes: { en: "Class tables (k-equivalence)", de: "Klassentabellen (k-Äquivalenz)" },
  pairs: { en: "Marking pairs (staircase)", de: "Paare markieren (Treppentabelle)" },
  dependencies: { en: "Dependency lists", de: "Abhängigkeitslisten" },
  hopcroft: { en: "Hopcroft's algorithm", de: "Hopcrofts Algorithmus" },
});

export const MINIMIZE = defineMessages({
  description: {
    en: "Build the minimal DFA, step by step",
    de: "Den minimalen DEA Schritt für Schritt bestimmen",
  },
  method: { en: "Method: how the steps are shown", de: "Verfahren: wie die Schritte gezeigt werden" },
  shrinks: { en: "{before} states → {after}", de: "{before} Zustände → {after}" },
  shrinksWithTrap: {
    en: "{before} {before|state|states} and a trap state → {after}",
    de: "{before} {before|Zustand|Zustände} und ein Fangzustand → {after}",
  },
  isMinimal: {
    en: "Already minimal: {after} {after|state|states}",
    de: "Schon minimal: {after} {after|Zustand|Zustände}",
  },
  isMinimalWithTrap: {
    en: "Already minimal: {before} {before|state|states}, or {after} with the trap state",
    de: "Schon minimal: {before} {before|Zustand|Zustände}, mit Fangzustand {after}",
  },
  fromNfa: {
    en: "NFA with {before} {before|state|states} → minimal DFA with {after}",
    de: "NEA mit {before} {before|Zustand|Zuständen} → minimaler DEA mit {after}",
  },
  fromExpression: {
    en: "The minimal DFA has {after} {after|state|states}",
    de: "Der minimale DEA hat {after} {after|Zustand|Zustände}",
  },
  byClass: { en: "Coloured by class", de: "Nach Klassen gefärbt" },
  dfaByClass: { en: "The DFA, coloured by class", de: "Der DEA, nach Klassen gefärbt" },
  minimal: { en: "Minimal DFA", de: "Minimaler DEA" },
  classes: { en: "Classes: {classes}", de: "Klassen: {classes}" },
  namesClash: {
    en: "Some classes have the same letter as a state of yours. The letter under a state, and in a table's cells, is the class.",
    de: "Manche Klassen haben denselben Buchstaben wie einer deiner Zustände. Der Buchstabe unter einem Zustand und in den Tabellenzellen ist die Klasse.",
  },
  acceptsNothing: {
    en: "No accepting state can be reached, so the language is empty and all states are equivalent.",
    de: "Kein Endzustand ist erreichbar. Die Sprache ist also leer, und alle Zustände sind äquivalent.",
  },
  acceptsAll: {
    en: "Every word ends in an accepting state, so the language is Σ* and all states are equivalent.",
    de: "Jedes Wort endet in einem Endzustand. Die Sprache ist also Σ*, und alle Zustände sind äquivalent.",
  },
  noSteps: {
    en: "The steps are left out: this method shows them for up to {max} states and {symbols} symbols.",
    de: "Die Schritte entfallen: Dieses Verfahren zeigt sie für bis zu {max} Zustände und {symbols} Zeichen.",
  },
  noRounds: {
    en: "The result leaves out `rounds`: their class tables would have more than {max} cells.",
    de: "Das Ergebnis enthält kein `rounds`: Die Klassentabellen hätten mehr als {max} Zellen.",
  },
  otherMethod: { en: "Show another method", de: "Anderes Verfahren zeigen" },
  whyNot: { en: "Why are these two not merged?", de: "Warum werden diese zwei nicht verschmolzen?" },
  twoStates: { en: "{p} and {q}", de: "{p} und {q}" },
  notMerged: {
    en: "`{p}` and `{q}` are not merged: `{word}` separates them",
    de: "`{p}` und `{q}` werden nicht verschmolzen: `{word}` trennt sie",
  },
  unknownPair: {
    en: "These are not two states that stay apart.",
    de: "Das sind keine zwei Zustände, die getrennt bleiben.",
  },
  work: { en: "Work on this input", de: "Aufwand bei dieser Eingabe" },
  workMethod: { en: "method", de: "Verfahren" },
  workLooks: { en: "look-ups", de: "Zugriffe" },
  workBound: { en: "at worst", de: "höchstens" },
  workLegend: {
    en: "A look-up is one cell of a class table, one pair tried with one symbol, one list entry followed, or one transition traced backwards. The bounds are for n states and a fixed Σ.",
    de: "Ein Zugriff ist eine Zelle einer Klassentabelle, ein Paar mit einem Zeichen, ein verfolgter Listeneintrag oder ein rückwärts verfolgter Übergang. Die Schranken gelten für n Zustände und festes Σ.",
  },
});

export const ROUNDS = defineMessages({
  title: { en: "Class table for {round}", de: "Klassentabelle für {round}" },
  first: {
    en: "K₀ separates the accepting states (Z) from the others (A). A row shows the class that each symbol leads to.",
    de: "K₀ trennt die Endzustände (Z) von den übrigen (A). Eine Zeile zeigt, in welche Klasse jedes Zeichen führt.",
  },
  splits: {
    en: "The rows of {name} differ, so it splits into {parts}.",
    de: "Die Zeilen von {name} sind verschieden, also zerfällt die Klasse in {parts}.",
  },
  stable: {
    en: "Within each class of {round} all rows agree, so K = {round}.",
    de: "In jeder Klasse von {round} stimmen alle Zeilen überein, also ist K = {round}.",
  },
});

export const PAIRS = defineMessages({
  title: { en: "Marked pairs", de: "Markierte Paare" },
  afterSweep: { en: "After sweep {sweep}", de: "Nach Durchlauf {sweep}" },
  atFirst: { en: "Before the first sweep", de: "Vor dem ersten Durchlauf" },
  alt: {
    en: "{title}. A staircase with one cell for each pair of states. Unmarked: {pairs}.",
    de: "{title}. Eine Treppentabelle mit einer Zelle je Zustandspaar. Unmarkiert: {pairs}.",
  },
  legend: {
    en: "× means that exactly one of the two accepts. A number is the sweep that marked the pair, with the symbol that leads to a marked pair. ≡ is never marked. A sweep goes down each column, from left to right, and sees its own marks.",
    de: "× heißt: Genau einer der beiden ist Endzustand. Eine Zahl nennt den Durchlauf, der das Paar markiert hat, mit dem Zeichen, das zu einem markierten Paar führt. ≡ bleibt unmarkiert. Ein Durchlauf geht Spalte für Spalte von oben nach unten und sieht seine eigenen Markierungen.",
  },
  start: {
    en: "First mark every pair of which exactly one state accepts.",
    de: "Zuerst wird jedes Paar markiert, in dem genau ein Zustand Endzustand ist.",
  },
  reason: {
    en: "`{pair}`: `{symbol}` leads to the marked pair `{successors}`.",
    de: "`{pair}`: `{symbol}` führt zum markierten Paar `{successors}`.",
  },
  done: {
    en: "Sweep {sweep} marks nothing, so the unmarked pairs are equivalent.",
    de: "Durchlauf {sweep} markiert nichts, also sind die unmarkierten Paare äquivalent.",
  },
  noPairs: {
    en: "One state forms no pair, so there is nothing to mark.",
    de: "Ein einzelner Zustand bildet kein Paar, es gibt also nichts zu markieren.",
  },
});

export const DEPENDENCIES = defineMessages({
  intro: {
    en: "The list D of a pair holds the pairs that some symbol takes to it. When a pair is marked, its list fires: those pairs are marked too.",
    de: "Die Liste D eines Paares enthält die Paare, die ein Zeichen dorthin führt. Wird ein Paar markiert, so feuert seine Liste: Auch diese Paare werden markiert.",
  },
  lists: { en: "Dependency lists that are not empty", de: "Nichtleere Abhängigkeitslisten" },
  pair: { en: "pair", de: "Paar" },
  direct: {
    en: "**{number}.** Mark `{pair}`: exactly one of them accepts.",
    de: "**{number}.** Markiere `{pair}`: Genau einer ist Endzustand.",
  },
  fired: {
    en: "**{number}.** ↳ D[`{cause}`] fires and marks `{pair}`, which `{symbol}` takes there.",
    de: "**{number}.** ↳ D[`{cause}`] feuert und markiert `{pair}`, das mit `{symbol}` dorthin führt.",
  },
  order: { en: "The order of marking", de: "Reihenfolge der Markierungen" },
  done: {
    en: "No list is left to fire, so the unmarked pairs (≡) are equivalent.",
    de: "Keine Liste feuert mehr, also sind die unmarkierten Paare (≡) äquivalent.",
  },
});

export const HOPCROFT = defineMessages({
  start: {
    en: "Start with the blocks {blocks}. The smaller goes on the work list. A splitter from the list cuts each block into the states that a symbol takes into the splitter, and the rest. Of two new parts the smaller joins the list; the larger is on it only if the block was.",
    de: "Beginne mit den Blöcken {blocks}. Der kleinere kommt auf die Arbeitsliste. Ein Splitter von der Liste teilt jeden Block in die Zustände, die ein Zeichen in den Splitter führt, und den Rest. Von zwei neuen Teilen kommt der kleinere auf die Liste, der größere nur, wenn der Block dort stand.",
  },
  oneBlock: {
    en: "All states start in one block, so the work list is empty and nothing splits.",
    de: "Alle Zustände liegen anfangs in einem Block. Die Arbeitsliste ist also leer, und nichts wird geteilt.",
  },
  step: {
    en: "**{number}.** Splitter `{splitter}`, entered with `{symbol}` from `{sources}`.",
    de: "**{number}.** Splitter `{splitter}`, mit `{symbol}` erreicht von `{sources}`.",
  },
  cuts: { en: "This separates `{inside}` from `{outside}`.", de: "Das trennt `{inside}` von `{outside}`." },
  cutsNothing: { en: "No block splits.", de: "Kein Block wird geteilt." },
  workList: { en: "Work list: `{blocks}`", de: "Arbeitsliste: `{blocks}`" },
  empty: { en: "empty", de: "leer" },
  done: {
    en: "The work list is empty, so the blocks are the classes.",
    de: "Die Arbeitsliste ist leer, also sind die Blöcke die Klassen.",
  },
});
