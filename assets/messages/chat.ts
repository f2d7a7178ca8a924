import { defineMessages } from "../../src/reply/message.ts";

export const chat = defineMessages({
  edit: { en: "Edit", de: "Bearbeiten" },
  asText: { en: "As text", de: "Als Text" },
  markdown: { en: "Markdown", de: "Markdown" },
  latex: { en: "LaTeX", de: "LaTeX" },
  expired: { en: "This control no longer works.", de: "Dieses Bedienelement funktioniert nicht mehr." },
  runAgain: { en: "Run the command again.", de: "Führ den Befehl noch einmal aus." },
  noControls: {
    en: "This reply could not be kept, so it has no buttons.",
    de: "Diese Antwort ließ sich nicht speichern und hat deshalb keine Buttons.",
  },
  noLast: {
    en: "There is nothing yet that `{name}` could stand for.",
    de: "Es gibt noch nichts, wofür `{name}` stehen könnte.",
  },
  lastTooLong: {
    en: "What `{name}` would stand for was too long to keep.",
    de: "Das, wofür `{name}` stehen würde, war zu lang zum Speichern.",
  },
  typeIt: { en: "Type or upload the input itself.", de: "Tipp die Eingabe selbst ein oder lade sie hoch." },
  standsFor: { en: "`{name}` is `{preview}`", de: "`{name}` ist `{preview}`" },
  noSaved: { en: "Nothing is saved as `{name}`.", de: "Unter `{name}` ist nichts gespeichert." },
  seeSaved: { en: "`/saved list` shows the names.", de: "`/saved list` zeigt die Namen." },
  exampleChoice: { en: "Example: {title}", de: "Beispiel: {title}" },
  serverOnly: { en: "This works only in a server.", de: "Das geht nur auf einem Server." },
  staffOnly: { en: "Only the course's staff can do this.", de: "Das kann nur das Kursteam." },
  staffAre: {
    en: "Staff have the permission Manage Server, or the role chosen in `/settings`.",
    de: "Zum Kursteam gehört, wer die Berechtigung „Server verwalten“ oder die in `/settings` gewählte Rolle hat.",
  },
});
