import { defineMessages } from "../../src/reply/message.ts";

export const CLASSES = defineMessages({
  description: {
    en: "The Myhill–Nerode classes of a language, and the suffixes that separate them",
    de: "Die Myhill-Nerode-Klassen einer Sprache und die Suffixe, die sie trennen",
  },
  words: {
    en: "Words: some to sort into their classes, separated by commas",
    de: "Wörter: einige, die in ihre Klassen einsortiert werden, durch Kommas getrennt",
  },
  sortWords: { en: "Sort words into classes", de: "Wörter einsortieren" },
  index: {
    en: "{count} Myhill–Nerode {count|class|classes}: `{classes}`",
    de: "{count} Myhill-Nerode-{count|Klasse|Klassen}: `{classes}`",
  },
  bigIndex: { en: "{count} Myhill–Nerode classes", de: "{count} Myhill-Nerode-Klassen" },
  canonical: { en: "Canonical automaton", de: "Kanonischer Minimalautomat" },
  meaning: {
    en: "Two words share a class when every suffix puts both in L or both outside it. A class is named after its shortest word.",
    de: "Zwei Wörter liegen in einer Klasse, wenn jedes Suffix beide in L bringt oder keines. Eine Klasse heißt nach ihrem kürzesten Wort.",
  },
  inside: { en: "`{name}` = {regex}, in L", de: "`{name}` = {regex}, in L" },
  outside: { en: "`{name}` = {regex}", de: "`{name}` = {regex}" },
  suffixes: { en: "Separating suffixes", de: "Trennende Suffixe" },
  suffixLegend: {
    en: "A cell holds the shortest suffix that puts exactly one of its two classes in L.",
    de: "In einer Zelle steht das kürzeste Suffix, das genau eine ihrer beiden Klassen in L bringt.",
  },
  tooMany: {
    en: "Expressions and separating suffixes are shown for up to {max} classes.",
    de: "Ausdrücke und trennende Suffixe werden für bis zu {max} Klassen gezeigt.",
  },
  firstRepresentatives: {
    en: "Only the first {count} representatives are listed: all would have more than {max} symbols.",
    de: "Nur die ersten {count} Repräsentanten sind aufgeführt: Alle zusammen hätten mehr als {max} Zeichen.",
  },
  foreign: {
    en: "The word `{word}` has the symbol `{symbol}`, which is not in Σ = `{alphabet}`.",
    de: "Das Wort `{word}` enthält das Zeichen `{symbol}`, das nicht in Σ = `{alphabet}` liegt.",
  },
  foreignFix: {
    en: "Correct the word, or add the symbol with the option `alphabet`.",
    de: "Korrigiere das Wort oder ergänze das Zeichen mit der Option `alphabet`.",
  },
  allEquivalent: {
    en: "{count|The word lies|All words lie} in the class `{name}`",
    de: "{count|Das Wort liegt|Alle Wörter liegen} in der Klasse `{name}`",
  },
  spread: {
    en: "The words lie in {count} different classes, of {index} in all",
    de: "Die Wörter liegen in {count} verschiedenen Klassen, von insgesamt {index}",
  },
  group: { en: "`{words}` in `{name}`", de: "`{words}` in `{name}`" },
  parted: {
    en: "The suffix `{suffix}` separates `{u}` from `{v}`: `{inside}` ∈ L, but `{outside}` ∉ L.",
    de: "Das Suffix `{suffix}` trennt `{u}` von `{v}`: `{inside}` ∈ L, aber `{outside}` ∉ L.",
  },
  firstGroups: {
    en: "Suffixes are given for the first {max} of these classes.",
    de: "Suffixe stehen hier für die ersten {max} dieser Klassen.",
  },
});
