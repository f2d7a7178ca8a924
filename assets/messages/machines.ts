import { defineMessages } from "../../src/reply/message.ts";

export const MACHINES = defineMessages({
  mealy: { en: "Mealy machine", de: "Mealy-Automat" },
  moore: { en: "Moore machine", de: "Moore-Automat" },
  summary: {
    en: "{kind} with {size} {size|state|states}",
    de: "{kind} mit {size} {size|Zustand|Zuständen}",
  },
  alt: { en: "{summary}, starting in {start}: {moves}", de: "{summary}, Start in {start}: {moves}" },
  tooBig: {
    en: "With {size} {size|state|states} this machine is too big to draw.",
    de: "Mit {size} {size|Zustand|Zuständen} ist dieser Automat zu groß zum Zeichnen.",
  },
  howMealy: {
    en: "An arrow `a/x` reads a and puts out x. Outputs: {outputs}.",
    de: "Ein Pfeil `a/x` liest a und gibt x aus. Ausgaben: {outputs}.",
  },
  howMoore: {
    en: "A state puts out what stands under its name whenever it is entered, the start state at once. Outputs: {outputs}.",
    de: "Ein Zustand gibt bei jedem Betreten aus, was unter seinem Namen steht, der Startzustand sofort. Ausgaben: {outputs}.",
  },
  input: { en: "Input", de: "Eingabe" },
  state: { en: "State", de: "Zustand" },
  output: { en: "Output", de: "Ausgabe" },
  class: { en: "Class", de: "Klasse" },

  gives: { en: "`{word}` gives the output `{output}`", de: "`{word}` ergibt die Ausgabe `{output}`" },
  stops: {
    en: "`{word}` stops after the output `{output}`: {state} has no transition for `{symbol}`",
    de: "`{word}` bricht nach der Ausgabe `{output}` ab: {state} hat keinen Übergang für `{symbol}`",
  },
  ran: { en: "The outputs for {count} inputs", de: "Die Ausgaben für {count} Eingaben" },
  runOn: { en: "Run on {word}", de: "Lauf auf {word}" },
  firstOutput: {
    en: "A Moore machine's output begins with that of its start state, here `{output}`.",
    de: "Die Ausgabe eines Moore-Automaten beginnt mit der seines Startzustands, hier `{output}`.",
  },

  shrinks: { en: "{before} states → {after}", de: "{before} Zustände → {after}" },
  alreadyMinimal: {
    en: "Already minimal: {size} {size|state|states}",
    de: "Schon minimal: {size} {size|Zustand|Zustände}",
  },
  given: { en: "Given", de: "Gegeben" },
  minimal: { en: "Minimal", de: "Minimal" },
  unreachable: { en: "Unreachable, so dropped: {states}.", de: "Nicht erreichbar, also entfernt: {states}." },
  rounds: {
    en: "States begin in one class if their outputs agree. A round parts those whose successors lie in different classes.",
    de: "Zustände mit gleichen Ausgaben beginnen in derselben Klasse. Jede Runde trennt die, deren Nachfolger in verschiedenen Klassen liegen.",
  },
  round: {
    en: "Round {round}: {count} {count|class|classes}",
    de: "Runde {round}: {count} {count|Klasse|Klassen}",
  },
  stable: {
    en: "No class splits any more. Each becomes one state.",
    de: "Keine Klasse zerfällt mehr. Jede wird zu einem Zustand.",
  },
  noRounds: {
    en: "The rounds are left out above {max} states.",
    de: "Bei mehr als {max} Zuständen entfallen die Runden.",
  },
  partial: {
    en: "A missing transition means that the machine stops there. It is not read as “don't care”.",
    de: "Ein fehlender Übergang heißt, dass der Automat dort anhält. Er gilt nicht als „don't care“.",
  },

  equivalent: {
    en: "Equivalent: every input gives the same output",
    de: "Äquivalent: Jede Eingabe ergibt dieselbe Ausgabe",
  },
  whyEquivalent: {
    en: "Run side by side, the two machines agree on every step from every pair of states that they can reach.",
    de: "Laufen beide Automaten nebeneinander, stimmen sie in jedem Schritt aus jedem erreichbaren Zustandspaar überein.",
  },
  different: {
    en: "Not equivalent: `{word}` is the shortest input on which they differ",
    de: "Nicht äquivalent: `{word}` ist die kürzeste Eingabe, bei der sie sich unterscheiden",
  },
  firstIgnored: {
    en: "A Mealy machine has no output before the first symbol, so the Moore machine's first output is not compared.",
    de: "Ein Mealy-Automat gibt vor dem ersten Zeichen nichts aus. Die erste Ausgabe des Moore-Automaten wird deshalb nicht verglichen.",
  },

  toMealy: {
    en: "Each arrow takes over the output of the state that it enters.",
    de: "Jeder Pfeil übernimmt die Ausgabe des Zustands, in den er führt.",
  },
  firstLost: {
    en: "The first output, `{output}`, is lost: a Mealy machine puts out nothing before it reads.",
    de: "Die erste Ausgabe, `{output}`, geht verloren: Ein Mealy-Automat gibt nichts aus, bevor er liest.",
  },
  toMoore: {
    en: "Each state gets one copy for every output that it is entered with, and the copy puts that out. The start puts out nothing.",
    de: "Jeder Zustand bekommt für jede Ausgabe, mit der er betreten wird, eine Kopie, die genau das ausgibt. Der Start gibt nichts aus.",
  },
  fromAcceptor: {
    en: "The output is 1 where the DFA of this language accepts, and 0 elsewhere.",
    de: "Die Ausgabe ist 1, wo der DEA dieser Sprache akzeptiert, und sonst 0.",
  },
});
