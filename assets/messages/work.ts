import { defineMessages } from "../../src/reply/message.ts";

/** On reading a student's worked steps. */
export const WORK = defineMessages({
  unknownState: {
    en: "The task has no state `{name}`.",
    de: "In der Aufgabe gibt es keinen Zustand `{name}`.",
  },
  statesAre: { en: "Its states are `{names}`.", de: "Ihre Zustände sind `{names}`." },
  unknownSymbol: {
    en: "The task has no symbol `{name}`.",
    de: "In der Aufgabe gibt es kein Zeichen `{name}`.",
  },
  symbolsAre: { en: "Its symbols are `{names}`.", de: "Ihre Zeichen sind `{names}`." },
  trapNamed: {
    en: "I took `{name}` to be the trap state.",
    de: "`{name}` habe ich als Fangzustand gelesen.",
  },
  columnSkipped: { en: "The column `{name}` is not checked.", de: "Die Spalte `{name}` wird nicht geprüft." },
  noTable: {
    en: "This task needs a transition table as its answer.",
    de: "Diese Aufgabe braucht eine Übergangstabelle als Antwort.",
  },
  twice: { en: "`{name}` is in two classes.", de: "`{name}` steht in zwei Klassen." },
  twiceFix: {
    en: "Each state belongs to one class. Begin each round with its name, as in `K1 = …`.",
    de: "Jeder Zustand gehört zu genau einer Klasse. Beginne jede Runde mit ihrem Namen, etwa `K1 = …`.",
  },
  onlyClasses: {
    en: "Only the lines with classes in brackets are checked.",
    de: "Nur die Zeilen mit Klassen in Klammern werden geprüft.",
  },
  noRounds: {
    en: "I found no classes in the answer.",
    de: "In der Antwort habe ich keine Klassen gefunden.",
  },
  roundsFix: {
    en: "Write each round as `K0 = {q0,q1} {q2}`.",
    de: "Schreib jede Runde als `K0 = {q0,q1} {q2}`.",
  },
  rowWidth: {
    en: "The row `{name}` does not fit the header `{header}`.",
    de: "Die Zeile `{name}` passt nicht zur Kopfzeile `{header}`.",
  },
  classTableFix: {
    en: "Under a header such as `K0 a b`, each row has a state, its class, and a class for each symbol.",
    de: "Unter einer Kopfzeile wie `K0 a b` hat jede Zeile einen Zustand, seine Klasse und eine Klasse je Zeichen.",
  },
  alone: {
    en: "Where `{names}` is left out, it counts as a class of its own.",
    de: "Wo `{names}` fehlt, zählt es jeweils als eigene Klasse.",
  },
  noStaircase: {
    en: "I found no table of pairs in the answer.",
    de: "In der Antwort habe ich keine Paartabelle gefunden.",
  },
  stateAbsent: {
    en: "The table of pairs lacks the state `{name}`.",
    de: "In der Paartabelle fehlt der Zustand `{name}`.",
  },
  staircaseFix: {
    en: "Write rows such as `q1 x; q2 - x; q0 q1`, or list the marked pairs: `{q0,q1} {q1,q2}`.",
    de: "Schreib Zeilen wie `q1 x; q2 - x; q0 q1` oder zähle die markierten Paare auf: `{q0,q1} {q1,q2}`.",
  },
  unclearRow: {
    en: "I cannot tell which columns the marks in row `{name}` belong to.",
    de: "Ich erkenne nicht, zu welchen Spalten die Markierungen in Zeile `{name}` gehören.",
  },
  unknownMark: { en: "`{name}` is no mark that I know.", de: "`{name}` kenne ich nicht als Markierung." },
  marksFix: {
    en: "Write `x`, `1` or `1_b` for a mark, and `-` in every cell without one.",
    de: "Schreib `x`, `1` oder `1_b` für eine Markierung und `-` in jede Zelle ohne.",
  },
  aligned: {
    en: "Each mark counts for the column that it is aligned with.",
    de: "Jede Markierung zählt für die Spalte, an der sie ausgerichtet ist.",
  },
  yesOrNo: {
    en: "I read 1 as marked and 0 as unmarked.",
    de: "1 habe ich als markiert gelesen, 0 als unmarkiert.",
  },
  countsFromOne: {
    en: "Your numbers count the first marks as step 1.",
    de: "Deine Nummern zählen die ersten Markierungen als Schritt 1.",
  },
  restMarked: {
    en: "All pairs that you did not list count as marked.",
    de: "Alle nicht genannten Paare zählen als markiert.",
  },
  restUnmarked: {
    en: "All pairs that you did not list count as unmarked.",
    de: "Alle nicht genannten Paare zählen als unmarkiert.",
  },
  readTable: {
    en: "Read as a table of {rows} {rows|row|rows}",
    de: "Gelesen als Tabelle mit {rows} {rows|Zeile|Zeilen}",
  },
  ownNames: {
    en: "The rows have names of your own, so I matched them by their transitions.",
    de: "Die Zeilen haben eigene Namen, also habe ich sie anhand ihrer Übergänge zugeordnet.",
  },
  readRounds: {
    en: "Read as {count} {count|round|rounds}: {titles}",
    de: "Gelesen als {count} {count|Runde|Runden}: {titles}",
  },
  readPartition: {
    en: "Read as a partition into {count} {count|class|classes}",
    de: "Gelesen als Einteilung in {count} {count|Klasse|Klassen}",
  },
  readPairs: {
    en: "Read as {count} {count|pair|pairs}, {marked} of them marked",
    de: "Gelesen als {count} {count|Paar|Paare}, davon {marked} markiert",
  },
  yours: { en: "Your answer: {note}", de: "Deine Antwort: {note}" },
});
