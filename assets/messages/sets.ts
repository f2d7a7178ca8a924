import { defineMessages } from "../../src/reply/message.ts";

export const SETS = defineMessages({
  name: { en: "set notation", de: "Mengenschreibweise" },
  reading: { en: "Read as `{set}`, Σ = {sigma}", de: "Gelesen als `{set}`, Σ = {sigma}" },

  and: { en: "and", de: "und" },
  or: { en: "or", de: "oder" },
  not: { en: "not", de: "nicht" },
  even: { en: "even", de: "gerade" },
  odd: { en: "odd", de: "ungerade" },
  prime: { en: "prime", de: "prim" },
  composite: { en: "composite", de: "zusammengesetzt" },
  square: { en: "is a square", de: "ist Quadratzahl" },
  powerOfTwo: { en: "is a power of two", de: "ist Zweierpotenz" },
  startsWith: { en: "starts with", de: "beginnt mit" },
  endsWith: { en: "ends with", de: "endet mit" },
  contains: { en: "contains", de: "enthält" },

  fromZero: {
    en: "Variables range over ℕ, which includes 0.",
    de: "Variablen laufen über ℕ, einschließlich der 0.",
  },
  chosen: {
    en: "`{name}` is not in the word, so it is enough that some `{name}` meets the condition.",
    de: "`{name}` kommt im Wort nicht vor, also genügt es, dass irgendein `{name}` die Bedingung erfüllt.",
  },
  guessedSigma: {
    en: "No alphabet was given, so words range over {{sigma}}. Write `w ∈ {a,b,c}*` for another.",
    de: "Es ist kein Alphabet angegeben, also laufen Wörter über {{sigma}}. Schreib `w ∈ {a,b,c}*` für ein anderes.",
  },
  looseExponent: {
    en: "All of `{exponent}` was read as the exponent.",
    de: "`{exponent}` wurde ganz als Exponent gelesen.",
  },
  modOfSum: {
    en: "`mod` was applied to the whole sum before it.",
    de: "`mod` wurde auf die ganze Summe davor angewendet.",
  },
  modAsRemainder: {
    en: "`x = y mod k` was read as “x is the remainder of y”. For equal remainders write `x ≡ y (mod k)`.",
    de: "`x = y mod k` wurde als „x ist der Rest von y“ gelesen. Für gleiche Reste schreib `x ≡ y (mod k)`.",
  },
  modAsCongruence: {
    en: "`x = y mod k` was read as “equal remainders”. For the remainder of y alone write `x = (y mod k)`.",
    de: "`x = y mod k` wurde als „gleiche Reste“ gelesen. Für den Rest von y allein schreib `x = (y mod k)`.",
  },
  twoBounds: {
    en: "`1 ≤ n, m ≤ 3` is read as two conditions. To bound both variables write `1 ≤ n ≤ 3, 1 ≤ m ≤ 3`.",
    de: "`1 ≤ n, m ≤ 3` wird als zwei Bedingungen gelesen. Für beide Variablen schreib `1 ≤ n ≤ 3, 1 ≤ m ≤ 3`.",
  },
  alwaysZero: {
    en: "`{text}` counts a symbol that the word cannot have.",
    de: "`{text}` zählt ein Zeichen, das im Wort nicht vorkommen kann.",
  },
  parameter: {
    en: "`{name}` was read as the pumping number.",
    de: "`{name}` wurde als Pumping-Zahl gelesen.",
  },

  example: {
    en: "Set notation looks like `{a^n b^m | n > m}` or `{w ∈ {a,b}* | #a(w) = #b(w)}`.",
    de: "Mengenschreibweise sieht so aus: `{a^n b^m | n > m}` oder `{w ∈ {a,b}* | #a(w) = #b(w)}`.",
  },
  unexpected: { en: "I did not expect `{text}` here.", de: "`{text}` habe ich hier nicht erwartet." },
  unfinished: { en: "Something is missing here.", de: "Hier fehlt etwas." },
  unpaired: { en: "This `{text}` has no partner.", de: "Zu dieser Klammer `{text}` fehlt das Gegenstück." },
  unpairedFix: {
    en: "Close each bracket. A bracket that is a symbol goes in quotes: `'('`.",
    de: "Schließ jede Klammer. Eine Klammer als Zeichen steht in Anführungszeichen: `'('`.",
  },
  noWord: { en: "The word before the bar is missing.", de: "Vor dem Strich fehlt das Wort." },
  notInWord: { en: "`{text}` cannot stand in a word.", de: "`{text}` kann nicht in einem Wort stehen." },
  notANumber: {
    en: "I expected a number here, not `{text}`.",
    de: "Hier erwarte ich eine Zahl, nicht `{text}`.",
  },
  notACondition: {
    en: "This is not a condition: nothing is said about `{text}`.",
    de: "Das ist keine Bedingung: Über `{text}` wird nichts ausgesagt.",
  },
  prose: {
    en: "I do not know the word `{text}` in a condition.",
    de: "Das Wort `{text}` kenne ich in Bedingungen nicht.",
  },
  proseFix: {
    en: "Use comparisons, `mod`, `even`, `odd`, `prime`, `and`, `or`, `not`, `|w|`, `#a(w)`, `w contains ab`, `w starts with a` or `w ends with b`.",
    de: "Nimm Vergleiche, `mod`, `gerade`, `ungerade`, `prim`, `und`, `oder`, `nicht`, `|w|`, `#a(w)`, `w enthält ab`, `w beginnt mit a` oder `w endet mit b`.",
  },
  symbolAndNumber: {
    en: "`{text}` is used both as a symbol and as a number.",
    de: "`{text}` wird sowohl als Zeichen als auch als Zahl benutzt.",
  },
  symbolAndNumberFix: {
    en: "An exponent needs a caret, and brackets if it is long: `a^{text}`, `a^(2{text})`.",
    de: "Ein Exponent braucht ein Dach, und Klammern, wenn er länger ist: `a^{text}`, `a^(2{text})`.",
  },
  wordAsNumber: { en: "`{text}` is a word, not a number.", de: "`{text}` ist ein Wort, keine Zahl." },
  wordAsNumberFix: {
    en: "Its length is `|{text}|`, and `#a({text})` counts its a's.",
    de: "Seine Länge ist `|{text}|`, und `#a({text})` zählt seine a.",
  },
  unknownWord: {
    en: "I cannot tell which word `{text}` measures.",
    de: "Ich erkenne nicht, welches Wort `{text}` misst.",
  },
  notAVariable: {
    en: "Only a single variable can range over words.",
    de: "Nur eine einzelne Variable kann über Wörter laufen.",
  },
  notASymbol: { en: "`{text}` is not a single symbol.", de: "`{text}` ist kein einzelnes Zeichen." },
  unknownSet: { en: "I do not know the set `{text}`.", de: "Die Menge `{text}` kenne ich nicht." },
  domainFix: {
    en: "Give each variable a range such as `n ∈ ℕ`, `w ∈ {a,b}*` or `w ∈ Σ^+`.",
    de: "Gib jeder Variablen einen Bereich wie `n ∈ ℕ`, `w ∈ {a,b}*` oder `w ∈ Σ^+`.",
  },
  declaredTwice: { en: "`{text}` has two ranges.", de: "`{text}` hat zwei Bereiche." },
  domainInside: {
    en: "The range of a word cannot stand under “or” or “not”.",
    de: "Der Bereich eines Wortes kann nicht unter „oder“ oder „nicht“ stehen.",
  },
  domainInsideFix: {
    en: "Put it first, with a comma after it, or write a union: `{…} ∪ {…}`.",
    de: "Stell ihn mit einem Komma voran, oder schreib eine Vereinigung: `{…} ∪ {…}`.",
  },
  strayWord: {
    en: "The condition speaks of `{text}`, which is not part of the word before the bar.",
    de: "Die Bedingung spricht von `{text}`, das nicht zum Wort vor dem Strich gehört.",
  },
  numberInTest: {
    en: "Words with the exponent `{text}` cannot be compared in a condition.",
    de: "Wörter mit dem Exponenten `{text}` lassen sich in einer Bedingung nicht vergleichen.",
  },
  numberInTestFix: {
    en: "Put them before the bar, as in `{x a^n y | x, y ∈ {a,b}*}`.",
    de: "Schreib sie vor den Strich, etwa `{x a^n y | x, y ∈ {a,b}*}`.",
  },
  onlyNaturals: {
    en: "Variables can only range over ℕ, not `{text}`.",
    de: "Variablen laufen nur über ℕ, nicht über `{text}`.",
  },
  unclearDots: {
    en: "I cannot tell how this list goes on.",
    de: "Ich erkenne nicht, wie diese Liste weitergeht.",
  },
  noModulus: { en: "This congruence has no modulus.", de: "Dieser Kongruenz fehlt der Modul." },
  noModulusFix: { en: "Write `n ≡ m (mod 3)`.", de: "Schreib `n ≡ m (mod 3)`." },
  quantifier: {
    en: "A condition cannot say “for all” or “for no”: a word is in the language when some choice of the variables yields it.",
    de: "Eine Bedingung kann nicht „für alle“ oder „für kein“ sagen: Ein Wort gehört zur Sprache, wenn irgendeine Wahl der Variablen es ergibt.",
  },
  quantifierFix: {
    en: "Leave the quantifier out, or use `mod`, `not prime` or `not a square`.",
    de: "Lass den Quantor weg, oder nimm `mod`, `nicht prim` oder `keine Quadratzahl`.",
  },
  starInPower: {
    en: "A star or a set of symbols cannot stand inside a power here.",
    de: "Ein Stern oder eine Zeichenmenge kann hier nicht innerhalb einer Potenz stehen.",
  },
  useRegex: {
    en: "Give it a variable, or write the language as a regular expression.",
    de: "Gib ihm eine Variable, oder schreib die Sprache als regulären Ausdruck.",
  },
  unruly: { en: "I cannot compute with this term.", de: "Mit diesem Term kann ich nicht rechnen." },
  unrulyFix: {
    en: "Divide by positive constants only, raise constants to variable powers, and subtract no variable under `^` or `!`.",
    de: "Teile nur durch positive Konstanten, potenziere nur Konstanten mit Variablen, und zieh unter `^` oder `!` keine Variable ab.",
  },
  onlyUnions: {
    en: "Sets can only be joined by `∪` here.",
    de: "Mengen lassen sich hier nur mit `∪` verbinden.",
  },
  onlyUnionsFix: {
    en: "Put both conditions into one set, with `and` or `and not`.",
    de: "Schreib beide Bedingungen in eine Menge, mit `und` oder `und nicht`.",
  },
  notOneWord: {
    en: "This is a set of words, not one word.",
    de: "Das ist eine Menge von Wörtern, nicht ein Wort.",
  },
  notOneWordFix: {
    en: "Give one word in terms of {letter}, such as `a^{letter} b^{letter}`.",
    de: "Gib ein Wort in Abhängigkeit von {letter} an, etwa `a^{letter} b^{letter}`.",
  },
  noWordAt: { en: "This gives no word for {name} = {n}.", de: "Für {name} = {n} ergibt das kein Wort." },
  unknownInCount: { en: "i cannot depend on `{name}`.", de: "i kann nicht von `{name}` abhängen." },
  unknownInCountFix: { en: "It may use `{known}`.", de: "Erlaubt sind `{known}`." },
});
