import { defineMessages } from "../../src/reply/message.ts";

export const RESULTS = defineMessages({
  description: {
    en: "See the spread of scores and the commonest wrong answers (staff)",
    de: "Sieh die Punkteverteilung und die häufigsten falschen Antworten (Kursteam)",
  },
  student: {
    en: "Show this student's submissions instead",
    de: "Zeige stattdessen die Abgaben dieser Person",
  },
  none: { en: "**{title}**: no submissions", de: "**{title}**: keine Abgaben" },
  summary: {
    en: "**{title}**: {students} {students|student|students}, mean {mean}, median {median} of {points}",
    de: "**{title}**: {students} {students|Person|Personen}, Mittel {mean}, Median {median} von {points}",
  },
  ungraded: { en: "**{title}**: nothing graded", de: "**{title}**: nichts bewertet" },
  score: { en: "{score} of {points}", de: "{score} von {points}" },
  spread: { en: "Best scores", de: "Beste Ergebnisse" },
  points: { en: "Points", de: "Punkte" },
  students: { en: "Students", de: "Personen" },
  commonest: {
    en: "**Commonest wrong answers**, over all attempts",
    de: "**Häufigste falsche Antworten**, über alle Versuche",
  },
  group: {
    en: "**{count} {count|student|students}**: {what}",
    de: "**{count} {count|Person|Personen}**: {what}",
  },
  wrongOn: { en: "wrong on `{word}`", de: "falsch bei `{word}`" },
  wrongAt: { en: "first mistake at `{place}`", de: "erster Fehler bei `{place}`" },
  other: { en: "wrong", de: "falsch" },
  waiting: {
    en: "I could not decide an answer of {count} {count|student|students}. Please judge it in the export's last column.",
    de: "Bei {count} {count|Person|Personen} konnte ich eine Antwort nicht entscheiden. Bitte beurteilt sie in der letzten Spalte des Exports.",
  },
  erased: {
    en: "{count} {count|student has|students have} deleted submissions. Those attempts still count.",
    de: "{count} {count|Person hat|Personen haben} Abgaben gelöscht. Diese Versuche zählen weiter.",
  },
  of: { en: "**{title}**: {name}", de: "**{title}**: {name}" },
  attempt: { en: "**Attempt {attempt}**, {time}: {outcome}", de: "**Versuch {attempt}**, {time}: {outcome}" },
  undecided: { en: "undecided", de: "unentschieden" },
  deleted: { en: "deleted", de: "gelöscht" },

  export: {
    en: "Export the grades as CSV for Excel (staff)",
    de: "Exportiere die Bewertungen als CSV für Excel (Kursteam)",
  },
  all: {
    en: "A row for every attempt, instead of each student's best",
    de: "Eine Zeile je Versuch statt nur des besten je Person",
  },
  exported: { en: "**{title}**: {rows} {rows|row|rows}", de: "**{title}**: {rows} {rows|Zeile|Zeilen}" },
  files: {
    en: "Both files have the same rows. The one ending in `-de` is for Excel set to German, or any other language with a decimal comma.",
    de: "Beide Dateien haben dieselben Zeilen. Die auf `-de` ist für deutsches Excel, die auf `-en` für englisches.",
  },
  columns: {
    en: "user,name,points,out of,attempt,attempts used,submitted,mistake,answer,undecided answer",
    de: "Konto,Name,Punkte,von,Versuch,Versuche insgesamt,abgegeben,Fehler,Antwort,unentschiedene Antwort",
  },
});
