import { defineMessages } from "../../src/reply/message.ts";

/** The commands of the pumping game, and a game in progress. */
export const GAME = defineMessages({
  play: { en: "Play the pumping game against Nerode", de: "Spiele das Pumping-Spiel gegen Nerode" },
  duel: {
    en: "Play the pumping game against another person; Nerode referees",
    de: "Spiele das Pumping-Spiel gegen eine andere Person; Nerode ist Schiedsrichter",
  },
  language: {
    en: "Language: set notation, automaton, regex, grammar, or “random” for one from the catalogue",
    de: "Sprache: Mengenschreibweise, Automat, Ausdruck, Grammatik oder „zufall“ für eine aus dem Katalog",
  },
  mode: { en: "Your side in the game (default: attack)", de: "Deine Seite im Spiel (Standard: Angriff)" },
  attack: { en: "Attack: break the pumping", de: "Angreifen: das Pumpen scheitern lassen" },
  defend: { en: "Defend: find a split that pumps", de: "Verteidigen: eine pumpbare Zerlegung finden" },
  mystery: { en: "Mystery: choose your side yourself", de: "Rätsel: Wähle deine Seite selbst" },
  opponent: {
    en: "Who plays the other side (default: whoever moves first)",
    de: "Wer die andere Seite spielt (Standard: wer zuerst zieht)",
  },
  n: { en: "Pumping number: a whole number from 1 to 60", de: "Pumping-Zahl: eine ganze Zahl von 1 bis 60" },
  u: { en: "First part ({$u}): may be empty", de: "Erster Teil ({$u}): darf leer sein" },
  v: { en: "Part to pump ({$v}): at least one symbol", de: "Teil zum Pumpen ({$v}): mindestens ein Zeichen" },
  i: { en: "Exponent i: a whole number from 0", de: "Exponent i: eine ganze Zahl ab 0" },

  yourMove: { en: "Your move: {task}", de: "Du bist dran: {task}" },
  playersMove: { en: "{player}, your move: {task}", de: "{player}, du bist dran: {task}" },
  openMove: { en: "Anyone may take this seat: {task}", de: "Dieser Platz ist noch frei: {task}" },
  sideTask: {
    en: "choose your side. Is this language regular?",
    de: "Wähle deine Seite. Ist diese Sprache regulär?",
  },
  nTask: { en: "name a pumping number {$n}", de: "Nenne eine Pumping-Zahl {$n}" },
  wordTask: {
    en: "choose a word {$z} ∈ L with |{$z}| ≥ {n}",
    de: "Wähle ein Wort {$z} ∈ L mit |{$z}| ≥ {n}",
  },
  cutTask: {
    en: "split {$z} into {$u}{$v}{$w} with |{$u}{$v}| ≤ {n} and |{$v}| ≥ 1",
    de: "Zerlege {$z} in {$u}{$v}{$w} mit |{$u}{$v}| ≤ {n} und |{$v}| ≥ 1",
  },
  iTask: { en: "choose i so that {$u}{$v}ⁱ{$w} ∉ L", de: "Wähle i so, dass {$u}{$v}ⁱ{$w} ∉ L gilt" },
  rules: {
    en: "The defender names {$n} and splits the word. The attacker picks the word and i, and wins if {$u}{$v}ⁱ{$w} ∉ L.",
    de: "Die Verteidigung nennt {$n} und zerlegt das Wort. Der Angriff wählt das Wort und i und gewinnt, wenn {$u}{$v}ⁱ{$w} ∉ L gilt.",
  },
  you: { en: "you", de: "du" },
  bot: { en: "Nerode", de: "Nerode" },
  openSeat: { en: "open seat", de: "freier Platz" },

  chooseAttack: { en: "Not regular: I attack", de: "Nicht regulär: Ich greife an" },
  chooseDefence: { en: "Regular: I defend", de: "Regulär: Ich verteidige" },
  pickN: { en: "Pick {$n}", de: "{$n} auswählen" },
  typeN: { en: "Another {$n}", de: "Anderes {$n}" },
  typeWord: { en: "Type a word", de: "Wort eingeben" },
  pickWord: { en: "Or pick a word", de: "Oder ein Wort auswählen" },
  pickCut: { en: "Pick a split", de: "Zerlegung auswählen" },
  moreCuts: { en: "More splits", de: "Weitere Zerlegungen" },
  typeCut: { en: "Type a split", de: "Zerlegung eingeben" },
  pickI: { en: "Pick i", de: "i auswählen" },
  typeI: { en: "Another i", de: "Anderes i" },
  hint: { en: "Hint", de: "Tipp" },
  giveUp: { en: "Give up", de: "Aufgeben" },
  rematch: { en: "Rematch", de: "Revanche" },
  swapSides: { en: "Swap sides", de: "Seiten tauschen" },
  anotherLanguage: { en: "Another language", de: "Andere Sprache" },
  allSplits: { en: "All splits", de: "Alle Zerlegungen" },
  isRegular: { en: "Is it regular?", de: "Ist sie regulär?" },
});

/** Why a move is not made. */
export const FOULS = defineMessages({
  gone: { en: "This game is no longer stored.", de: "Dieses Spiel ist nicht mehr gespeichert." },
  notYours: { en: "This is someone else's game.", de: "Das ist nicht dein Spiel." },
  startYourOwn: { en: "Start your own with `/pump play`.", de: "Starte ein eigenes mit `/pump play`." },
  notYourTurn: { en: "It is the other player's move.", de: "Die andere Seite ist am Zug." },
  alone: { en: "A duel takes two people.", de: "Zu einem Duell gehören zwei." },
  aloneFix: {
    en: "Name someone else, or play against Nerode with `/pump play`.",
    de: "Nenne jemand anderen, oder spiele mit `/pump play` gegen Nerode.",
  },
  tooLong: {
    en: "A game takes a language of at most {max} characters.",
    de: "Für ein Spiel darf die Sprache höchstens {max} Zeichen lang sein.",
  },
  again: { en: "The move does not count. Try again.", de: "Der Zug zählt nicht. Versuch es noch einmal." },
  badN: {
    en: "{$n} must be a whole number from 1 to {max}.",
    de: "{$n} muss eine ganze Zahl von 1 bis {max} sein.",
  },
  badI: {
    en: "i must be a whole number from 0, written in at most {max} digits.",
    de: "i muss eine ganze Zahl ab 0 sein, geschrieben mit höchstens {max} Ziffern.",
  },
  notMember: {
    en: "`{word}` is not in L, and the lemma speaks only of words of L. {reason}",
    de: "`{word}` liegt nicht in L, und das Lemma spricht nur über Wörter aus L. {reason}",
  },
  emptyV: {
    en: "{$v} must not be empty: |{$v}| ≥ 1.",
    de: "{$v} darf nicht leer sein: |{$v}| ≥ 1.",
  },
  notPrefix: {
    en: "{$z} = `{word}` does not begin with {$u}{$v} = `{prefix}`.",
    de: "{$z} = `{word}` beginnt nicht mit {$u}{$v} = `{prefix}`.",
  },
  tooFar: {
    en: "|{$u}{$v}| = {length}, but {$v} must lie within the first {$n} = {n} symbols.",
    de: "|{$u}{$v}| = {length}, aber {$v} muss innerhalb der ersten {$n} = {n} Zeichen liegen.",
  },
});
