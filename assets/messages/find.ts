import { defineMessages } from "../../src/reply/message.ts";

export const FIND = defineMessages({
  description: { en: "Find the automata in a message", de: "Die Automaten in einer Nachricht finden" },
  found: {
    en: "Found {count} {count|input|inputs} in this message.",
    de: "{count} {count|Eingabe|Eingaben} in dieser Nachricht gefunden.",
  },
  nothing: {
    en: "I found no automaton, regular expression or grammar in this message.",
    de: "Ich finde in dieser Nachricht weder einen Automaten noch einen regulären Ausdruck oder eine Grammatik.",
  },
  nothingFix: {
    en: "It is safest in a code block or a file. You can also paste it into `/show`.",
    de: "Am sichersten steht er in einem Codeblock oder einer Datei. Du kannst ihn auch in `/show` einfügen.",
  },
  inText: { en: "**{letter}** ({format}): {reading}", de: "**{letter}** ({format}): {reading}" },
  inFile: { en: "**{letter}** (`{name}`): {reading}", de: "**{letter}** (`{name}`): {reading}" },
  more: { en: "Only the first {count} are offered.", de: "Nur die ersten {count} stehen zur Auswahl." },
  unread: { en: "Not read: {reason}", de: "Nicht gelesen: {reason}" },
  tooLarge: { en: "One input is past a size limit.", de: "Eine Eingabe überschreitet eine Größengrenze." },
  show: { en: "Show {letter}", de: "{letter} zeigen" },
  minimize: { en: "Minimize {letter}", de: "{letter} minimieren" },
  run: { en: "Run words on {letter}", de: "Wörter mit {letter} testen" },
  compare: { en: "Compare A and B", de: "A und B vergleichen" },
});
