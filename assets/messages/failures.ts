import { defineMessages } from "../../src/reply/message.ts";

export const failures = defineMessages({
  unknownCommand: { en: "There is no command `{name}`.", de: "Den Befehl `{name}` gibt es nicht." },
  unknownOption: { en: "`{command}` has no option `{name}`.", de: "`{command}` hat keine Option `{name}`." },
  useOneOf: { en: "Use one of: {names}.", de: "Zur Wahl stehen: {names}." },
  missingOption: { en: "The option `{name}` is missing.", de: "Die Option `{name}` fehlt." },
  badOption: {
    en: "The option `{name}` has a value that it cannot take.",
    de: "Die Option `{name}` hat einen unzulässigen Wert.",
  },
  useInteger: {
    en: "Give a whole number from {min} to {max}.",
    de: "Gib eine ganze Zahl von {min} bis {max} an.",
  },
  useFlag: { en: "Give `true` or `false`.", de: "Gib `true` oder `false` an." },
  useText: {
    en: "Give a text of at most {max} characters.",
    de: "Gib einen Text mit höchstens {max} Zeichen an.",
  },
  useSource: {
    en: "Give a text, an automaton as JSON, or a file with `name` and `base64`.",
    de: "Gib einen Text an, einen Automaten als JSON oder eine Datei mit `name` und `base64`.",
  },
  textAndFile: {
    en: "Both `{name}` and `{twin}` are given.",
    de: "`{name}` und `{twin}` sind beide angegeben.",
  },
  dropOne: { en: "Leave one of them out.", de: "Lass eines von beiden weg." },
  unknownExample: { en: "There is no example `{name}`.", de: "Ein Beispiel `{name}` gibt es nicht." },
  pastLimit: {
    en: "That is past a limit: at most {max} {what}.",
    de: "Das überschreitet eine Grenze: höchstens {max} {what}.",
  },
  trySmaller: { en: "Try a smaller input.", de: "Versuch es mit einer kleineren Eingabe." },
  timeout: {
    en: "That takes longer than the limit of {seconds} seconds.",
    de: "Das dauert länger als die erlaubten {seconds} Sekunden.",
  },
  outOfMemory: {
    en: "That needs more memory than one command may use.",
    de: "Das braucht mehr Speicher, als ein Befehl belegen darf.",
  },
  busy: { en: "Nerode is busy right now.", de: "Nerode ist gerade ausgelastet." },
  tooFast: { en: "That is too many commands at once.", de: "Das sind zu viele Befehle auf einmal." },
  tryAgain: { en: "Try again in a few seconds.", de: "Versuch es in ein paar Sekunden noch einmal." },
  unreachable: {
    en: "The server that computes cannot be reached.",
    de: "Der Rechenserver ist nicht erreichbar.",
  },
  internal: {
    en: "Something went wrong on our side. It is not your input's fault.",
    de: "Bei uns ist etwas schiefgegangen. Es liegt nicht an deiner Eingabe.",
  },
  tellStaff: {
    en: "Try again, and tell whoever runs the bot if it keeps happening.",
    de: "Versuch es noch einmal, und melde dich beim Betreiber des Bots, falls es so bleibt.",
  },
  place: { en: "Line {line}, column {column}", de: "Zeile {line}, Spalte {column}" },
  placeInOption: {
    en: "In `{option}`, line {line}, column {column}",
    de: "In `{option}`, Zeile {line}, Spalte {column}",
  },
  inOption: { en: "In `{option}`", de: "In `{option}`" },
  tooBigToDraw: {
    en: "One picture is too big to draw, so it comes as a text file.",
    de: "Ein Bild ist zu groß zum Zeichnen und kommt deshalb als Textdatei.",
  },
});

/** What each limit counts, in the plural. */
export const quantities = defineMessages({
  inputBytes: { en: "bytes of input", de: "Bytes Eingabe" },
  states: { en: "states", de: "Zustände" },
  transitions: { en: "transitions", de: "Übergänge" },
  symbols: { en: "symbols in the alphabet", de: "Zeichen im Alphabet" },
  nesting: { en: "levels of nesting", de: "Verschachtelungsebenen" },
  regexSize: { en: "symbols and operators in an expression", de: "Zeichen und Operatoren in einem Ausdruck" },
  grammarRules: { en: "grammar rules", de: "Grammatikregeln" },
  wordLength: { en: "symbols in a word", de: "Zeichen in einem Wort" },
  words: { en: "words at once", de: "Wörter auf einmal" },
  pumpingNumber: { en: "as the pumping number", de: "als Pumping-Zahl" },
  searchSteps: { en: "steps of search", de: "Suchschritte" },
});
