import { defineMessages, type Message } from "../../src/reply/message.ts";

export const privacy = defineMessages({
  command: {
    en: "Show, export or delete what is stored about you",
    de: "Zeigen, exportieren oder löschen, was über dich gespeichert ist",
  },
  action: { en: "What to do", de: "Was passieren soll" },
  show: { en: "Show", de: "Zeigen" },
  export: { en: "Export", de: "Exportieren" },
  delete: { en: "Delete", de: "Löschen" },
  stored: { en: "What is stored about you", de: "Was über dich gespeichert ist" },
  nothing: { en: "Nothing is stored about you", de: "Über dich ist nichts gespeichert" },
  line: { en: "{what}: **{count}**", de: "{what}: **{count}**" },
  basics: {
    en: "All of it is kept under your user id. Nerode reads no messages but those that you hand to it, and its logs hold no input.",
    de: "Alles liegt unter deiner Nutzer-ID. Nerode liest nur Nachrichten, die du ihm gibst, und seine Logs enthalten keine Eingaben.",
  },
  exported: { en: "Your data, as JSON", de: "Deine Daten als JSON" },
  sure: {
    en: "Delete everything that is stored about you?",
    de: "Alles löschen, was über dich gespeichert ist?",
  },
  consequences: {
    en: "This cannot be undone. Your saved inputs, games and progress go, and so do your answers to assignments, with their points. Only the number of your attempts at an open assignment stays, until it ends. Messages already in Discord stay there.",
    de: "Das lässt sich nicht rückgängig machen. Deine gespeicherten Eingaben, Spiele und dein Fortschritt gehen verloren, ebenso deine Abgaben samt Punkten. Nur die Zahl deiner Versuche bei einer offenen Aufgabe bleibt bis zu deren Ende. Nachrichten, die schon in Discord stehen, bleiben dort.",
  },
  confirm: { en: "Yes, delete it all", de: "Ja, alles löschen" },
  cancel: { en: "Cancel", de: "Abbrechen" },
  deleted: { en: "Your data is deleted", de: "Deine Daten sind gelöscht" },
  remains: {
    en: "What remains until the open assignments end, without your answers:",
    de: "Was bis zum Ende der offenen Aufgaben bleibt, ohne deine Antworten:",
  },
});

/** What each table holds, and for how long. */
export const tables: Readonly<Record<string, Message>> = {
  recent_inputs: { en: "Inputs for `last`, kept 30 days", de: "Eingaben für `last`, 30 Tage lang" },
  saved_inputs: {
    en: "Saved inputs, until you remove them",
    de: "Gespeicherte Eingaben, bis du sie entfernst",
  },
  games: { en: "Games, kept 30 days", de: "Spiele, 30 Tage lang" },
  worksheets: { en: "Practice exercises, kept a year", de: "Übungsaufgaben, ein Jahr lang" },
  group_exercises: {
    en: "Group exercises that you posed, kept 30 days",
    de: "Von dir gestellte Gruppenübungen, 30 Tage lang",
  },
  group_answers: {
    en: "Answers to group exercises, kept 30 days",
    de: "Antworten auf Gruppenübungen, 30 Tage lang",
  },
  submissions: {
    en: "Attempts at assignments, kept a year after they end",
    de: "Versuche bei Aufgaben, bis ein Jahr nach deren Ende",
  },
  assignment_instances: {
    en: "Your own variants of assignments, kept a year after they end",
    de: "Deine Varianten von Aufgaben, bis ein Jahr nach deren Ende",
  },
  messages: { en: "Replies with buttons, kept 30 days", de: "Antworten mit Buttons, 30 Tage lang" },
};
