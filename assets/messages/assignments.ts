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
    de: "Reiche einen DEA für die Sprache ein, als Tabelle oder JFLAP-Datei.",
  },
  nfa: {
    en: "Hand in an NFA for the language, as a table or a JFLAP file.",
    de: "Reiche einen NEA für die Sprache ein, als Tabelle oder JFLAP-Datei.",
  },
  regex: {
    en: "Hand in a regular expression for the language.",
    de: "Reiche einen regulären Ausdruck für die Sprache ein.",
  },
  grammar: {
    en: "Hand in a grammar for the language, such as `S -> aS | b`.",
    de: "Reiche eine Grammatik für die Sprache ein, etwa `S -> aS | b`.",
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
