import { defineMessages } from "../../src/reply/message.ts";

export const help = defineMessages({
  command: {
    en: "What Nerode can do, with examples to try",
    de: "Was Nerode kann, mit Beispielen zum Ausprobieren",
  },
  option: { en: "The command to explain", de: "Der Befehl, der erklärt werden soll" },
  heading: { en: "Nerode, your automata tutor", de: "Nerode, dein Automaten-Tutor" },
  typing: {
    en: "Type an automaton as a table. `->` marks the start, `*` accepts, and `;` begins a new row:",
    de: "Tipp einen Automaten als Tabelle. `->` markiert den Start, `*` einen Endzustand, und `;` beginnt eine neue Zeile:",
  },
  otherForms: {
    en: "A regex `(a|b)*abb`, a grammar `S -> aS | b`, a language `{a^n b^n | n >= 0}` or a JFLAP file works too. Leave the input out to get a form. `last` is your previous input, and `private:true` keeps a reply to yourself.",
    de: "Auch ein regulärer Ausdruck `(a|b)*abb`, eine Grammatik `S -> aS | b`, eine Sprache `{a^n b^n | n >= 0}` oder eine JFLAP-Datei gehen. Ohne Eingabe öffnet sich ein Formular. `last` ist deine vorige Eingabe, und mit `private:true` siehst nur du die Antwort.",
  },
  pressOne: {
    en: "Press a button to see an example. The next page lists all commands.",
    de: "Drück einen Button, um ein Beispiel zu sehen. Die nächste Seite listet alle Befehle.",
  },
  entry: { en: "`/{name}` {description}", de: "`/{name}` {description}" },
  optionEntry: { en: "· `{name}` {description}", de: "· `{name}` {description}" },
  pick: { en: "More about a command", de: "Mehr zu einem Befehl" },
  example: { en: "Example {number}", de: "Beispiel {number}" },
});
