import { defineMessages } from "../../src/reply/message.ts";

export const settings = defineMessages({
  command: {
    en: "Show this server's settings; staff can change them",
    de: "Die Einstellungen dieses Servers zeigen; das Kursteam kann sie ändern",
  },
  language: { en: "The language of replies", de: "Die Sprache der Antworten" },
  auto: { en: "each user's own", de: "je nach Person" },
  states: { en: "The letter for states", de: "Der Buchstabe für Zustände" },
  epsilon: { en: "The empty word", de: "Das leere Wort" },
  pumping: { en: "The letters of the pumping lemma", de: "Die Buchstaben im Pumping-Lemma" },
  uvw: { en: "z = uvw with n", de: "z = uvw mit n" },
  xyz: { en: "w = xyz with p", de: "w = xyz mit p" },
  union: { en: "Union in regular expressions", de: "Vereinigung in regulären Ausdrücken" },
  epsilonRules: { en: "Regular grammars may have ε-rules", de: "Reguläre Grammatiken dürfen ε-Regeln haben" },
  drawTraps: { en: "Diagrams show trap states", de: "Diagramme zeigen Fangzustände" },
  hintsOnly: {
    en: "Students get hints instead of solutions",
    de: "Studierende bekommen Hinweise statt Lösungen",
  },
  timeZone: { en: "The time zone of deadlines", de: "Die Zeitzone der Abgabefristen" },
  staffRole: { en: "A role that counts as staff", de: "Eine Rolle, die zum Kursteam zählt" },
  dropRole: { en: "Remove the staff role", de: "Kursteam-Rolle entfernen" },
  roleWithId: { en: "the role with the id {id}", de: "die Rolle mit der ID {id}" },
  yes: { en: "yes", de: "ja" },
  no: { en: "no", de: "nein" },
  none: { en: "none", de: "keine" },
  current: { en: "This server's settings", de: "Die Einstellungen dieses Servers" },
  changed: { en: "Settings changed", de: "Einstellungen geändert" },
  line: { en: "{name}: **{value}**", de: "{name}: **{value}**" },
  badZone: { en: "`{zone}` is not a time zone.", de: "`{zone}` ist keine Zeitzone." },
  zoneExample: { en: "Give a name such as `Europe/Berlin`.", de: "Gib einen Namen wie `Europe/Berlin` an." },
  managersOnly: {
    en: "Changing the staff role needs the permission Manage Server.",
    de: "Die Kursteam-Rolle kann nur ändern, wer die Berechtigung „Server verwalten“ hat.",
  },
  everyone: {
    en: "The role @everyone cannot be the staff role.",
    de: "Die Rolle @everyone kann nicht die Kursteam-Rolle sein.",
  },
});
