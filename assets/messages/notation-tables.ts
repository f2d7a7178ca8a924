import { defineMessages } from "../../src/reply/message.ts";

export const TABLES = defineMessages({
  noRows: {
    en: "This looks like a table, but I cannot tell its rows apart.",
    de: "Das sieht nach einer Tabelle aus, aber ich kann ihre Zeilen nicht erkennen.",
  },
  noHeader: {
    en: "The table begins with a state, so the header with the symbols is missing.",
    de: "Die Tabelle beginnt mit einem Zustand, also fehlt die Kopfzeile mit den Symbolen.",
  },
  noName: { en: "This row names no state.", de: "In dieser Zeile fehlt der Name des Zustands." },
  noSymbol: { en: "This column has no symbol.", de: "Diese Spalte hat kein Symbol." },
  shapeFix: {
    en: "Write the symbols first, then each state with its targets, on lines or after `;`: `a b; ->p p q; *q p q`.",
    de: "Schreib zuerst die Symbole, dann jeden Zustand mit seinen Folgezuständen, zeilenweise oder nach `;`: `a b; ->p p q; *q p q`.",
  },
  width: {
    en: "The row of `{name}` has {found} {found|entry|entries}, but the header `{header}` asks for {wanted}.",
    de: "Die Zeile von `{name}` hat {found} {found|Eintrag|Einträge}, aber die Kopfzeile `{header}` verlangt {wanted}.",
  },
  shortFix: {
    en: "Give one entry for each symbol, and `-` where there is no transition.",
    de: "Gib für jedes Symbol einen Eintrag an, und `-`, wo es keinen Übergang gibt.",
  },
  longFix: {
    en: "Put several targets in braces, as in `{p,q}`, and end each row with a new line or `;`.",
    de: "Setz mehrere Folgezustände in Mengenklammern wie `{p,q}` und beende jede Zeile mit einem Umbruch oder `;`.",
  },
  unclosed: {
    en: "A bracket in the row of `{name}` is never closed.",
    de: "In der Zeile von `{name}` wird eine Klammer nicht geschlossen.",
  },
  unclosedFix: { en: "Close it, as in `{p,q}`.", de: "Schließ sie, wie in `{p,q}`." },
  twoRows: { en: "`{name}` has two rows.", de: "`{name}` hat zwei Zeilen." },
  twoRowsFix: {
    en: "Rename one of them, or merge them and write several targets as `{p,q}`.",
    de: "Benenne eine davon um, oder fass sie zusammen und schreib mehrere Folgezustände als `{p,q}`.",
  },
  twoColumns: { en: "`{symbol}` has two columns.", de: "`{symbol}` hat zwei Spalten." },
  twoColumnsFix: {
    en: "The first line lists each symbol once, as in `a b`.",
    de: "Die erste Zeile nennt jedes Symbol genau einmal, etwa `a b`.",
  },
  noRow: {
    en: "`{name}` is a target, but has no row.",
    de: "`{name}` ist ein Folgezustand, hat aber keine Zeile.",
  },
  noRowFix: {
    en: "Add its row, or write `-` for no transition.",
    de: "Ergänze seine Zeile, oder schreib `-`, wenn es keinen Übergang gibt.",
  },
  rowless: {
    en: "`{name}` has no row, so it is read as a state that no transition leaves.",
    de: "`{name}` hat keine Zeile und gilt daher als Zustand ohne ausgehende Übergänge.",
  },
  commas: {
    en: "Commas are read as separating cells. For several targets, write `{p,q}`.",
    de: "Kommas gelten als Trennzeichen zwischen den Einträgen. Für mehrere Folgezustände schreib `{p,q}`.",
  },
  corner: {
    en: "`{text}` is read as the table's corner, not as a symbol.",
    de: "`{text}` gilt als Ecke der Tabelle, nicht als Symbol.",
  },
  transposed: {
    en: "The columns are read as states, and the rows as symbols.",
    de: "Die Spalten gelten als Zustände und die Zeilen als Symbole.",
  },
  unflattened: {
    en: "The table came in one line, so I cut it into a header and {count} {count|row|rows}.",
    de: "Die Tabelle kam ohne Zeilenumbrüche an, daher habe ich sie in die Kopfzeile und {count} {count|Zeile|Zeilen} zerlegt.",
  },
});

export const DECLARED = defineMessages({
  unknown: {
    en: "`{name}` is not a state of this automaton.",
    de: "`{name}` ist kein Zustand dieses Automaten.",
  },
  unknownFix: {
    en: "Check its spelling, or list it among the states, as in `Q = {p, q}`.",
    de: "Prüf die Schreibweise, oder nimm ihn in die Zustandsmenge auf, etwa `Z = {p, q}`.",
  },
  strayState: {
    en: "`{name}` is used but is not among the states that you listed, so I added it.",
    de: "`{name}` wird benutzt, steht aber nicht in der angegebenen Zustandsmenge, daher habe ich ihn ergänzt.",
  },
  straySymbol: {
    en: "`{symbol}` is used but is not in the alphabet that you gave, so I added it.",
    de: "`{symbol}` wird benutzt, steht aber nicht im angegebenen Alphabet, daher habe ich es ergänzt.",
  },
  added: {
    en: "The marks and `{names}` name different states. Both count.",
    de: "Die Markierungen und `{names}` nennen verschiedene Zustände. Beides zählt.",
  },
});

export const LISTS = defineMessages({
  unreadable: {
    en: "I read this as a list of transitions, but `{text}` is not one.",
    de: "Ich lese das als Liste von Übergängen, aber `{text}` ist keiner.",
  },
  unreadableFix: {
    en: "Write `δ(p,a)=q` or `p -a-> q`, and name states with `start: p` and `final: q`.",
    de: "Schreib `δ(p,a)=q` oder `p -a-> q`, und nenne Zustände mit `Start: p` und `Endzustände: q`.",
  },
  symbolsLast: {
    en: "Each line was read as state, target, symbol.",
    de: "Jede Zeile wurde als Zustand, Ziel, Symbol gelesen.",
  },
  twins: {
    en: "`{twin}` and `{name}` are read as two different states.",
    de: "`{twin}` und `{name}` gelten als zwei verschiedene Zustände.",
  },
  twoOutputs: { en: "`{name}` has two different outputs.", de: "`{name}` hat zwei verschiedene Ausgaben." },
  twoOutputsFix: {
    en: "In a Moore machine each state has one. For a Mealy machine, write `p -a/x-> q`.",
    de: "In einem Moore-Automaten hat jeder Zustand genau eine. Für einen Mealy-Automaten schreib `p -a/x-> q`.",
  },
  onlyTarget: {
    en: "`{name}` is a target, but no transition leaves it and no line names it as a state.",
    de: "`{name}` ist ein Folgezustand, aber kein Übergang verlässt ihn und keine Zeile nennt ihn als Zustand.",
  },
});
