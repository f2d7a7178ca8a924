import { defineMessages } from "../../src/reply/message.ts";

export const IRREGULAR = defineMessages({
  byPumping: {
    en: "Not regular, by the pumping lemma with `{word}`",
    de: "Nicht regulär, nach dem Pumping-Lemma mit `{word}`",
  },
  byPumpingComplement: {
    en: "Not regular, by the pumping lemma on its complement with `{word}`",
    de: "Nicht regulär, nach dem Pumping-Lemma für das Komplement mit `{word}`",
  },
  byFamily: {
    en: "Not regular: no two of the words `{word}` are equivalent",
    de: "Nicht regulär: Keine zwei der Wörter `{word}` sind äquivalent",
  },
  complement: {
    en: "The words of the form `{pattern}` are a regular set. So if your language were regular, those of them that it lacks would be too. Call these `L`.",
    de: "Die Wörter der Form `{pattern}` bilden eine reguläre Menge. Wäre deine Sprache regulär, dann also auch die Menge derer, die ihr fehlen. Nenne sie `L`.",
  },
  family: {
    en: "Take the words `{word}` for `{j} ≥ {from}`. For two of them, with `{k} {beside} {j}`, append `{suffix}`: then `{same} {sameIs} L`, but `{other} {otherIs} L`.",
    de: "Nimm die Wörter `{word}` für `{j} ≥ {from}`. Häng an zwei davon, mit `{k} {beside} {j}`, das Suffix `{suffix}` an: Dann gilt `{same} {sameIs} L`, aber `{other} {otherIs} L`.",
  },
  familyConclusion: {
    en: "So they lie in infinitely many different Myhill–Nerode classes, and no finite automaton has a state for each.",
    de: "Sie liegen also in unendlich vielen verschiedenen Myhill-Nerode-Klassen, und kein endlicher Automat hat für jede einen Zustand.",
  },
  familyTable: { en: "Is word · suffix in L?", de: "Liegt Wort · Suffix in L?" },
  undecided: {
    en: "I found neither a finite automaton, nor a pumping proof, nor infinitely many separable words. If you have a word in mind, `/pump prove` can check it.",
    de: "Ich habe weder einen endlichen Automaten noch einen Pumping-Beweis noch unendlich viele trennbare Wörter gefunden. Wenn du ein Wort im Sinn hast, prüft es `/pump prove`.",
  },
  infinite: {
    en: "Not finite: the language is not even regular",
    de: "Nicht endlich: Die Sprache ist nicht einmal regulär",
  },
  finite: { en: "Finite: no word is longer than {length}", de: "Endlich: Kein Wort ist länger als {length}" },
  finiteSoRegular: {
    en: "No word is longer than {length}, and every finite language is regular. Its automaton is too large to build.",
    de: "Kein Wort ist länger als {length}, und jede endliche Sprache ist regulär. Ihr Automat ist zu groß, um ihn zu bauen.",
  },
  bounded: {
    en: "The conditions bound every exponent.",
    de: "Die Bedingungen beschränken jeden Exponenten.",
  },

  manyClasses: { en: "Infinitely many Myhill–Nerode classes", de: "Unendlich viele Myhill-Nerode-Klassen" },
  unknownClasses: {
    en: "The number of Myhill–Nerode classes is unknown",
    de: "Die Anzahl der Myhill-Nerode-Klassen ist unbekannt",
  },
  asIrregular: {
    en: "The classes are finitely many just when the language is regular, and this one is not.",
    de: "Es gibt genau dann endlich viele Klassen, wenn die Sprache regulär ist, und diese ist es nicht.",
  },
  separated: {
    en: "`{x}` and `{y}` are in different classes: with the suffix `{suffix}` only `{member}` is in the language.",
    de: "`{x}` und `{y}` liegen in verschiedenen Klassen: Mit dem Suffix `{suffix}` liegt nur `{member}` in der Sprache.",
  },
  unseparated: {
    en: "`{x}` and `{y}`: none of the {count} suffixes that I tried separates them. That does not prove them equivalent.",
    de: "`{x}` und `{y}`: Keines der {count} probierten Suffixe trennt sie. Das beweist nicht, dass sie äquivalent sind.",
  },
  firstPairs: {
    en: "Only the first {max} words were compared.",
    de: "Nur die ersten {max} Wörter wurden verglichen.",
  },
});

export const WORD_SETS = defineMessages({
  member: { en: "`{word}` is in the language", de: "`{word}` liegt in der Sprache" },
  nonMember: { en: "`{word}` is not in the language", de: "`{word}` liegt nicht in der Sprache" },
  tally: {
    en: "{count} of {total} words {count|is|are} in the language",
    de: "{count} von {total} Wörtern {count|liegt|liegen} in der Sprache",
  },
  choice: { en: "It is `{pattern}` with {values}.", de: "Es ist `{pattern}` mit {values}." },
  fits: { en: "It has the form `{pattern}`.", de: "Es hat die Form `{pattern}`." },

  set: {
    en: "A language in set notation over Σ = {alphabet}",
    de: "Eine Sprache in Mengenschreibweise über Σ = {alphabet}",
  },
  grammar: {
    en: "A context-free grammar over Σ = {alphabet}",
    de: "Eine kontextfreie Grammatik über Σ = {alphabet}",
  },
  first: { en: "Its first words: {words}, …", de: "Ihre ersten Wörter: {words}, …" },
  upTo: {
    en: "Its words up to length {length}: {words}.",
    de: "Ihre Wörter bis zur Länge {length}: {words}.",
  },
  noneUpTo: { en: "It has no word up to length {length}.", de: "Sie hat kein Wort bis zur Länge {length}." },
  regular: {
    en: "It is regular. This is its minimal DFA.",
    de: "Sie ist regulär. Das ist ihr minimaler DEA.",
  },
  play: { en: "Pumping game", de: "Pumping-Spiel" },

  noDifference: {
    en: "Unknown: A and B agree on all words up to length {length}",
    de: "Unbekannt: A und B stimmen auf allen Wörtern bis zur Länge {length} überein",
  },
  onlySearched: {
    en: "Without a finite automaton for both I can only search for a word on which they differ. A longer one may exist.",
    de: "Ohne endliche Automaten für beide kann ich nur nach einem Wort suchen, in dem sie sich unterscheiden. Ein längeres kann es geben.",
  },
  different: {
    en: "Not equivalent: `{word}` is in {side} only",
    de: "Nicht äquivalent: `{word}` liegt nur in {side}",
  },
  onlyOneRegular: {
    en: "Not equivalent: {side} is regular and {other} is not",
    de: "Nicht äquivalent: {side} ist regulär und {other} nicht",
  },
  only: {
    en: "The shortest word that is in {side} but not in {other} is `{word}`. {why}",
    de: "Das kürzeste Wort, das in {side}, aber nicht in {other} liegt, ist `{word}`. {why}",
  },
  noneOnly: {
    en: "Up to length {length}, every word of {side} is in {other}. I did not look further.",
    de: "Bis zur Länge {length} liegt jedes Wort von {side} in {other}. Weiter habe ich nicht gesucht.",
  },
});
