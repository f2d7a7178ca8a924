import { defineMessages } from "../../src/reply/message.ts";

export const THOMPSON = defineMessages({
  intro: {
    en: "**Thompson's construction** works from the inside out. A symbol or {$eps} is one arrow between two states, and ∅ is two states with no arrow.",
    de: "Die **Thompson-Konstruktion** arbeitet von innen nach außen. Ein Zeichen oder {$eps} ist ein Pfeil zwischen zwei Zuständen, ∅ sind zwei Zustände ohne Pfeil.",
  },
  union: {
    en: "Union: a new start branches into the parts, and all of them lead to a new end.",
    de: "Vereinigung: Ein neuer Start verzweigt in die Teile, und alle führen zu einem neuen Ende.",
  },
  concat: {
    en: "Concatenation: the end of each part is the start of the next.",
    de: "Konkatenation: Das Ende jedes Teils ist der Start des nächsten.",
  },
  star: {
    en: "Star: between a new start and end, one {$eps}-move skips the part and one repeats it.",
    de: "Stern: Zwischen neuem Start und Ende überspringt ein {$eps}-Übergang den Teil, und einer wiederholt ihn.",
  },
  plus: {
    en: "One or more: between a new start and end, an {$eps}-move repeats the part.",
    de: "Mindestens einmal: Zwischen neuem Start und Ende wiederholt ein {$eps}-Übergang den Teil.",
  },
  optional: {
    en: "Optional: between a new start and end, an {$eps}-move skips the part.",
    de: "Optional: Zwischen neuem Start und Ende überspringt ein {$eps}-Übergang den Teil.",
  },
});

export const SATURATION = defineMessages({
  intro: {
    en: "**Saturation** removes the {$eps}-moves. E(p) is the set of states that {$eps}-moves lead to from p. Every path from p to q that spells a becomes one arrow: δ′(p, a) = E(δ(E(p), a)).",
    de: "Die **Sättigung** entfernt die {$eps}-Übergänge. E(p) sind die Zustände, die p mit {$eps}-Übergängen erreicht. Jeder Weg von p nach q, der a liest, wird zu einem Pfeil: δ′(p, a) = E(δ(E(p), a)).",
  },
  title: { en: "Closures and δ′, new entries marked", de: "Hüllen und δ′, neue Einträge markiert" },
  nowAccepting: {
    en: "Now accepting as well, so that {$eps} stays in the language: {states}.",
    de: "Damit {$eps} in der Sprache bleibt, wird zum Endzustand: {states}.",
  },
});

export const SUBSETS = defineMessages({
  intro: {
    en: "**Subset construction:** a state of the DFA is the set of states that the NFA can be in. Each set gets a row when it first turns up (marked), and accepts if it holds an accepting state.",
    de: "**Potenzmengenkonstruktion:** Ein Zustand des DEA ist die Menge der Zustände, in denen der NEA sein kann. Jede Menge bekommt eine Zeile, sobald sie auftaucht (markiert), und ist Endzustand, wenn sie einen Endzustand enthält.",
  },
  closed: {
    en: "Every set includes the states that {$eps}-moves lead to from it.",
    de: "Zu jeder Menge gehören auch die Zustände, die von ihr aus mit {$eps}-Übergängen erreichbar sind.",
  },
  title: { en: "{count} of {all} subsets reached", de: "{count} von {all} Teilmengen erreicht" },
  subset: { en: "Subset", de: "Teilmenge" },
  trap: { en: "The empty set ∅ is the trap state.", de: "Die leere Menge ∅ ist der Fangzustand." },
});

export const EQUATIONS = defineMessages({
  intro: {
    en: "**Equations:** each variable stands for the words accepted from its state. An arrow gives a term, and an accepting state adds {$eps}.",
    de: "**Gleichungssystem:** Jede Variable steht für die Wörter, die von ihrem Zustand aus akzeptiert werden. Ein Pfeil ergibt einen Summanden, ein Endzustand zusätzlich {$eps}.",
  },
  rule: {
    en: "**Arden's rule:** if α does not hold {$eps}, then `X = αX {or} β` has just the solution `X = α*β`.",
    de: "**Ardens Lemma:** Enthält α nicht {$eps}, hat `X = αX {or} β` genau die Lösung `X = α*β`.",
  },
  arden: { en: "**Arden's rule** on `{equation}`:", de: "**Ardens Lemma** für `{equation}`:" },
  substitute: { en: "Put in `{equation}`:", de: "Setze `{equation}` ein:" },
  substituteIt: { en: "Put that in:", de: "Eingesetzt:" },
  elimination: {
    en: "**State elimination:** add a new start and a new end, then remove the states between them one by one. A path α into a state, its loop β and a path γ out of it become the arrow αβ*γ.",
    de: "**Zustandselimination:** Ergänze einen neuen Start und ein neues Ende und entferne dann die Zustände dazwischen nacheinander. Ein Weg α hinein, die Schleife β und ein Weg γ hinaus werden zum Pfeil αβ*γ.",
  },
  entry: { en: "start", de: "Start" },
  exit: { en: "end", de: "Ende" },
  extended: { en: "With a new start and end", de: "Mit neuem Start und Ende" },
  without: { en: "Without {state}", de: "Ohne {state}" },
  alt: { en: "{title}: {arrows}", de: "{title}: {arrows}" },
});

export const LINEAR = defineMessages({
  right: {
    en: "**Grammar to automaton:** the nonterminals are the states, and the start symbol starts. `A → aB` is an arrow from A to B, and `A → a` one to a new accepting state.",
    de: "**Von der Grammatik zum Automaten:** Die Nichtterminale sind die Zustände, das Startsymbol ist der Startzustand. `A → aB` ist ein Pfeil von A nach B, `A → a` einer in einen neuen Endzustand.",
  },
  left: {
    en: "**Grammar to automaton:** the nonterminals are the states, and the start symbol accepts. `A → Ba` is an arrow from B to A, and `A → a` one from a new start state.",
    de: "**Von der Grammatik zum Automaten:** Die Nichtterminale sind die Zustände, das Startsymbol ist der Endzustand. `A → Ba` ist ein Pfeil von B nach A, `A → a` einer aus einem neuen Startzustand.",
  },
  title: { en: "What each rule becomes", de: "Was aus jeder Regel wird" },
  accepts: { en: "{state} accepts", de: "{state} ist Endzustand" },
  starts: { en: "{state} is a start state", de: "{state} ist Startzustand" },
  toRight: {
    en: "Each state is a nonterminal, and the start state is the start symbol. An arrow from P to Q that reads a gives `P → aQ`.",
    de: "Jeder Zustand ist ein Nichtterminal, der Startzustand das Startsymbol. Ein Pfeil von P nach Q, der a liest, ergibt `P → aQ`.",
  },
  toLeft: {
    en: "Each state is a nonterminal, and the accepting state is the start symbol. An arrow from P to Q that reads a gives `Q → Pa`.",
    de: "Jeder Zustand ist ein Nichtterminal, der Endzustand das Startsymbol. Ein Pfeil von P nach Q, der a liest, ergibt `Q → Pa`.",
  },
  rightEpsilon: {
    en: "If Q accepts, add `Q → {$eps}`.",
    de: "Ist Q ein Endzustand, kommt `Q → {$eps}` dazu.",
  },
  rightEarly: { en: "If Q accepts, add `P → a`.", de: "Ist Q ein Endzustand, kommt `P → a` dazu." },
  leftEpsilon: {
    en: "If P starts, add `P → {$eps}`.",
    de: "Ist P ein Startzustand, kommt `P → {$eps}` dazu.",
  },
  leftEarly: { en: "If P starts, add `Q → a`.", de: "Ist P ein Startzustand, kommt `Q → a` dazu." },
  newStart: {
    en: "Several states qualify as the start symbol, so a new one, {start}, has the rules of them all.",
    de: "Mehrere Zustände kommen als Startsymbol infrage, also bekommt ein neues, {start}, die Regeln von ihnen allen.",
  },
  reduced: {
    en: "Rules that no derivation can use are left out.",
    de: "Regeln, die keine Ableitung benutzen kann, entfallen.",
  },
});
