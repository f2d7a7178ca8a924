import { defineMessages } from "../../src/reply/message.ts";

export const TYPES = defineMessages({
  right: {
    en: "Type 3: a regular grammar, right-linear",
    de: "Typ 3: eine reguläre Grammatik, rechtslinear",
  },
  left: { en: "Type 3: a regular grammar, left-linear", de: "Typ 3: eine reguläre Grammatik, linkslinear" },
  2: {
    en: "Type 2: context-free, and not a regular grammar because of `{rule}`",
    de: "Typ 2: kontextfrei, und wegen `{rule}` keine reguläre Grammatik",
  },
  1: {
    en: "Type 1: context-sensitive, and not context-free because of `{rule}`",
    de: "Typ 1: kontextsensitiv, und wegen `{rule}` nicht kontextfrei",
  },
  0: {
    en: "Type 0: unrestricted, and not context-sensitive because of `{rule}`",
    de: "Typ 0: uneingeschränkt, und wegen `{rule}` nicht kontextsensitiv",
  },
});

/** What a rule is called, by its form. */
export const FORMS = defineMessages({
  right: { en: "right-linear", de: "rechtslinear" },
  left: { en: "left-linear", de: "linkslinear" },
  terminal: { en: "terminating", de: "terminierend" },
  epsilon: { en: "{$eps}-rule", de: "{$eps}-Regel" },
  unit: { en: "unit rule", de: "Kettenregel" },
  long: { en: "several terminals", de: "mehrere Terminale" },
  "context-free": { en: "context-free", de: "kontextfrei" },
  noncontracting: { en: "does not shorten", de: "nicht verkürzend" },
  contracting: { en: "shortens", de: "verkürzend" },
});

export const CLASSIFY = defineMessages({
  description: {
    en: "Give a grammar's Chomsky type, and the rule that keeps it from being regular",
    de: "Bestimme den Chomsky-Typ einer Grammatik und die Regel, die sie nicht regulär macht",
  },
  input: { en: "Grammar: rules such as S -> aS | b", de: "Grammatik: Regeln wie S -> aS | b" },
  notAGrammar: { en: "This was not read as a grammar.", de: "Das wurde nicht als Grammatik gelesen." },
  notAGrammarFix: {
    en: "Write rules such as `S -> aS | b`, with `grammar:` in front if need be. `/convert to:grammar` makes a grammar from an automaton or a regex.",
    de: "Schreib Regeln wie `S -> aS | b`, notfalls mit `grammar:` davor. `/convert to:grammar` macht aus einem Automaten oder Ausdruck eine Grammatik.",
  },
  rules: { en: "The form of each rule", de: "Die Form jeder Regel" },
  definition: {
    en: "A regular grammar has rules `A → a`, and besides them only `A → aB` or only `A → Ba`.",
    de: "Eine reguläre Grammatik hat Regeln `A → a` und daneben nur `A → aB` oder nur `A → Ba`.",
  },
  epsilonAllowed: { en: "`A → {$eps}` is allowed too.", de: "Auch `A → {$eps}` ist erlaubt." },
  epsilonForbidden: {
    en: "In this course it has no {$eps}-rules.",
    de: "In diesem Kurs hat sie keine {$eps}-Regeln.",
  },
  mixed: {
    en: "`{rule}` is {form}, but `{other}` is {otherForm}.",
    de: "`{rule}` ist {form}, `{other}` aber {otherForm}.",
  },
  otherBooks: {
    en: "Some books allow all of these rules, and call this grammar {form}.",
    de: "Manche Bücher erlauben all diese Regeln und nennen diese Grammatik {form}.",
  },
  hasContext: {
    en: "The left side of `{rule}` is more than one nonterminal.",
    de: "Die linke Seite von `{rule}` ist mehr als ein Nichtterminal.",
  },
  monotone: {
    en: "No rule shortens a sentential form, apart from a start rule for {$eps} that type 1 permits.",
    de: "Keine Regel verkürzt eine Satzform, abgesehen von einer Startregel für {$eps}, die Typ 1 erlaubt.",
  },
  shortens: { en: "`{rule}` shortens a sentential form.", de: "`{rule}` verkürzt eine Satzform." },
});

export const REGULARITY = defineMessages({
  linear: {
    en: "**Its language is regular:** each rule is a path in an automaton.",
    de: "**Ihre Sprache ist regulär:** Jede Regel ist ein Weg in einem Automaten.",
  },
  "not-self-embedding": {
    en: "**Its language is regular:** no nonterminal A derives vAx with symbols on both sides, so the rules unfold into an automaton.",
    de: "**Ihre Sprache ist regulär:** Kein Nichtterminal A leitet vAx mit Zeichen auf beiden Seiten ab, also lassen sich die Regeln zu einem Automaten entfalten.",
  },
  counted: {
    en: "**Its language is regular:** written in set notation, it has only conditions that a finite automaton can check.",
    de: "**Ihre Sprache ist regulär:** In Mengenschreibweise hat sie nur Bedingungen, die ein endlicher Automat prüfen kann.",
  },
  "one-letter": {
    en: "**Its language is regular,** as every context-free language over a single letter is (Parikh's theorem).",
    de: "**Ihre Sprache ist regulär,** wie jede kontextfreie Sprache über einem einzigen Zeichen (Satz von Parikh).",
  },
  unknown: {
    en: "**Whether its language is regular is unknown.** Another, regular grammar might generate it. No algorithm decides that for all grammars, and I found no proof either way.",
    de: "**Ob ihre Sprache regulär ist, bleibt offen.** Eine andere, reguläre Grammatik könnte sie erzeugen. Kein Algorithmus entscheidet das für alle Grammatiken, und ich habe für keine Antwort einen Beweis gefunden.",
  },
  unbalanced: {
    en: "**Its language is not regular (proved).** Since `{embedding}`, it holds `{balanced}` for every n. Counting through the rules shows that it holds `{pattern}` only if {bound}.",
    de: "**Ihre Sprache ist nicht regulär (bewiesen).** Wegen `{embedding}` enthält sie `{balanced}` für jedes n. Ein Abzählen entlang der Regeln zeigt, dass sie `{pattern}` nur für {bound} enthält.",
  },
  separated: {
    en: "So for {far} the suffix `{suffix}` separates `{one}` from `{other}`. That makes infinitely many Myhill–Nerode classes.",
    de: "Für {far} trennt also das Suffix `{suffix}` die Wörter `{one}` und `{other}`. Das ergibt unendlich viele Myhill-Nerode-Klassen.",
  },
  minimal: { en: "The minimal DFA of its language", de: "Der minimale DEA ihrer Sprache" },
});

export const DERIVE = defineMessages({
  description: {
    en: "Derive a word in a grammar, with its derivation tree",
    de: "Leite ein Wort in einer Grammatik ab, mit Ableitungsbaum",
  },
  word: { en: "Word: such as aabb, a^3 b^3 or ε", de: "Wort: etwa aabb, a^3 b^3 oder ε" },
  derived: {
    en: "`{word}` is derived in {count} {count|step|steps}",
    de: "`{word}` wird in {count} {count|Schritt|Schritten} abgeleitet",
  },
  notDerived: { en: "`{word}` cannot be derived", de: "`{word}` lässt sich nicht ableiten" },
  tree: { en: "Derivation tree of {word}", de: "Ableitungsbaum von {word}" },
  treeTooBig: { en: "The tree is too big to draw.", de: "Der Baum ist zu groß zum Zeichnen." },
  leftmost: { en: "A leftmost derivation:", de: "Eine Linksableitung:" },
  shortest: {
    en: "A shortest derivation. It has no tree, since the grammar is not context-free.",
    de: "Eine kürzeste Ableitung. Einen Baum hat sie nicht, denn die Grammatik ist nicht kontextfrei.",
  },
  foreign: {
    en: "`{symbol}` is not a terminal of this grammar.",
    de: "`{symbol}` ist kein Terminal dieser Grammatik.",
  },
  deadEnd: {
    en: "No word of the language begins with `{prefix}`.",
    de: "Kein Wort der Sprache beginnt mit `{prefix}`.",
  },
  unfinished: {
    en: "It is only the beginning of longer words of the language.",
    de: "Es ist nur der Anfang längerer Wörter der Sprache.",
  },
  nothing: { en: "The grammar generates no word at all.", de: "Die Grammatik erzeugt überhaupt kein Wort." },
  searched: {
    en: "Every sentential form that could lead to it was tried.",
    de: "Jede Satzform, die zu ihm führen könnte, wurde ausprobiert.",
  },
  searchEnded: {
    en: "The search for a derivation reached its limit ({max} {what}), so it is unknown whether there is one.",
    de: "Die Suche nach einer Ableitung stößt an ihre Grenze ({max} {what}). Ob es eine gibt, bleibt offen.",
  },
  searchEndedFix: {
    en: "Try a shorter word. A grammar that is not context-free can only be searched.",
    de: "Versuch ein kürzeres Wort. Bei einer Grammatik, die nicht kontextfrei ist, hilft nur Suchen.",
  },
});
