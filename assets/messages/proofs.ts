import { defineMessages } from "../../src/reply/message.ts";

export const PROVE = defineMessages({
  description: {
    en: "Check a pumping proof for every n: give the word, and get the cases or your mistake",
    de: "Prüft einen Pumping-Beweis für jedes n: Gib das Wort an und erhalte die Fälle oder deinen Fehler",
  },
  language: {
    en: "Language: in set notation or as a grammar",
    de: "Sprache: in Mengenschreibweise oder als Grammatik",
  },
  word: {
    en: "Word in terms of n: a^n b^n, a^(2^n), or 1^p, p prime, p >= n",
    de: "Wort in Abhängigkeit von n: a^n b^n, a^(2^n) oder 1^p, p prim, p >= n",
  },
  i: { en: "Your i: such as 2, |z| + 1 or 1 + n!/|v|", de: "Dein i: etwa 2, |z| + 1 oder 1 + n!/|v|" },
  latex: { en: "Give the proof as a LaTeX file", de: "Gibt den Beweis als LaTeX-Datei aus" },
  wordRead: { en: "The word was read as `{word}`", de: "Das Wort wurde als `{word}` gelesen" },
  asLatex: { en: "Proof as LaTeX", de: "Beweis als LaTeX" },
  playIt: { en: "Play this position", de: "Diese Stellung spielen" },
  retry: { en: "Try another word", de: "Anderes Wort versuchen" },
  withoutI: { en: "Let Nerode choose i", de: "Nerode wählt i" },
  isItRegular: { en: "Is it regular?", de: "Ist sie regulär?" },
});

export const PROOFS = defineMessages({
  proved: {
    en: "**Proved**: `{word}` works for every {n} ≥ {from}, so the language is not regular",
    de: "**Bewiesen**: `{word}` funktioniert für jedes {n} ≥ {from}, also ist die Sprache nicht regulär",
  },
  claim: { en: "Claim.", de: "Behauptung." },
  notRegular: { en: "`L = {set}` is not regular.", de: "`L = {set}` ist nicht regulär." },
  proof: { en: "Proof", de: "Beweis" },
  suppose: {
    en: "Suppose that `L = {set}` is regular, and let `{n}` be a pumping number for it.",
    de: "Angenommen, `L = {set}` ist regulär. Sei `{n}` eine Pumping-Zahl dafür.",
  },
  counts: {
    en: "Counting what the rules produce shows that `L ⊆ {set}`.",
    de: "Zählt man, was die Regeln erzeugen, so folgt `L ⊆ {set}`.",
  },
  large: {
    en: "We may assume `{n} ≥ {from}`, since every larger number is a pumping number too.",
    de: "Wir dürfen `{n} ≥ {from}` annehmen, denn jede größere Zahl ist auch eine Pumping-Zahl.",
  },
  choose: { en: "Choose `{$z} = {word}`.", de: "Wähle `{$z} = {word}`." },
  chooseWith: {
    en: "Choose `{$z} = {word}` with `{condition}`.",
    de: "Wähle `{$z} = {word}` mit `{condition}`.",
  },
  qualifies: {
    en: "Then `{$z} ∈ L` and `|{$z}| = {length} ≥ {n}`.",
    de: "Dann gilt `{$z} ∈ L` und `|{$z}| = {length} ≥ {n}`.",
  },
  split: {
    en: "Let `{$z} = {$u}{$v}{$w}` be any split with `|{$u}{$v}| ≤ {n}` and `|{$v}| ≥ 1`. What `{$v}` can consist of gives {count} {count|case|cases}.",
    de: "Sei `{$z} = {$u}{$v}{$w}` eine beliebige Zerlegung mit `|{$u}{$v}| ≤ {n}` und `|{$v}| ≥ 1`. Woraus `{$v}` bestehen kann, ergibt {count} {count|Fall|Fälle}.",
  },
  caseOnly: {
    en: "**Case {number}:** `{$v}` has only the symbol `{symbol}`.",
    de: "**Fall {number}:** `{$v}` enthält nur das Zeichen `{symbol}`.",
  },
  caseIs: { en: "**Case {number}:** `{$v}` is `{v}`.", de: "**Fall {number}:** `{$v}` ist `{v}`." },
  caseLabel: { en: "Case {number}", de: "Fall {number}" },
  parts: {
    en: "Then `{$u} = {u}`, `{$v} = {v}` and `{$w} = {w}`.",
    de: "Dann ist `{$u} = {u}`, `{$v} = {v}` und `{$w} = {w}`.",
  },
  partsWith: {
    en: "Then `{$u} = {u}`, `{$v} = {v}` and `{$w} = {w}`, with {bounds}.",
    de: "Dann ist `{$u} = {u}`, `{$v} = {v}` und `{$w} = {w}` mit {bounds}.",
  },
  pumped: {
    en: "For `i = {i}` we get `{$u} {$v}^i {$w} = {word}`.",
    de: "Für `i = {i}` entsteht `{$u} {$v}^i {$w} = {word}`.",
  },
  divides: {
    en: "This `i` is a natural number, because `|{$v}| ≤ {n}`.",
    de: "Dieses `i` ist eine natürliche Zahl, weil `|{$v}| ≤ {n}` ist.",
  },
  gap: {
    en: "To be in `L` it would need `{term} = {value}`. But `{below} < {value} < {above}`, and `{term}` takes no value in between.",
    de: "Um in `L` zu liegen, bräuchte es `{term} = {value}`. Aber es gilt `{below} < {value} < {above}`, und dazwischen nimmt `{term}` keinen Wert an.",
  },
  composite: {
    en: "Here `{term} = {value} = {product}`. Both factors are at least 2, so this is not prime.",
    de: "Hier ist `{term} = {value} = {product}`. Beide Faktoren sind mindestens 2, also ist das keine Primzahl.",
  },
  notAll: {
    en: "No values of the variables put all of these words in `L`.",
    de: "Für keine Werte der Variablen liegen alle diese Wörter in `L`.",
  },
  leaves: { en: "So `{$u} {$v}^i {$w} ∉ L`.", de: "Also gilt `{$u} {$v}^i {$w} ∉ L`." },
  conclusion: {
    en: "So every split can be pumped out of `L`. That contradicts the pumping lemma, and `L` is not regular.",
    de: "Jede Zerlegung lässt sich also aus `L` herauspumpen. Das widerspricht dem Pumping-Lemma, und `L` ist nicht regulär.",
  },
  cases: { en: "The splits of {word}", de: "Die Zerlegungen von {word}" },
  moreCases: { en: "The first splits of {word}", de: "Die ersten Zerlegungen von {word}" },
  checked: {
    en: "The linear arithmetic of each case was confirmed by Z3.",
    de: "Die lineare Arithmetik jedes Falls hat Z3 bestätigt.",
  },
  latex: { en: "The proof as LaTeX", de: "Der Beweis als LaTeX" },
});

export const MISTAKES = defineMessages({
  noWord: {
    en: "**Refuted**: for {n} = {value} your pattern gives no word",
    de: "**Widerlegt**: Für {n} = {value} ergibt dein Muster kein Wort",
  },
  constant: {
    en: "**Refuted**: your word does not depend on {n}",
    de: "**Widerlegt**: Dein Wort hängt nicht von {n} ab",
  },
  notMember: {
    en: "**Refuted**: for {n} = {value} your word is not in the language",
    de: "**Widerlegt**: Für {n} = {value} liegt dein Wort nicht in der Sprache",
  },
  tooShort: {
    en: "**Refuted**: for {n} = {value} your word is too short",
    de: "**Widerlegt**: Für {n} = {value} ist dein Wort zu kurz",
  },
  survives: {
    en: "**Refuted**: for {n} = {value} a split survives every i",
    de: "**Widerlegt**: Für {n} = {value} übersteht eine Zerlegung jedes i",
  },
  keeps: {
    en: "**Refuted**: for {n} = {value} your i does not break every split",
    de: "**Widerlegt**: Für {n} = {value} bricht dein i nicht jede Zerlegung",
  },
});

export const REFUTATIONS = defineMessages({
  at: { en: "With {values} the word is `{$z} = {word}`.", de: "Mit {values} ist das Wort `{$z} = {word}`." },
  noWord: {
    en: "Every exponent must be a natural number, and your conditions must be met, whichever {n} the opponent names.",
    de: "Jeder Exponent muss eine natürliche Zahl sein und deine Bedingungen müssen erfüllbar sein, egal welches {n} der Gegner nennt.",
  },
  short: {
    en: "It has {length} {length|symbol|symbols}, but the lemma speaks only of words with `|{$z}| ≥ {n}`.",
    de: "Es hat {length} Zeichen, aber das Lemma spricht nur über Wörter mit `|{$z}| ≥ {n}`.",
  },
  constant: {
    en: "The opponent names {n} first, so your word has to grow with it: put {n} into an exponent, or add a condition such as `m ≥ {n}`.",
    de: "Der Gegner nennt {n} zuerst, also muss dein Wort mitwachsen: Setz {n} in einen Exponenten, oder ergänze eine Bedingung wie `m ≥ {n}`.",
  },
  split: {
    en: "The opponent splits it into `{$u} = {u}`, `{$v} = {v}` and `{$w} = {w}`.",
    de: "Der Gegner zerlegt es in `{$u} = {u}`, `{$v} = {v}` und `{$w} = {w}`.",
  },
  survives: {
    en: "Then `{$u} {$v}^i {$w} = {word}` is in the language for every i ≥ 0. You must break every split, not just one that you pick.",
    de: "Dann liegt `{$u} {$v}^i {$w} = {word}` für jedes i ≥ 0 in der Sprache. Du musst jede Zerlegung brechen, nicht nur eine, die du dir aussuchst.",
  },
  keeps: {
    en: "Your choice is then `i = {i}`, and `{$u} {$v}^i {$w} = {word}` is in the language.",
    de: "Deine Wahl ist dann `i = {i}`, und `{$u} {$v}^i {$w} = {word}` liegt in der Sprache.",
  },
  endless: {
    en: "Your argument fails for infinitely many {n}, so starting from a larger one does not mend it.",
    de: "Dein Argument scheitert für unendlich viele {n}, ein größeres {n} rettet es also nicht.",
  },
  regular: {
    en: "No word can work: this language is regular.",
    de: "Kein Wort kann funktionieren: Diese Sprache ist regulär.",
  },
  inLanguage: { en: "in L", de: "in L" },
  picture: {
    en: "A split of {word} that stays in the language",
    de: "Eine Zerlegung von {word}, die in der Sprache bleibt",
  },
  unknown: {
    en: "**Unknown**: I could neither prove nor refute this argument",
    de: "**Unbekannt**: Ich konnte dieses Argument weder beweisen noch widerlegen",
  },
  won: {
    en: "Checked one by one, the word is in the language, is long enough and breaks every split for {n} = {list}.",
    de: "Einzeln geprüft liegt das Wort für {n} = {list} in der Sprache, ist lang genug und bricht jede Zerlegung.",
  },
  lost: { en: "I found no win for {n} = {list}.", de: "Für {n} = {list} habe ich keinen Gewinn gefunden." },
  untried: {
    en: "Its words are too long to check even for {n} = 1.",
    de: "Die Wörter sind selbst für {n} = 1 zu lang zum Prüfen.",
  },
  noProof: {
    en: "That is no proof either way: the argument must work for all {n} from some bound on.",
    de: "Das beweist nichts, so oder so: Das Argument muss für alle {n} ab einer Schranke gelten.",
  },
});
