import { defineMessages } from "../../src/reply/message.ts";

export const REGEXES = defineMessages({
  plusUnites: {
    en: "`+` is read as union. For “one or more”, write `^+`.",
    de: "`+` gilt als Vereinigung. Für „mindestens einmal“ schreib `^+`.",
  },
  plusRepeats: {
    en: "`+` is read as “one or more”. For a union, write `|`.",
    de: "`+` gilt als „mindestens einmal“. Für eine Vereinigung schreib `|`.",
  },
  periodIsAny: { en: "`.` is read as any one symbol.", de: "`.` gilt als ein beliebiges Symbol." },
  periodJoins: {
    en: "`.` is read as concatenation. For any one symbol write `Σ`, and for a full stop `'.'`.",
    de: "`.` gilt als Verkettung. Für ein beliebiges Symbol schreib `Σ`, für einen Punkt `'.'`.",
  },
  fullStop: {
    en: "Does this `.` end the sentence, or stand for any symbol?",
    de: "Beendet dieser `.` den Satz, oder steht er für ein beliebiges Symbol?",
  },
  fullStopFix: {
    en: "Remove it, or write `Σ` for any symbol.",
    de: "Entferne ihn, oder schreib `Σ` für ein beliebiges Symbol.",
  },
  letterUnites: {
    en: "`{letter}` is read as ∪. For the letter, write `'{letter}'`.",
    de: "`{letter}` gilt als ∪. Für den Buchstaben schreib `'{letter}'`.",
  },
  counts: {
    en: "`{braces}` is read as a number of repetitions. For a choice of symbols, write `(0|1)`.",
    de: "`{braces}` gilt als Anzahl von Wiederholungen. Für eine Auswahl von Symbolen schreib `(0|1)`.",
  },
  longExponent: {
    en: "All the digits of `{power}` are read as the exponent. A space ends it.",
    de: "Alle Ziffern von `{power}` gelten als Exponent. Ein Leerzeichen beendet ihn.",
  },
  letters: {
    en: "Each letter of `{word}` is a symbol. For one symbol, write `'{word}'`.",
    de: "Jeder Buchstabe von `{word}` ist ein Symbol. Für ein einziges Symbol schreib `'{word}'`.",
  },
  sigmaGuessed: {
    en: "Σ is taken to be the symbols in the expression. The option `alphabet` adds more.",
    de: "Als Σ gelten die Symbole im Ausdruck. Die Option `alphabet` ergänzt weitere.",
  },
  unpaired: { en: "The bracket `{sign}` has no partner.", de: "Zur Klammer `{sign}` fehlt das Gegenstück." },
  unpairedFix: {
    en: "Add the other bracket, or remove this one.",
    de: "Ergänze die andere Klammer oder entferne diese.",
  },
  nothingBefore: { en: "`{sign}` needs an expression before it.", de: "Vor `{sign}` fehlt ein Ausdruck." },
  nothingAfter: { en: "`{sign}` needs an expression after it.", de: "Nach `{sign}` fehlt ein Ausdruck." },
  operandFix: {
    en: "Add one, or remove the sign. The empty word is `{$eps}` or `eps`.",
    de: "Ergänze einen oder entferne das Zeichen. Das leere Wort ist `{$eps}` oder `eps`.",
  },
  backwards: {
    en: "`{range}` is not a range from low to high.",
    de: "`{range}` ist kein aufsteigender Bereich.",
  },
  backwardsFix: {
    en: "Put the smaller end first, as in `[a-c]` or `a{2,4}`.",
    de: "Schreib die kleinere Grenze zuerst, wie in `[a-c]` oder `a{2,4}`.",
  },
  unexpected: {
    en: "I read this as a regular expression, where `{sign}` has no meaning at this place.",
    de: "Ich lese das als regulären Ausdruck, und darin hat `{sign}` an dieser Stelle keine Bedeutung.",
  },
  quoteFix: {
    en: "If it is a symbol, write `'{sign}'`. If you meant another notation, begin with `table:` or `grammar:`.",
    de: "Wenn es ein Symbol ist, schreib `'{sign}'`. Meinst du eine andere Schreibweise, beginne mit `tabelle:` oder `grammatik:`.",
  },
  powerFix: {
    en: "An exponent is a number, `*` or `+`. For a variable, use set notation: `{a^n b^n | n >= 0}`.",
    de: "Ein Exponent ist eine Zahl, `*` oder `+`. Für Variablen nimm die Mengenschreibweise: `{a^n b^n | n >= 0}`.",
  },
  equationFix: {
    en: "To check an identity, give its two sides to `/equiv` as `a` and `b`.",
    de: "Um eine Gleichung zu prüfen, gib `/equiv` ihre beiden Seiten als `a` und `b`.",
  },
  commaFix: {
    en: "For a choice, write `a|b` or `{a,b}`.",
    de: "Für eine Auswahl schreib `a|b` oder `{a,b}`.",
  },
  operationFix: {
    en: "Intersection, difference and complement are operations of `/combine`.",
    de: "Schnitt, Differenz und Komplement bildest du mit `/combine`.",
  },
  manyLines: {
    en: "I read this as a regular expression, but here a second one begins.",
    de: "Ich lese das als regulären Ausdruck, aber hier beginnt ein zweiter.",
  },
  manyLinesFix: {
    en: "Join the lines with `|`. If you meant a table, mark its start state with `->`.",
    de: "Verbinde die Zeilen mit `|`. Meinst du eine Tabelle, markiere ihren Startzustand mit `->`.",
  },
  prose: {
    en: "This looks like a description in words, which I cannot read.",
    de: "Das sieht nach einer Beschreibung in Worten aus, und die kann ich nicht lesen.",
  },
});
