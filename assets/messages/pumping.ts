import { defineMessages } from "../../src/reply/message.ts";

/** `/pump check`, and what the games share with it. */
export const SPLITS = defineMessages({
  command: {
    en: "List every split of a word, with the least i that breaks it",
    de: "Zeigt jede Zerlegung eines Wortes mit dem kleinsten i, an dem sie scheitert",
  },
  language: {
    en: "Language: set notation, an automaton, a regex or a grammar",
    de: "Sprache: Mengenschreibweise, Automat, regulärer Ausdruck oder Grammatik",
  },
  n: { en: "The pumping number", de: "Die Pumping-Zahl" },
  word: { en: "Word: such as aabb, a^5 b^5 or a^n b^n", de: "Wort: etwa aabb, a^5 b^5 oder a^n b^n" },
  wins: {
    en: "`{word}` wins against {$n} = {n}: {count|its only split breaks|every split breaks}",
    de: "`{word}` gewinnt gegen {$n} = {n}: {count|Die einzige Zerlegung|Jede Zerlegung} scheitert",
  },
  loses: {
    en: "`{word}` does not win against {$n} = {n}: {survivors} of {count} {count|split|splits} {survivors|survives|survive} every i",
    de: "`{word}` gewinnt nicht gegen {$n} = {n}: {survivors} von {count} {count|Zerlegung|Zerlegungen} {survivors|übersteht|überstehen} jedes i",
  },
  open: {
    en: "No win found for `{word}` against {$n} = {n}: a split survives, checked up to i = {bound}",
    de: "Kein Sieg für `{word}` gegen {$n} = {n} gefunden: Eine Zerlegung hält, geprüft bis i = {bound}",
  },
  notMember: {
    en: "`{word}` is not in L, so it is no legal choice for {$z}",
    de: "`{word}` liegt nicht in L und ist deshalb als {$z} nicht erlaubt",
  },
  tooShort: {
    en: "`{word}` is too short: |{$z}| = {length}, but {$n} = {n}",
    de: "`{word}` ist zu kurz: |{$z}| = {length}, aber {$n} = {n}",
  },
  hardest: { en: "The hardest split", de: "Die hartnäckigste Zerlegung" },
  survivor: { en: "A split that survives", de: "Eine Zerlegung, die hält" },
  survives: {
    en: "With {split}, the word {$u}{$v}ⁱ{$w} is in L for every i.",
    de: "Mit {split} liegt {$u}{$v}ⁱ{$w} für jedes i in L.",
  },
  survivesSoFar: {
    en: "With {split}, the word {$u}{$v}ⁱ{$w} stays in L, checked up to i = {bound}. Beyond that it is unknown.",
    de: "Mit {split} bleibt {$u}{$v}ⁱ{$w} in L, geprüft bis i = {bound}. Darüber hinaus ist es unbekannt.",
  },
  split: { en: "{$u} = `{u}`, {$v} = `{v}`, {$w} = `{w}`", de: "{$u} = `{u}`, {$v} = `{v}`, {$w} = `{w}`" },
  notAProof: {
    en: "That settles {$n} = {n} only. It is not yet a proof, which must win against every {$n}.",
    de: "Das erledigt nur {$n} = {n}. Ein Beweis ist es noch nicht, denn der muss gegen jedes {$n} gewinnen.",
  },
  table: {
    en: "Splits with |{$u}{$v}| ≤ {n} and |{$v}| ≥ 1",
    de: "Zerlegungen mit |{$u}{$v}| ≤ {n} und |{$v}| ≥ 1",
  },
  breaksAt: { en: "breaks at", de: "scheitert bei" },
  never: { en: "never", de: "nie" },
  notUpTo: { en: "not up to i = {bound}", de: "nicht bis i = {bound}" },
  restInFile: {
    en: "The tables show the first {shown} splits. The file has all {count}.",
    de: "Die Tabellen zeigen die ersten {shown} Zerlegungen. Die Datei enthält alle {count}.",
  },
  inL: { en: "in L", de: "in L" },
  notInL: { en: "not in L", de: "nicht in L" },
  play: { en: "Play this position", de: "Diese Stellung spielen" },
  prove: { en: "Prove it for every {$n}", de: "Für jedes {$n} beweisen" },
  otherWord: { en: "Try another word", de: "Anderes Wort versuchen" },
  easy: { en: "easy", de: "leicht" },
  medium: { en: "medium", de: "mittel" },
  hard: { en: "hard", de: "schwer" },
  random: { en: "random", de: "zufall" },
  randomChoice: { en: "A random language ({level})", de: "Eine zufällige Sprache ({level})" },
});
