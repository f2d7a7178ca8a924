import { defineMessages } from "../../src/reply/message.ts";

/** A finished pumping game. */
export const ENDING = defineMessages({
  youWin: { en: "**You win:** {reason}", de: "**Du gewinnst:** {reason}" },
  botWins: { en: "**Nerode wins:** {reason}", de: "**Nerode gewinnt:** {reason}" },
  playerWins: { en: "{player} **wins:** {reason}", de: "{player} **gewinnt:** {reason}" },
  broken: {
    en: "for i = {i}, the word `{word}` is not in L. {why}",
    de: "Für i = {i} liegt das Wort `{word}` nicht in L. {why}",
  },
  held: {
    en: "for i = {i}, the word `{word}` is still in L",
    de: "Für i = {i} liegt das Wort `{word}` weiter in L",
  },
  noWord: {
    en: "L has no word with |{$z}| ≥ {n}, so the attacker has no move",
    de: "L hat kein Wort mit |{$z}| ≥ {n}, also kann der Angriff nicht ziehen",
  },
  attackerGaveUp: { en: "the attacker gave up", de: "Der Angriff hat aufgegeben" },
  defenderGaveUp: { en: "the defender gave up", de: "Die Verteidigung hat aufgegeben" },
  finite: {
    en: "L is finite, and so regular. For an {$n} beyond its longest word, the lemma claims nothing.",
    de: "L ist endlich und damit regulär. Für ein {$n} jenseits des längsten Wortes behauptet das Lemma nichts.",
  },
  weakWord: {
    en: "{survival} So the word was weak: its first {n} symbols hold a part that can be pumped.",
    de: "{survival} Das Wort war also schwach: In seinen ersten {n} Zeichen steckt ein Teil, der sich pumpen lässt.",
  },
  loop: {
    en: "The loop on {$v} = {v}",
    de: "Die Schleife auf {$v} = {v}",
  },
  loopReason: {
    en: "In the minimal DFA, {$v} leads from state {state} back to {state}. The run can take this loop any number of times and still ends accepting.",
    de: "Im minimalen DEA führt {$v} vom Zustand {state} zurück nach {state}. Der Lauf kann diese Schleife beliebig oft nehmen und endet trotzdem in einem Endzustand.",
  },
  lostAtI: {
    en: "The game was lost at the choice of i: i = {i} breaks this split.",
    de: "Verloren ging das Spiel bei der Wahl von i: i = {i} lässt diese Zerlegung scheitern.",
  },
  lostAtCut: {
    en: "The game was lost at the split. {survival}",
    de: "Verloren ging das Spiel bei der Zerlegung. {survival}",
  },
  perhapsLost: {
    en: "The game was probably lost at the split. {survival}",
    de: "Verloren ging das Spiel vermutlich bei der Zerlegung. {survival}",
  },
  lostAtWord: {
    en: "The game was lost at the choice of {$z}: with `{word}`, every split would have broken.",
    de: "Verloren ging das Spiel bei der Wahl von {$z}: Mit `{word}` wäre jede Zerlegung gescheitert.",
  },
  perhapsLostAtWord: {
    en: "A sure win was missed at the choice of {$z}: with `{word}`, every split would have broken.",
    de: "Ein sicherer Sieg wurde bei der Wahl von {$z} verpasst: Mit `{word}` wäre jede Zerlegung gescheitert.",
  },
  lostAtN: {
    en: "The game was lost at the choice of {$n}. L is regular, and {$n} = {n} holds against every word.",
    de: "Verloren ging das Spiel bei der Wahl von {$n}. L ist regulär, und {$n} = {n} hält gegen jedes Wort.",
  },
  attackHopeless: {
    en: "No word could have won: L is regular, and {n} is a pumping number for it.",
    de: "Kein Wort hätte gewonnen: L ist regulär, und {n} ist eine Pumping-Zahl dafür.",
  },
  noWinningWord: {
    en: "I found no word that wins against {$n} = {n}, though I could not try them all. That does not make L regular: some languages pump and still are not.",
    de: "Ich habe kein Wort gefunden, das gegen {$n} = {n} gewinnt, konnte aber nicht alle probieren. Regulär ist L deshalb noch nicht: Manche Sprachen lassen sich pumpen und sind es trotzdem nicht.",
  },
  everySplitBreaks: {
    en: "No split could have held: the game was decided once `{word}` was chosen.",
    de: "Keine Zerlegung hätte gehalten: Mit der Wahl von `{word}` war das Spiel entschieden.",
  },
  noKnownN: {
    en: "I know no {$n} that holds against every word.",
    de: "Ich kenne kein {$n}, das gegen jedes Wort hält.",
  },
  oneGame: {
    en: "One game is not yet a proof: that takes a word for every {$n}, and an i for every split.",
    de: "Ein Spiel ist noch kein Beweis: Dafür braucht es zu jedem {$n} ein Wort und zu jeder Zerlegung ein i.",
  },
  regular: {
    en: "The mystery solved: L is regular, so the defence was the side to take.",
    de: "Des Rätsels Lösung: L ist regulär, die richtige Seite war also die Verteidigung.",
  },
  notRegular: {
    en: "The mystery solved: L is not regular.",
    de: "Des Rätsels Lösung: L ist nicht regulär.",
  },
  undecided: {
    en: "The mystery stays: I could not decide whether L is regular.",
    de: "Das Rätsel bleibt: Ich konnte nicht entscheiden, ob L regulär ist.",
  },
  recap: {
    en: "**Recap.** L is not regular if ∀{$n} ∃{$z} ∀{$u}{$v}{$w} ∃i: {$u}{$v}ⁱ{$w} ∉ L. The defender moves at each ∀, the attacker at each ∃.",
    de: "**Rückblick.** L ist nicht regulär, wenn ∀{$n} ∃{$z} ∀{$u}{$v}{$w} ∃i: {$u}{$v}ⁱ{$w} ∉ L gilt. Bei jedem ∀ zieht die Verteidigung, bei jedem ∃ der Angriff.",
  },
  lostHere: { en: "**← lost here**", de: "**← hier verloren**" },
  noMove: { en: "no move", de: "kein Zug" },
});

/** Three hints for each move: the idea, the direction, the move. */
export const ADVICE = defineMessages({
  heading: { en: "Hint {grade}", de: "Tipp {grade}" },
  more: { en: "Tell me more", de: "Verrate mehr" },
  over: { en: "This game is over.", de: "Dieses Spiel ist vorbei." },
  side: {
    en: "What must you remember while you read a word from left to right? If finitely many cases will do, L is regular.",
    de: "Was musst du dir merken, wenn du ein Wort von links nach rechts liest? Genügen endlich viele Fälle, ist L regulär.",
  },
  sideDisguise: {
    en: "The notation can deceive. A word is in L when some choice of the variables yields it, so a comparison may not matter at all.",
    de: "Die Schreibweise kann täuschen. Ein Wort liegt in L, wenn irgendeine Belegung der Variablen es ergibt. Ein Vergleich spielt also vielleicht gar keine Rolle.",
  },
  sideWords: {
    en: "Look for a pattern in the first words of L: `{words}`",
    de: "Suche ein Muster in den ersten Wörtern von L: `{words}`",
  },
  n: {
    en: "A larger {$n} never hurts you: it leaves the attacker fewer words, and you more splits.",
    de: "Ein größeres {$n} schadet dir nie: Dem Angriff bleiben weniger Wörter und dir mehr Zerlegungen.",
  },
  nStates: {
    en: "L has a DFA. A run on as many symbols as it has states must visit a state twice.",
    de: "L hat einen DEA. Ein Lauf über so viele Zeichen, wie er Zustände hat, besucht einen Zustand zweimal.",
  },
  nMove: { en: "{$n} = {n} holds against every word.", de: "{$n} = {n} hält gegen jedes Wort." },
  word: {
    en: "{$v} must lie within the first {$n} symbols. Choose a word that leaves no real choice there, and that only just meets L's condition.",
    de: "{$v} muss in den ersten {$n} Zeichen liegen. Wähle ein Wort, das dort keine echte Wahl lässt und die Bedingung von L nur knapp erfüllt.",
  },
  wordShape: {
    en: "There is a winning word of length {length} that begins with `{prefix}`.",
    de: "Es gibt ein Gewinnwort der Länge {length}, das mit `{prefix}` beginnt.",
  },
  wordMove: { en: "Every split of `{word}` breaks.", de: "Von `{word}` scheitert jede Zerlegung." },
  wordHopeless: {
    en: "No word wins here: L is regular, and {n} is a pumping number for it.",
    de: "Hier gewinnt kein Wort: L ist regulär, und {n} ist eine Pumping-Zahl dafür.",
  },
  cut: {
    en: "Look in the first {$n} symbols for a part that can be dropped, and also repeated, without touching L's condition.",
    de: "Suche in den ersten {$n} Zeichen einen Teil, den man weglassen und auch wiederholen kann, ohne die Bedingung von L zu verletzen.",
  },
  cutLength: { en: "Try a {$v} of length {length}.", de: "Versuch es mit einem {$v} der Länge {length}." },
  cutHopeless: {
    en: "Every split of this word breaks. You can only hope for a mistake.",
    de: "Von diesem Wort scheitert jede Zerlegung. Du kannst nur auf einen Fehler hoffen.",
  },
  i: {
    en: "i = 1 gives {$z} itself. Write down the word for i = 0 and for i = 2, and check L's condition on each.",
    de: "i = 1 ergibt {$z} selbst. Schreibe das Wort für i = 0 und für i = 2 auf und prüfe jeweils die Bedingung von L.",
  },
  iDown: { en: "Pump down.", de: "Pumpe ab." },
  iUp: { en: "Pump up: dropping {$v} does not help.", de: "Pumpe auf: {$v} wegzulassen hilft nicht." },
  iMove: { en: "i = {i} breaks this split.", de: "i = {i} lässt diese Zerlegung scheitern." },
});
