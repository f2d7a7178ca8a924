import { defineMessages } from "../../src/reply/message.ts";

export const FRONT_END = defineMessages({
  checkAutomaton: { en: "Check automaton", de: "Automaten prüfen" },
  privateOption: { en: "Show the reply only to you", de: "Zeigt die Antwort nur dir" },
  fileOption: {
    en: "A file instead of {option}: JFLAP, DOT, CSV, LaTeX or text",
    de: "Eine Datei statt {option}: JFLAP, DOT, CSV, LaTeX oder Text",
  },
  fileField: { en: "Or a file", de: "Oder eine Datei" },
  fileFieldHint: { en: "It replaces the text above.", de: "Sie ersetzt den Text darüber." },
  overflow: {
    en: "Not all of this fits in one message. The file has the whole page.",
    de: "Nicht alles passt in eine Nachricht. Die Datei enthält die ganze Seite.",
  },
  tooLargeToAttach: {
    en: "`{name}` is larger than Discord allows here. The command line can write it.",
    de: "`{name}` ist größer, als Discord hier erlaubt. Die Kommandozeile kann die Datei schreiben.",
  },
  tooSlow: {
    en: "That took too long on my side. Please try again.",
    de: "Das hat bei mir zu lange gedauert. Versuch es bitte noch einmal.",
  },
  undeliverable: {
    en: "The reply was ready, but Discord did not take it. Please try again.",
    de: "Die Antwort war fertig, aber Discord hat sie nicht angenommen. Versuch es bitte noch einmal.",
  },
  uploadTooLarge: {
    en: "`{name}` is larger than the limit of {max} MB.",
    de: "`{name}` ist größer als die erlaubten {max} MB.",
  },
  sendText: {
    en: "Send the automaton as text or as a JFLAP, DOT, CSV or LaTeX file. I cannot read photos or PDFs.",
    de: "Schick den Automaten als Text oder als JFLAP-, DOT-, CSV- oder LaTeX-Datei. Fotos und PDFs kann ich nicht lesen.",
  },
  uploadFailed: {
    en: "I could not fetch `{name}` from Discord.",
    de: "Ich konnte `{name}` nicht von Discord laden.",
  },
  attachAgain: {
    en: "Attach the file again, or paste its text.",
    de: "Häng die Datei noch einmal an oder füge ihren Text ein.",
  },
});
