import { defineMessages } from "../../src/reply/message.ts";

export const CHARTS = defineMessages({
  verdict: {
    en: "**Statechart** with {size} {size|state|states}: {style}",
    de: "**Statechart** mit {size} {size|Zustand|Zuständen}: {style}",
  },
  mealy: { en: "a Mealy machine", de: "ein Mealy-Automat" },
  moore: { en: "a Moore machine", de: "ein Moore-Automat" },
  both: { en: "both Mealy and Moore", de: "Mealy und Moore zugleich" },
  neither: { en: "no output, so neither Mealy nor Moore", de: "keine Ausgabe, also weder Mealy noch Moore" },
  mealyGuarded: { en: "Mealy output, but with guards", de: "Ausgabe nach Mealy, aber mit Wächtern" },
  mooreGuarded: { en: "Moore output, but with guards", de: "Ausgabe nach Moore, aber mit Wächtern" },
  bothGuarded: {
    en: "both Mealy and Moore output, with guards",
    de: "Ausgabe nach Mealy und nach Moore, mit Wächtern",
  },
  hasActions: {
    en: "Its actions (`event / action`, `entry`, `exit`) happen when a transition fires, like a Mealy machine's output.",
    de: "Seine Aktionen (`Ereignis / Aktion`, `entry`, `exit`) geschehen beim Übergang, wie die Ausgabe eines Mealy-Automaten.",
  },
  hasActivities: {
    en: "Its activities (`do / …`) belong to states, like a Moore machine's output.",
    de: "Seine Aktivitäten (`do / …`) gehören zu Zuständen, wie die Ausgabe eines Moore-Automaten.",
  },
  hasGuards: {
    en: "Mealy and Moore machines have no guards, so as it stands this is a general Harel automaton.",
    de: "Mealy- und Moore-Automaten haben keine Wächter, so wie es dasteht, ist dies also ein allgemeiner Harel-Automat.",
  },
  alt: {
    en: "Statechart. States: {states}. Transitions: {transitions}",
    de: "Statechart. Zustände: {states}. Übergänge: {transitions}",
  },
  within: { en: "{state} in {parent}", de: "{state} in {parent}" },
  run: { en: "Run events", de: "Ereignisse ausführen" },
  flatten: { en: "Flatten", de: "Hierarchie auflösen" },
  endsIn: { en: "`{word}` ends in **{states}**", de: "`{word}` endet in **{states}**" },
  endsWith: {
    en: "`{word}` ends in **{states}** and puts out `{output}`",
    de: "`{word}` endet in **{states}** und gibt `{output}` aus",
  },
  ran: { en: "{count} runs of the statechart", de: "{count} Läufe des Statecharts" },
  after: { en: "After {word}", de: "Nach {word}" },
  event: { en: "event", de: "Ereignis" },
  actions: { en: "actions", de: "Aktionen" },
  state: { en: "state", de: "Zustand" },
  start: { en: "start", de: "Start" },
  ignored: { en: "ignored", de: "ignoriert" },
  traceAlt: { en: "Trace: {steps}", de: "Ablauf: {steps}" },
  assumed: {
    en: "Taken as false, since you did not say: `{predicates}`. Give what holds after the event: `{event}[{predicate}]`.",
    de: "Mangels Angabe als falsch genommen: `{predicates}`. Schreib, was gilt, hinter das Ereignis: `{event}[{predicate}]`.",
  },
  assumedAtStart: {
    en: "Taken as false at the start: `{predicates}`.",
    de: "Beim Start als falsch genommen: `{predicates}`.",
  },
  commas: {
    en: "Commas part separate runs. For one run, put spaces between the events.",
    de: "Kommas trennen verschiedene Läufe. Für einen einzigen Lauf setzt du Leerzeichen zwischen die Ereignisse.",
  },
  flattened: {
    en: "Flattened to {size} {size|state|states}, one for each configuration that the chart can reach. An ignored event is a loop.",
    de: "Aufgelöst in {size} {size|Zustand|Zustände}, einen je erreichbarer Konfiguration. Ein ignoriertes Ereignis ist eine Schleife.",
  },
  names: {
    en: "In a name, `H.A` says that a history holds A, and `n.2` that n is 2.",
    de: "In einem Namen heißt `H.A`, dass sich eine Historie A merkt, und `n.2`, dass n gleich 2 ist.",
  },
  guardedSymbols: {
    en: "What a guard asks for is now part of the input, as in `{symbol}`.",
    de: "Wonach ein Wächter fragt, ist jetzt Teil der Eingabe, etwa in `{symbol}`.",
  },
  startLost: {
    en: "A Mealy machine puts out nothing before its first input, so it lacks `{output}`.",
    de: "Ein Mealy-Automat gibt vor der ersten Eingabe nichts aus, darum fehlt ihm `{output}`.",
  },
  accepts: {
    en: "It accepts where the chart has reached `[*]` or may end. Outputs are left out.",
    de: "Er akzeptiert, wo das Diagramm `[*]` erreicht hat oder enden darf. Ausgaben entfallen.",
  },
  neverEnds: {
    en: "The chart has no arrow to `[*]` at its top level, so no state accepts. Outputs are left out.",
    de: "Das Diagramm hat auf oberster Ebene keinen Pfeil zu `[*]`, also gibt es keinen Endzustand. Ausgaben entfallen.",
  },
  given: { en: "The statechart", de: "Das Statechart" },
  endless: {
    en: "The chart does not come to rest: arrows without an event keep firing around `{culprit}`.",
    de: "Das Diagramm kommt nicht zur Ruhe: Rund um `{culprit}` schalten immer weiter Pfeile ohne Ereignis.",
  },
  endlessFix: {
    en: "Give one arrow of the cycle an event.",
    de: "Gib einem Pfeil des Kreises ein Ereignis.",
  },
  overflow: {
    en: "`{culprit}` divides by zero, or gives a number too large to be exact.",
    de: "`{culprit}` teilt durch null oder ergibt eine Zahl, die zu groß ist, um genau zu sein.",
  },
  overflowFix: {
    en: "Bound each variable with a guard, such as `[n < 3]`.",
    de: "Beschränke jede Variable mit einem Wächter wie `[n < 3]`.",
  },
  tooMany: {
    en: "Flattening stopped at its limit of {configurations} configurations and {steps} transitions.",
    de: "Das Auflösen endete an seiner Grenze von {configurations} Konfigurationen und {steps} Übergängen.",
  },
});
