import { defineMessages } from "../../src/reply/message.ts";

export const saved = defineMessages({
  add: { en: "Keep an input under a name", de: "Eine Eingabe unter einem Namen speichern" },
  list: {
    en: "List your saved inputs and the server's",
    de: "Deine gespeicherten Eingaben und die des Servers auflisten",
  },
  remove: { en: "Remove a saved input", de: "Eine gespeicherte Eingabe entfernen" },
  read: { en: "Say how an input is read", de: "Sagen, wie eine Eingabe gelesen wird" },
  name: { en: "Name: letters, digits, - and _", de: "Name: Buchstaben, Ziffern, - und _" },
  input: {
    en: "Input: an automaton, a regex, a grammar or a language",
    de: "Eingabe: ein Automat, ein regulärer Ausdruck, eine Grammatik oder eine Sprache",
  },
  server: { en: "For everyone in this server (staff only)", de: "Für alle auf diesem Server (nur Kursteam)" },
  badName: { en: "`{name}` cannot be a name.", de: "`{name}` geht nicht als Name." },
  nameRule: {
    en: "Use up to 40 letters, digits, dots, - and _. The name `last` is taken.",
    de: "Nimm bis zu 40 Buchstaben, Ziffern, Punkte, - und _. Der Name `last` ist vergeben.",
  },
  full: { en: "There are {max} saved inputs already.", de: "Es sind schon {max} Eingaben gespeichert." },
  removeOne: { en: "Remove one with `/saved remove`.", de: "Entferne eine mit `/saved remove`." },
  tooLong: {
    en: "A saved input can have at most {max} characters.",
    de: "Eine gespeicherte Eingabe darf höchstens {max} Zeichen haben.",
  },
  stored: { en: "Saved as `{name}`", de: "Als `{name}` gespeichert" },
  replaced: {
    en: "Saved as `{name}`, in place of the earlier one",
    de: "Als `{name}` gespeichert, anstelle der früheren Eingabe",
  },
  usage: {
    en: "Type `{name}` wherever an input is asked for, or pick it from the suggestions.",
    de: "Tipp `{name}`, wo eine Eingabe gefragt ist, oder wähl es aus den Vorschlägen.",
  },
  removed: { en: "Removed `{name}`", de: "`{name}` entfernt" },
  undo: { en: "Undo", de: "Rückgängig" },
  show: { en: "Show", de: "Anzeigen" },
  none: { en: "Nothing is saved yet", de: "Noch nichts gespeichert" },
  howToAdd: {
    en: "`/saved add` keeps an input under a name.",
    de: "`/saved add` speichert eine Eingabe unter einem Namen.",
  },
  count: { en: "{count} saved {count|input|inputs}", de: "{count} gespeicherte {count|Eingabe|Eingaben}" },
});
