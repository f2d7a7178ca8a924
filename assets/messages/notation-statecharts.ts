import { defineMessages } from "../../src/reply/message.ts";

export const CHART_SYNTAX = defineMessages({
  name: { en: "state diagram", de: "Zustandsdiagramm" },
  flowchart: { en: "Mermaid flowchart", de: "Mermaid-Flussdiagramm" },
  reading: {
    en: "Read as a statechart, {size} {size|state|states}, events {events}",
    de: "Gelesen als Statechart, {size} {size|Zustand|Zustände}, Ereignisse {events}",
  },
  badLine: {
    en: "I cannot read this part of the diagram.",
    de: "Diesen Teil des Diagramms kann ich nicht lesen.",
  },
  badLineFix: {
    en: "Write `A --> B : event [guard] / action`, `A : do / activity` or `state A { … }`, with no spaces in a state's name.",
    de: "Schreib `A --> B : Ereignis [Wächter] / Aktion`, `A : do / Aktivität` oder `state A { … }`, ohne Leerzeichen im Namen eines Zustands.",
  },
  flowchartFix: {
    en: "Write one arrow a line, such as `p((p)) -->|a| q(((q)))`.",
    de: "Schreib einen Pfeil pro Zeile, etwa `p((p)) -->|a| q(((q)))`.",
  },
  unclosed: { en: "The state `{state}` is never closed.", de: "Der Zustand `{state}` wird nie geschlossen." },
  unopened: { en: "This `}` closes no state.", de: "Dieses `}` schließt keinen Zustand." },
  bracesFix: {
    en: "Each `state A {` needs one `}` on a line of its own.",
    de: "Zu jedem `state A {` gehört ein `}` in einer eigenen Zeile.",
  },
  unsupported: {
    en: "I do not run `<<{kind}>>` states.",
    de: "Zustände der Art `<<{kind}>>` führe ich nicht aus.",
  },
  unsupportedFix: {
    en: "Start with `[*] --> A`, and put parallel parts in one state with `--` between them.",
    de: "Beginne mit `[*] --> A` und leg parallele Teile in einen Zustand, mit `--` dazwischen.",
  },
  twoPlaces: {
    en: "The state `{state}` already belongs to another part of the chart.",
    de: "Der Zustand `{state}` gehört schon zu einem anderen Teil des Diagramms.",
  },
  twoPlacesFix: {
    en: "A name holds in the whole chart, so give this state another.",
    de: "Ein Name gilt im ganzen Diagramm, gib diesem Zustand also einen anderen.",
  },
  emptyState: {
    en: "`{state}` has no state inside to begin in, or cannot have one.",
    de: "`{state}` enthält keinen Zustand, in dem es beginnen kann, oder darf keinen enthalten.",
  },
  afterTheEnd: {
    en: "No transition can leave the final state `{state}`.",
    de: "Den Endzustand `{state}` kann kein Übergang verlassen.",
  },
  acrossRegions: {
    en: "This arrow leads from one parallel region into another.",
    de: "Dieser Pfeil führt von einer parallelen Region in eine andere.",
  },
  acrossRegionsFix: {
    en: "Give each region its own states. To depend on another region, use a guard such as `[in Open]`.",
    de: "Gib jeder Region eigene Zustände. Soll eine von der anderen abhängen, nimm einen Wächter wie `[in Offen]`.",
  },
  badStart: {
    en: "An arrow from `[*]` or `[H]` must lead to a state within the same state, and one from `[H]` has no label.",
    de: "Ein Pfeil von `[*]` oder `[H]` muss zu einem Zustand im selben Oberzustand führen, und einer von `[H]` ist unbeschriftet.",
  },
  badStartFix: { en: "Write it like `[*] --> Idle`.", de: "Schreib ihn wie `[*] --> Bereit`." },
  openGuard: {
    en: "This guard does not end with `]`, or text follows it.",
    de: "Dieser Wächter endet nicht mit `]`, oder nach ihm folgt noch Text.",
  },
  labelFix: { en: "Write `event [guard] / action`.", de: "Schreib `Ereignis [Wächter] / Aktion`." },
  badGuard: {
    en: "I cannot read this guard at `{text}`.",
    de: "Diesen Wächter kann ich bei `{text}` nicht lesen.",
  },
  unknownState: { en: "No state is named `{text}`.", de: "Kein Zustand heißt `{text}`." },
  guardFix: {
    en: "A guard is like `[paid]`, `[n < 3 and not empty]`, `[in Open]` or `[else]`.",
    de: "Ein Wächter sieht aus wie `[bezahlt]`, `[n < 3 und nicht leer]`, `[in Offen]` oder `[sonst]`.",
  },
  unknownEvent: { en: "The chart has no event `{event}`.", de: "Das Diagramm hat kein Ereignis `{event}`." },
  knownEvents: { en: "It has: `{events}`.", de: "Es hat: `{events}`." },
  badFacts: {
    en: "Brackets follow an event and list what holds at that moment.",
    de: "Eckige Klammern folgen auf ein Ereignis und nennen, was in diesem Moment gilt.",
  },
  badFactsFix: {
    en: "Write `push[paid]`, `push[paid, !empty]` or `coin[amount=50]`.",
    de: "Schreib `taste[bezahlt]`, `taste[bezahlt, !leer]` oder `münze[betrag=50]`.",
  },
  description: {
    en: "`{text}` was taken as a mere description.",
    de: "`{text}` wurde als bloße Beschreibung genommen.",
  },
  startLabel: {
    en: "`{text}` was skipped: an arrow from a start or a choice waits for no event.",
    de: "`{text}` wurde übergangen: Ein Pfeil von einem Start oder einer Verzweigung wartet auf kein Ereignis.",
  },
  unlabelled: {
    en: "An arrow without a label was read as an {$eps}-transition.",
    de: "Ein Pfeil ohne Beschriftung wurde als {$eps}-Übergang gelesen.",
  },
  mayEnd: {
    en: "`{state} --> [*]` has no label, so it marks `{state}` as a state in which the chart may end.",
    de: "`{state} --> [*]` ist unbeschriftet und markiert `{state}` darum als Zustand, in dem das Diagramm enden darf.",
  },
  firstStarts: {
    en: "A start arrow is missing, so `{state}` was taken as the start of its part.",
    de: "Ein Startpfeil fehlt, darum gilt `{state}` als Start seines Teils.",
  },
  atOnce: {
    en: "An arrow from `{state}` has no event, so it fires at once.",
    de: "Ein Pfeil von `{state}` hat kein Ereignis und schaltet darum sofort.",
  },
  neverFinishes: {
    en: "An arrow from `{state}` has no event and waits until `{state}` reaches `[*]` inside, which it never does.",
    de: "Ein Pfeil von `{state}` hat kein Ereignis und wartet, bis `{state}` innen `[*]` erreicht, was nie geschieht.",
  },
  shadowed: {
    en: "`{state}` has two arrows for `{event}`. Only the first written ever fires.",
    de: "`{state}` hat zwei Pfeile für `{event}`. Nur der zuerst geschriebene schaltet.",
  },
  variables: { en: "Variables begin at 0: `{names}`.", de: "Variablen beginnen bei 0: `{names}`." },
});
