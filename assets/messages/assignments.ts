import { defineMessages } from "../../src/reply/message.ts";
import { TASKS } from "./check.ts";

export const ASSIGNED_TASKS = defineMessages({
  ...TASKS,
  pumping: { en: "Proof with the pumping lemma", de: "Beweis mit dem Pumping-Lemma" },
});

/** What to hand in for each task. */
export const INSTRUCTIONS = defineMessages({
  dfa: {
    en: "Hand in a DFA for the language, as a table or a JFLAP file.",
    de: "Gib einen DEA für die Sprache ab, als Tabelle oder JFLAP-Datei.",
  },
  nfa: {
    en: "Hand in an NFA for the language, as a table or a JFLAP file.",
    de: "Gib einen NEA für die Sprache ab, als Tabelle oder JFLAP-Datei.",
  },
  regex: {
    en: "Hand in a regular expression for the language.",
    de: "Gib einen regulären Ausdruck für die Sprache ab.",
  },
  grammar: {
    en: "Hand in a grammar for the language, such as `S -> aS | b`.",
    de: "Gib eine Grammatik für die Sprache ab, etwa `S -> aS | b`.",
  },
  minimize: { en: "Hand in the minimal DFA as a table.", de: "Gib den minimalen DEA als Tabelle ab." },
  rounds: {
    en: "Hand in every round, as in `K0 = {q0,q1} {q2}`, or the class tables.",
    de: "Gib jede Runde ab, etwa als `K0 = {q0,q1} {q2}`, oder die Klassentabellen.",
  },
  pairs: {
    en: "Hand in the table of pairs, or the marked pairs: `{q0,q1} {q1,q2}`.",
    de: "Gib die Paartabelle ab oder die markierten Paare: `{q0,q1} {q1,q2}`.",
  },
  subset: {
    en: "Hand in the table of the subset construction, with `->` and `*` marked.",
    de: "Gib die Tabelle der Potenzmengenkonstruktion ab, mit `->` und `*` markiert.",
  },
  product: {
    en: "Hand in the table of the product automaton, with `->` and `*` marked.",
    de: "Gib die Tabelle des Produktautomaten ab, mit `->` und `*` markiert.",
  },
  epsilon: {
    en: "Hand in the table without {$eps}-moves, with `->` and `*` marked.",
    de: "Gib die Tabelle ohne {$eps}-Übergänge ab, mit `->` und `*` markiert.",
  },
  pumping: {
    en: "Show that the language is not regular: hand in a word in terms of {$n} that cannot be pumped, such as `x^{$n} y^{$n}`.",
    de: "Zeige, dass die Sprache nicht regulär ist: Gib ein Wort in Abhängigkeit von {$n} ab, das sich nicht pumpen lässt, etwa `x^{$n} y^{$n}`.",
  },
});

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

export const ASSIGNMENT = defineMessages({
  option: {
    en: "The assignment; may be left out when there is just one",
    de: "Die Aufgabe; kann entfallen, wenn es nur eine gibt",
  },
  list: {
    en: "List this server's assignments, or post one",
    de: "Zeige die Aufgaben dieses Servers oder eine davon",
  },
  listOption: { en: "The assignment to post", de: "Die Aufgabe, die gezeigt werden soll" },
  unknown: {
    en: "This server has no such assignment.",
    de: "Diese Aufgabe gibt es auf diesem Server nicht.",
  },
  which: { en: "Which assignment do you mean?", de: "Welche Aufgabe meinst du?" },
  pick: {
    en: "Pick one in the option `assignment`; `/assignment list` shows them.",
    de: "Wähle eine in der Option `assignment`; `/assignment list` zeigt sie.",
  },
  count: { en: "**{open} open**, {closed} closed", de: "**{open} offen**, {closed} beendet" },
  none: { en: "This server has no assignments.", de: "Auf diesem Server gibt es keine Aufgaben." },
  title: { en: "**{title}**", de: "**{title}**" },
  points: { en: "{points} {points|point|points}", de: "{points} {points|Punkt|Punkte}" },
  attempts: { en: "{attempts} {attempts|attempt|attempts}", de: "{attempts} {attempts|Versuch|Versuche}" },
  anyAttempts: { en: "any number of attempts", de: "beliebig viele Versuche" },
  due: { en: "due {time}", de: "Frist: {time}" },
  ended: { en: "closed {time}", de: "beendet: {time}" },
  noDeadline: { en: "no deadline", de: "ohne Frist" },
  alphabet: { en: "The alphabet is `{symbols}`.", de: "Das Alphabet ist `{symbols}`." },
  individual: {
    en: "Everyone has an instance of her own. Open the assignment to see yours.",
    de: "Jede Person hat eine eigene Instanz. Öffne die Aufgabe, um deine zu sehen.",
  },
  open: { en: "Open", de: "Öffnen" },
  openOne: { en: "Open an assignment", de: "Aufgabe öffnen" },
  best: { en: "Your best: {score} of {points}.", de: "Dein bestes Ergebnis: {score} von {points}." },
  left: { en: "{left} {left|attempt|attempts} left.", de: "Noch {left} {left|Versuch|Versuche}." },

  submit: {
    en: "Hand in your answer, privately; it is graded at once",
    de: "Gib deine Antwort privat ab; sie wird sofort bewertet",
  },
  answer: {
    en: "Your answer: as the assignment asks for it",
    de: "Deine Antwort: so, wie die Aufgabe sie verlangt",
  },
  i: {
    en: "Your i: for a pumping proof, if you want to name it",
    de: "Dein i: bei einem Pumping-Beweis, falls du es nennen willst",
  },
  handIn: { en: "Hand in", de: "Abgeben" },
  again: { en: "Try again", de: "Neuer Versuch" },
  over: { en: "“{title}” closed {time}.", de: "„{title}“ ist beendet seit {time}." },
  usedUp: {
    en: "You have no attempts left for “{title}”.",
    de: "Für „{title}“ hast du keinen Versuch mehr.",
  },
  free: { en: "This cost you no attempt.", de: "Das hat dich keinen Versuch gekostet." },
  faulty: {
    en: "The assignment could not be graded. Please tell the staff.",
    de: "Die Aufgabe ließ sich nicht bewerten. Bitte sag dem Kursteam Bescheid.",
  },
  graded: { en: "**{score} of {points}** · {verdict}", de: "**{score} von {points}** · {verdict}" },
  stored: {
    en: "Stored as attempt {attempt} at “{title}”.",
    de: "Als Versuch {attempt} zu „{title}“ gespeichert.",
  },
  repeated: {
    en: "This is the same answer as attempt {attempt}, so it does not count again.",
    de: "Das ist dieselbe Antwort wie Versuch {attempt}, sie zählt also nicht noch einmal.",
  },
  undecided: {
    en: "**Stored for the staff to judge** · {verdict}",
    de: "**Für das Kursteam zur Beurteilung gespeichert** · {verdict}",
  },
  wrongI: {
    en: "Your word works, but not with this i.",
    de: "Dein Wort funktioniert, aber nicht mit diesem i.",
  },

  close: {
    en: "Close an assignment now, or move its deadline (staff)",
    de: "Beende eine Aufgabe jetzt oder verschiebe ihre Frist (Kursteam)",
  },
  closeAt: {
    en: "Close then instead of now; this also reopens",
    de: "Erst dann beenden statt jetzt; das öffnet auch wieder",
  },
  closes: { en: "“{title}” is open until {time}.", de: "„{title}“ ist offen bis {time}." },
});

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

export const HINTS_ONLY = defineMessages({
  description: {
    en: "Recognize the input of an open assignment",
    de: "Erkenne die Vorgabe einer offenen Aufgabe",
  },
  assigned: {
    en: "**Hints only**: this is the input of the open assignment “{title}”.",
    de: "**Nur Tipps**: Das ist die Vorgabe der offenen Aufgabe „{title}“.",
  },
  server: {
    en: "**Hints only**: the staff of this server have turned solutions off.",
    de: "**Nur Tipps**: Das Kursteam hat Lösungen auf diesem Server abgeschaltet.",
  },
  noFix: {
    en: "The fix is held back. Work it out from the marked place.",
    de: "Die Korrektur wird zurückgehalten. Leite sie dir aus der markierten Stelle her.",
  },
  useCheck: {
    en: "`/check` finds the first mistake in your own work.",
    de: "`/check` findet den ersten Fehler in deiner eigenen Lösung.",
  },
  check: { en: "Check my answer", de: "Meine Antwort prüfen" },
});

/** How to begin each task. */
export const NUDGES = defineMessages({
  dfa: {
    en: "Ask what must be remembered about the symbols read so far. Each answer is a state.",
    de: "Frag dich, was man sich über die bisher gelesenen Zeichen merken muss. Jede Antwort ist ein Zustand.",
  },
  nfa: {
    en: "An NFA may guess: let it branch where the interesting part of a word could begin.",
    de: "Ein NEA darf raten: Lass ihn verzweigen, wo der interessante Teil eines Wortes beginnen könnte.",
  },
  regex: {
    en: "Write one equation for each state, and solve X = AX ∪ B as X = A*B, one state at a time.",
    de: "Stell je Zustand eine Gleichung auf und löse X = AX ∪ B als X = A*B, Zustand für Zustand.",
  },
  grammar: {
    en: "Take a nonterminal for each state, and a rule for each transition.",
    de: "Nimm je Zustand ein Nichtterminal und je Übergang eine Regel.",
  },
  minimize: {
    en: "Drop the unreachable states. Part the accepting ones from the others, and split a class whenever a symbol leads its states into different classes.",
    de: "Streiche die unerreichbaren Zustände. Trenne die Endzustände vom Rest und teile eine Klasse, sobald ein Zeichen ihre Zustände in verschiedene Klassen führt.",
  },
  pairs: {
    en: "Mark the pairs with exactly one accepting state. Then mark a pair whenever a symbol leads it to a marked one.",
    de: "Markiere die Paare mit genau einem Endzustand. Markiere dann ein Paar, sobald ein Zeichen es zu einem markierten führt.",
  },
  subset: {
    en: "Begin with the {$eps}-closure of the start. For each new set and each symbol, collect all that can be reached.",
    de: "Beginne mit der {$eps}-Hülle des Starts. Sammle für jede neue Menge und jedes Zeichen alles Erreichbare.",
  },
  product: {
    en: "Begin with the pair of start states, and let each symbol move both automata at once.",
    de: "Beginne mit dem Paar der Startzustände und lass jedes Zeichen beide Automaten zugleich weiterschalten.",
  },
  epsilon: {
    en: "Write down each state's {$eps}-closure first. Then see where each symbol leads from there.",
    de: "Notiere zuerst die {$eps}-Hülle jedes Zustands. Sieh dann nach, wohin jedes Zeichen von dort führt.",
  },
  pumping: {
    en: "Pick a word whose first {$n} symbols are all alike, so that you know what {$v} consists of.",
    de: "Wähle ein Wort, dessen erste {$n} Zeichen alle gleich sind, damit du weißt, woraus {$v} besteht.",
  },
  other: {
    en: "Try the shortest words by hand first, the empty one included.",
    de: "Probiere zuerst die kürzesten Wörter von Hand aus, auch das leere.",
  },
});
