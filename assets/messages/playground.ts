import { defineMessages } from "../../src/reply/message.ts";

/** The page's own words. The browser gets them all, in one language. */
export const PAGE = defineMessages({
  tagline: { en: "Playground", de: "Spielwiese" },
  welcome: { en: "What shall we work on?", de: "Woran arbeiten wir?" },
  introduction: {
    en: "This page has the commands of the Discord bot. Pick one, or paste an automaton to have it checked. To try duels and assignments, change who you are at the top.",
    de: "Diese Seite hat die Befehle des Discord-Bots. Wähl einen aus oder füge einen Automaten ein, um ihn prüfen zu lassen. Für Duelle und Aufgaben wechselst du oben die Person.",
  },
  prompt: { en: "Type / or paste an automaton", de: "Tippe / oder füge etwas ein" },
  conversation: { en: "Conversation", de: "Unterhaltung" },
  commands: { en: "Commands", de: "Befehle" },
  suggestions: { en: "Suggestions", de: "Vorschläge" },
  actingAs: { en: "You are", de: "Du bist" },
  language: { en: "Language", de: "Sprache" },
  attach: { en: "Check a file", de: "Datei prüfen" },
  orFile: { en: "Or a file", de: "Oder eine Datei" },
  moreOptions: { en: "More options", de: "Weitere Optionen" },
  yes: { en: "yes", de: "ja" },
  no: { en: "no", de: "nein" },
  send: { en: "Send", de: "Senden" },
  cancel: { en: "Cancel", de: "Abbrechen" },
  thinking: { en: "Nerode is thinking…", de: "Nerode denkt nach …" },
  onlyYou: { en: "Only you can see this", de: "Nur du siehst das" },
  unknownCommand: {
    en: "There is no such command. Type / to see them all.",
    de: "Diesen Befehl gibt es nicht. Tippe /, um alle zu sehen.",
  },
  unreachable: {
    en: "Nerode does not answer. Is it still running in your terminal?",
    de: "Nerode antwortet nicht. Läuft es noch in deinem Terminal?",
  },
});

export const CAST = defineMessages({
  studentA: { en: "Student A", de: "Studi A" },
  studentB: { en: "Student B", de: "Studi B" },
  staff: { en: "Staff", de: "Lehrteam" },
  tutors: { en: "Tutors", de: "Tutorium" },
});
