import { defineMessages } from "../../src/reply/message.ts";

export const TOPIC_NAMES = defineMessages({
  words: { en: "Words in or outside L", de: "Wörter in und außerhalb von L" },
  dfa: { en: "A DFA from a description", de: "Ein DEA zu einer Beschreibung" },
  subset: { en: "Subset construction", de: "Potenzmengenkonstruktion" },
  product: { en: "Product automaton", de: "Produktautomat" },
  regex: { en: "Regex ↔ automaton", de: "Regulärer Ausdruck ↔ Automat" },
  minimize: { en: "Minimizing", de: "Minimieren" },
  classes: { en: "Nerode classes", de: "Nerode-Klassen" },
  pumping: { en: "Pumping lemma", de: "Pumping-Lemma" },
});

export const PRACTICE = defineMessages({
  start: {
    en: "Get a fresh exercise, to do step by step or to type",
    de: "Hol dir eine neue Übungsaufgabe, Schritt für Schritt oder zum Eintippen",
  },
  group: {
    en: "Pose one exercise to the channel; answers stay private until they are revealed",
    de: "Stelle dem Kanal eine Aufgabe; die Antworten bleiben bis zur Auflösung privat",
  },
  progress: { en: "Show your level in each topic", de: "Zeigt deine Stufe in jedem Thema" },
  topic: {
    en: "The topic (default: what is next for you)",
    de: "Das Thema (Standard: was für dich ansteht)",
  },
  level: { en: "1, 2 or 3 (default: your level)", de: "1, 2 oder 3 (Standard: deine Stufe)" },
  seed: {
    en: "The number of an exercise, to get the same one again",
    de: "Die Nummer einer Aufgabe, um dieselbe noch einmal zu bekommen",
  },
  answer: { en: "Your answer", de: "Deine Antwort" },
  about: { en: "{topic}, level {level}", de: "{topic}, Stufe {level}" },
  numbered: { en: "{about}, seed {seed}", de: "{about}, Nummer {seed}" },

  guided: { en: "Step by step", de: "Schritt für Schritt" },
  type: { en: "Type the answer", de: "Antwort eintippen" },
  retry: { en: "Try again", de: "Noch einmal versuchen" },
  showSolution: { en: "Show the solution", de: "Lösung zeigen" },
  next: { en: "Next exercise", de: "Nächste Aufgabe" },
  sameTopic: { en: "More of this topic", de: "Mehr zu diesem Thema" },
  myProgress: { en: "My progress", de: "Mein Fortschritt" },
  pickOne: { en: "Pick one", de: "Wähle eine Antwort" },
  pickAll: { en: "Pick all that apply", de: "Wähle alles, was zutrifft" },
  pickTopic: { en: "Practise a topic", de: "Ein Thema üben" },

  step: { en: "**Step {step} of {count}.** {question}", de: "**Schritt {step} von {count}.** {question}" },
  right: { en: "✓ Right: {answer}", de: "✓ Richtig: {answer}" },
  wrong: {
    en: "✗ The answer is {answer}. You picked {chosen}",
    de: "✗ Richtig ist {answer}. Du hast {chosen} gewählt",
  },
  correct: { en: "✓ Correct", de: "✓ Richtig" },
  notYet: { en: "✗ Not yet", de: "✗ Noch nicht" },
  done: {
    en: "**Done**, with {slips} {slips|mistake|mistakes}.",
    de: "**Geschafft**, mit {slips} {slips|Fehler|Fehlern}.",
  },
  solution: { en: "A solution", de: "Eine Lösung" },
  levelUp: {
    en: "You have reached level {level} in this topic.",
    de: "Du hast in diesem Thema Stufe {level} erreicht.",
  },
  gone: { en: "This exercise is no longer stored.", de: "Diese Aufgabe ist nicht mehr gespeichert." },
  getAnother: { en: "Get a new one with `/practice start`.", de: "Hol dir mit `/practice start` eine neue." },
  noAnswer: { en: "The answer is empty.", de: "Die Antwort ist leer." },

  nextUp: { en: "Next for you: {about}", de: "Als Nächstes für dich: {about}" },
  standing: {
    en: "{stars} {topic}: {solved} of {tried} solved",
    de: "{stars} {topic}: {solved} von {tried} gelöst",
  },
  rule: {
    en: "An exercise counts as solved with one mistake at most. Two solved in a row raise your level, and two missed lower it.",
    de: "Eine Aufgabe gilt mit höchstens einem Fehler als gelöst. Zwei gelöste in Folge heben deine Stufe, zwei verfehlte senken sie.",
  },

  quiz: { en: "**Or answer just this:** {question}", de: "**Oder beantworte nur das:** {question}" },
  secret: {
    en: "Answers stay private until {host} reveals them. The names of those who were right are then shown.",
    de: "Die Antworten bleiben privat, bis {host} auflöst. Wer richtig lag, wird dann genannt.",
  },
  reveal: { en: "Reveal", de: "Auflösen" },
  noted: {
    en: "Your answer `{answer}` is in. You can change it until the reveal.",
    de: "Deine Antwort `{answer}` ist gespeichert. Bis zur Auflösung kannst du sie ändern.",
  },
  soFar: { en: "{count} {count|answer|answers} so far.", de: "Bisher {count} {count|Antwort|Antworten}." },
  tooLate: { en: "This exercise has been revealed already.", de: "Diese Aufgabe ist schon aufgelöst." },
  hostOnly: {
    en: "Only the person who posed the exercise, or staff, can reveal it.",
    de: "Auflösen kann nur, wer die Aufgabe gestellt hat, oder das Kursteam.",
  },
  revealed: {
    en: "Right answers: {right} of {count}",
    de: "Richtige Antworten: {right} von {count}",
  },
  rarer: {
    en: "… and {count} rarer {count|answer|answers}",
    de: "… und {count} seltenere {count|Antwort|Antworten}",
  },
  wereRight: { en: "Right: {names}", de: "Richtig lagen: {names}" },
  another: { en: "Pose another", de: "Noch eine stellen" },
});
