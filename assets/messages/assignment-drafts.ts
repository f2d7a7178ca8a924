import { defineMessages } from "../../src/reply/message.ts";

export const DEADLINES = defineMessages({
  unreadable: {
    en: "I cannot read `{text}` as one date.",
    de: "`{text}` kann ich nicht als eindeutiges Datum lesen.",
  },
  fix: {
    en: "Write it like `2027-01-18 12:00`, `18 Jan 5pm` or `Friday`.",
    de: "Schreib es wie `18.1.2027 12:00`, `18. Januar 17 Uhr` oder `Freitag`.",
  },
  past: { en: "{text} in {zone} has already passed.", de: "{text} in {zone} ist schon vorbei." },
});

export const CREATE = defineMessages({
  description: {
    en: "Pose a graded assignment, after a preview (staff)",
    de: "Stelle eine bewertete Aufgabe, nach einer Vorschau (Kursteam)",
  },
  title: { en: "Title: such as Sheet 3, task 1", de: "Titel: etwa Blatt 3, Aufgabe 1" },
  text: { en: "Task in words: students see this", de: "Aufgabentext: den sehen die Studierenden" },
  input: {
    en: "Given input: students see this automaton, regex or language",
    de: "Vorgabe: diesen Automaten, Ausdruck oder diese Sprache sehen die Studierenden",
  },
  reference: {
    en: "Hidden reference: the language that answers must have, or a model answer to try out",
    de: "Verborgene Referenz: die Sprache der Antworten, oder eine Musterlösung zum Testen",
  },
  points: {
    en: "Points for a right answer (10 by default)",
    de: "Punkte für eine richtige Antwort (sonst 10)",
  },
  attempts: {
    en: "Attempts for each student (3 by default, 0 for no limit)",
    de: "Versuche je Person (sonst 3, 0 für unbegrenzt)",
  },
  deadline: {
    en: "Deadline: in the server's time zone, such as 2027-01-18 12:00 or Friday",
    de: "Frist: in der Zeitzone des Servers, etwa 18.1.2027 12:00 oder Freitag",
  },
  individual: {
    en: "Generate a different instance for each student, at this level",
    de: "Erzeuge für jede Person eine eigene Instanz dieser Stufe",
  },
  easy: { en: "easy", de: "leicht" },
  medium: { en: "medium", de: "mittel" },
  hard: { en: "hard", de: "schwer" },
  needsProblem: {
    en: "Give the task's input, a hidden reference, or both.",
    de: "Gib die Vorgabe der Aufgabe an, eine verborgene Referenz oder beides.",
  },
  enter: { en: "Enter the task", de: "Aufgabe eingeben" },
  needsInput: {
    en: "This task needs an `input` that students see.",
    de: "Diese Aufgabe braucht eine Vorgabe in `input`, die die Studierenden sehen.",
  },
  needsText: {
    en: "With only a hidden reference, students need the task in words.",
    de: "Mit nur einer verborgenen Referenz brauchen die Studierenden einen Aufgabentext.",
  },
  needsTextFix: { en: "Describe the language in `text`.", de: "Beschreibe die Sprache in `text`." },
  generatedAlone: {
    en: "With `individual` the instances are generated, so leave out `{option}`.",
    de: "Mit `individual` werden die Instanzen erzeugt, lass also `{option}` weg.",
  },
  badTitle: { en: "A title has 1 to {max} characters.", de: "Ein Titel hat 1 bis {max} Zeichen." },
  tooLong: {
    en: "`{option}` may have at most {max} characters here.",
    de: "`{option}` darf hier höchstens {max} Zeichen haben.",
  },
  titleTaken: {
    en: "There already is an assignment called “{title}”.",
    de: "Es gibt schon eine Aufgabe namens „{title}“.",
  },
  titleTakenFix: { en: "Pick another title.", de: "Wähle einen anderen Titel." },
  answersItself: {
    en: "The given input is already a right answer to this task.",
    de: "Die Vorgabe ist schon selbst eine richtige Antwort auf diese Aufgabe.",
  },
  answersItselfFix: {
    en: "To keep it hidden, give it as `reference` and describe it in `text`.",
    de: "Soll sie verborgen bleiben, gib sie als `reference` an und beschreibe sie in `text`.",
  },
  wrongReference: {
    en: "The reference does not fit the given input. {why}",
    de: "Die Referenz passt nicht zur Vorgabe. {why}",
  },
  referenceFits: { en: "The reference fits the given input.", de: "Die Referenz passt zur Vorgabe." },
  referenceUnproved: {
    en: "I could not prove the reference right. Answers like it will wait for you to judge them.",
    de: "Ich konnte die Referenz nicht als richtig beweisen. Solche Antworten müsst ihr selbst beurteilen.",
  },
  regular: {
    en: "This language is regular, so no pumping proof can succeed.",
    de: "Diese Sprache ist regulär, also kann kein Pumping-Beweis gelingen.",
  },
  preview: {
    en: "**Preview**, not yet published: {title}",
    de: "**Vorschau**, noch nicht veröffentlicht: {title}",
  },
  hidden: {
    en: "**Hidden from students.** The reference's first words are `{words}`.",
    de: "**Für Studierende verborgen.** Die ersten Wörter der Referenz sind `{words}`.",
  },
  referenceTitle: { en: "Hidden reference", de: "Verborgene Referenz" },
  sample: {
    en: "This is one sample. Each student gets an instance of her own.",
    de: "Das ist ein Beispiel. Jede Person bekommt eine eigene Instanz.",
  },
  zone: {
    en: "The deadline was read in the time zone {zone}.",
    de: "Die Frist wurde in der Zeitzone {zone} gelesen.",
  },
  publish: { en: "Publish", de: "Veröffentlichen" },
  edit: { en: "Edit", de: "Bearbeiten" },
  published: { en: "**Published:** {title}", de: "**Veröffentlicht:** {title}" },
  announce: {
    en: "To post it in a channel, pick it in `/assignment list` there.",
    de: "Um sie in einem Kanal zu zeigen, wähle sie dort in `/assignment list` aus.",
  },
});
