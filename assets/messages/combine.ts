import { defineMessages } from "../../src/reply/message.ts";

export const OPERATIONS = defineMessages({
  union: { en: "Union A ∪ B", de: "Vereinigung A ∪ B" },
  intersection: { en: "Intersection A ∩ B", de: "Durchschnitt A ∩ B" },
  difference: { en: "Difference A ∖ B", de: "Differenz A ∖ B" },
  "symmetric-difference": { en: "Symmetric difference A △ B", de: "Symmetrische Differenz A △ B" },
  complement: { en: "Complement co(A)", de: "Komplement co(A)" },
  concatenation: { en: "Concatenation A · B", de: "Konkatenation A · B" },
  star: { en: "Star A*", de: "Stern A*" },
  reverse: { en: "Reversal Aᴿ", de: "Spiegelung Aᴿ" },
  shuffle: { en: "Shuffle of A and B", de: "Shuffle von A und B" },
  zipper: { en: "Zipper of A and B", de: "Reißverschluss von A und B" },
  "left-quotient": { en: "Left quotient of A by B", de: "Linksquotient von A nach B" },
  "right-quotient": { en: "Right quotient of A by B", de: "Rechtsquotient von A nach B" },
});

export const WAYS = defineMessages({
  reachable: { en: "Reachable pairs only", de: "Nur erreichbare Paare" },
  full: { en: "Full product table", de: "Volle Produkttabelle" },
  "de-morgan": { en: "By De Morgan", de: "Nach De Morgan" },
  grammar: { en: "As a grammar", de: "Als Grammatik" },
});

/** How each operation's automaton is built. */
export const RECIPES = defineMessages({
  union: {
    en: "The **product** runs A and B side by side. A pair accepts if at least one of its states does.",
    de: "Der **Produktautomat** lässt A und B nebeneinander laufen. Ein Paar ist Endzustand, wenn mindestens einer seiner Zustände es ist.",
  },
  intersection: {
    en: "The **product** runs A and B side by side. A pair accepts if both of its states do.",
    de: "Der **Produktautomat** lässt A und B nebeneinander laufen. Ein Paar ist Endzustand, wenn beide Zustände es sind.",
  },
  difference: {
    en: "A ∖ B = A ∩ co(B). The **product** runs A and B side by side, and a pair accepts if its first state does and its second does not.",
    de: "A ∖ B = A ∩ co(B). Der **Produktautomat** lässt A und B nebeneinander laufen. Ein Paar ist Endzustand, wenn sein erster Zustand es ist und sein zweiter nicht.",
  },
  "symmetric-difference": {
    en: "The **product** runs A and B side by side. A pair accepts if exactly one of its states does.",
    de: "Der **Produktautomat** lässt A und B nebeneinander laufen. Ein Paar ist Endzustand, wenn genau einer seiner Zustände es ist.",
  },
  complement: {
    en: "In a complete DFA, swap the accepting states with the others. The complement is taken in Σ* for Σ = {sigma}.",
    de: "Im vollständigen DEA tauschen die Endzustände mit den übrigen die Rollen. Das Komplement wird in Σ* mit Σ = {sigma} gebildet.",
  },
  concatenation: {
    en: "{$eps}-moves lead from A's accepting states to where B starts. The run starts in A, and only B's states accept.",
    de: "{$eps}-Übergänge führen von den Endzuständen von A dorthin, wo B startet. Der Lauf beginnt in A, Endzustände hat nur noch B.",
  },
  star: {
    en: "A new start state accepts {$eps}. From it and from every accepting state, an {$eps}-move leads to where A starts. Letting the old start accept instead could add words that merely return to it.",
    de: "Ein neuer Startzustand akzeptiert {$eps}. Von ihm und von jedem Endzustand führt ein {$eps}-Übergang dorthin, wo A startet. Würde stattdessen der alte Start akzeptieren, könnten Wörter dazukommen, die bloß zu ihm zurückführen.",
  },
  reverse: {
    en: "Every arrow is turned round, and start and accepting states swap roles.",
    de: "Jeder Pfeil wird umgedreht, und Start- und Endzustände tauschen die Rollen.",
  },
  shuffle: {
    en: "These are all interleavings of a word of A with a word of B. In a pair of states either one reads the next symbol while the other waits. Both must accept. For strictly taking turns, choose `zipper`.",
    de: "Das sind alle Verzahnungen eines Worts aus A mit einem aus B. In einem Zustandspaar liest einer das nächste Zeichen, der andere wartet. Beide müssen akzeptieren. Streng abwechselnd geht es mit `zipper`.",
  },
  zipper: {
    en: "These are the words a₁b₁…aₙbₙ with a₁…aₙ in A and b₁…bₙ in B. A state holds one state of each and whose turn it is. It accepts if both do and it is A's turn.",
    de: "Das sind die Wörter a₁b₁…aₙbₙ mit a₁…aₙ aus A und b₁…bₙ aus B. Ein Zustand merkt sich von beiden einen Zustand und wer dran ist. Er akzeptiert, wenn beide es tun und A dran ist.",
  },
  "left-quotient": {
    en: "{w | xw ∈ A for some x ∈ B}: A's automaton now starts in every state that some x ∈ B leads to.",
    de: "{w | xw ∈ A für ein x ∈ B}: Der Automat von A startet jetzt in jedem Zustand, in den ein x ∈ B führt.",
  },
  "right-quotient": {
    en: "{w | wx ∈ A for some x ∈ B}: A's automaton now accepts in every state from which it accepts some x ∈ B.",
    de: "{w | wx ∈ A für ein x ∈ B}: Endzustand ist jetzt jeder Zustand, von dem aus der Automat von A ein x ∈ B akzeptiert.",
  },
});

export const COMBINE = defineMessages({
  description: {
    en: "Build the union, intersection, complement, star, … of languages, with the construction",
    de: "Bilde Vereinigung, Durchschnitt, Komplement, Stern, … von Sprachen, mit Konstruktion",
  },
  op: { en: "The operation", de: "Die Operation" },
  a: { en: "Language A: an automaton, regex or grammar", de: "Sprache A: Automat, Ausdruck oder Grammatik" },
  b: { en: "Language B: only where two are needed", de: "Sprache B: nur wo zwei gebraucht werden" },
  method: {
    en: "How to show a union, intersection or difference",
    de: "Wie Vereinigung, Durchschnitt oder Differenz gezeigt werden",
  },
  needsB: { en: "`{name}` needs a second language.", de: "`{name}` braucht eine zweite Sprache." },
  needsBFix: { en: "Give it as `b` or `b_file`.", de: "Gib sie als `b` oder `b_file` an." },
  ignoresB: {
    en: "`{name}` takes one language, so B is not used.",
    de: "`{name}` braucht nur eine Sprache, B wird nicht benutzt.",
  },
  wrongMethod: {
    en: "The method `{method}` does not apply to `{op}`.",
    de: "Die Methode `{method}` passt nicht zu `{op}`.",
  },
  wrongMethodFix: {
    en: "Leave `method` out. It applies to: {ops}.",
    de: "Lass `method` weg. Sie passt zu: {ops}.",
  },
  sharedAlphabet: {
    en: "Both languages are taken over Σ = {sigma}.",
    de: "Beide Sprachen werden über Σ = {sigma} betrachtet.",
  },
  minimalOf: { en: "{side}, as its minimal DFA", de: "{side}, als minimaler DEA" },
  verdict: { en: "{operation}: {automaton}", de: "{operation}: {automaton}" },
  firstWords: { en: "First words: {words}", de: "Erste Wörter: {words}" },
  allWords: { en: "All words: {words}", de: "Alle Wörter: {words}" },
  noWords: { en: "The result is the empty language.", de: "Das Ergebnis ist die leere Sprache." },
  reachedPairs: { en: "{count} of {all} pairs reached", de: "{count} von {all} Paaren erreicht" },
  allPairs: { en: "All {all} pairs, {count} reachable", de: "Alle {all} Paare, {count} erreichbar" },
  unreachable: {
    en: "The start does not reach these pairs, so they may be left out: {pairs}.",
    de: "Diese Paare sind vom Start aus nicht erreichbar und dürfen fehlen: {pairs}.",
  },
  whyDeterministic: {
    en: "**First make it deterministic.** In an NFA one word can have an accepting and a rejecting run, or none at all, and swapping states would not change its fate.",
    de: "**Erst deterministisch machen.** In einem NEA kann ein Wort einen akzeptierenden und einen ablehnenden Lauf haben oder gar keinen. Der Tausch der Zustände ändert dann nichts an seinem Schicksal.",
  },
  whyComplete: {
    en: "**First make it complete.** A word that gets stuck is rejected before and after the swap, so it needs a trap state to end in.",
    de: "**Erst vervollständigen.** Ein Wort, das stecken bleibt, wird vor und nach dem Tausch abgelehnt. Es braucht also einen Fangzustand, in dem es enden kann.",
  },
  swapFails: {
    en: "Swapping at once would go wrong for `{word}`.",
    de: "Sofort zu tauschen ginge bei `{word}` schief.",
  },
  deMorgan: {
    en: "**De Morgan:** A {outer} B = co(co(A) {inner} co(B)). Complement both, build the product, and complement that.",
    de: "**De Morgan:** A {outer} B = co(co(A) {inner} co(B)). Bilde beide Komplemente, ihr Produkt und dessen Komplement.",
  },
  swapBack: {
    en: "Swapping this product's accepting states with the others gives the result.",
    de: "Tauschen in diesem Produkt die Endzustände mit den übrigen, entsteht das Ergebnis.",
  },
  witnesses: {
    en: "Under a state stands its shortest x.",
    de: "Unter einem Zustand steht sein kürzestes x.",
  },
  grammarVerdict: {
    en: "Union A ∪ B: a grammar with {count} {count|rule|rules}",
    de: "Vereinigung A ∪ B: eine Grammatik mit {count} {count|Regel|Regeln}",
  },
  grammarRecipe: {
    en: "All rules of both grammars stay. The new start symbol {start} gets a copy of each rule of the two old ones.",
    de: "Alle Regeln beider Grammatiken bleiben. Das neue Startsymbol {start} bekommt von jeder Regel der beiden alten eine Kopie.",
  },
  renamed: {
    en: "To keep the two apart, some nonterminals have new names: {names}.",
    de: "Damit die beiden getrennt bleiben, haben einige Nichtterminale neue Namen: {names}.",
  },
  madeRightLinear: {
    en: "{side} was first turned into a right-linear grammar.",
    de: "{side} wurde zuerst in eine rechtslineare Grammatik umgewandelt.",
  },
});
