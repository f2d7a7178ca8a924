import type { Passage } from "../passage.ts";

const WORD = String.raw`(?<!\p{L})[r-z]`;
const SYMBOL = String.raw`(?:[a-h\d](?:'s|s|-?en)?|zeroe?s?|ones|Null(?:en)?|Eins(?:en)?)(?![\p{L}\d'])`;
const NUMERALS = [
  "zero|null",
  "one|eine?",
  "two|zwei",
  "three|drei",
  "four|vier",
  "five|fünf",
  "six|sechs",
  "seven|sieben",
  "eight|acht",
  "nine|neun",
  "ten|zehn",
];
const AMOUNT = String.raw`\d+|[i-n]|${NUMERALS.join("|")}`;
const PARITY = "(?:(?:an|eine) )?(even|odd|gerade|ungerade)";
const CONNECTIVE = ",? (?:and|or|but|und|oder|aber) ";

function symbolIn(spelling: string): string {
  return /^(?:ze|Nu)/.test(spelling) ? "0" : /^(?:on|Ei)/.test(spelling) ? "1" : spelling[0];
}

function amountIn(spelling: string): string {
  const value = NUMERALS.findIndex((names) => new RegExp(`^(?:${names})$`).test(spelling));
  return value < 0 ? spelling : String(value);
}

type Claim = readonly [source: string, write: (word: string, ...groups: string[]) => string];

const count = (word: string, symbol: string): string => `#${symbolIn(symbol)}(${word})`;

function between(opening: string, relation: string): Claim {
  return [
    `(?:${opening}) (${SYMBOL}) (?:than|as|and|als|wie|und) (${SYMBOL})`,
    (word, one, other) => `${count(word, one)} ${relation} ${count(word, other)}`,
  ];
}

function bounded(opening: string, relation: string): Claim {
  return [
    `(?:${opening}) (${AMOUNT}) (${SYMBOL})`,
    (word, amount, symbol) => `${count(word, symbol)} ${relation} ${amountIn(amount)}`,
  ];
}

/** What a word can be said to have. A claim stands before those that are a part of it. */
const CLAIMS: readonly Claim[] = [
  [`${PARITY} (?:length|Länge)`, (word, parity) => `|${word}| ${parity}`],
  [
    `${PARITY} (?:number of|Anzahl(?: an| von)?|viele) (${SYMBOL})`,
    (word, parity, symbol) => `${count(word, symbol)} ${parity}`,
  ],
  between("twice as many|doppelt so viele", "= 2"),
  between("(?:an equal|the same) number of|(?:as|equally) many|(?:gleich|genauso|ebenso|so) viele", "="),
  between("more|mehr", ">"),
  between("fewer|less|weniger", "<"),
  bounded("at least|mindestens", "≥"),
  bounded("at most|höchstens", "≤"),
  bounded("exactly|genau", "="),
  bounded("more than|mehr als", ">"),
  bounded("(?:fewer|less) than|weniger als", "<"),
];

const CLAIM = `(?:${CLAIMS.map(([source]) => source).join("|")})`;
/** In "at least two 0s and 1s" it is unclear what is said of the 1s, so that is left to be refused. */
const ENDING = String.raw`(?= ?(?:$|\))|[,;] (?!${SYMBOL})|${CONNECTIVE}(?!${SYMBOL}))`;
const SENTENCE = new RegExp(
  `(${WORD}) (?:has|contains|is of|hat|enthält|besitzt) (${CLAIM}(?:${CONNECTIVE}${CLAIM})*)${ENDING}`,
  "gu",
);
const NUMBER_OF = new RegExp(
  `(?:(?:the )?number of|(?:die )?Anzahl(?: der| an| von)?) (${SYMBOL}) in (${WORD})(?!\\p{L})`,
  "gu",
);
const LENGTH_OF = new RegExp(`(?:(?:the )?length of|(?:die )?Länge von) (${WORD})(?!\\p{L})`, "gu");

/** Turns what homework sheets say of a word's symbols in words, as in "w has more a's than b's", into counts. */
export function withCounts(passage: Passage): Passage {
  return passage
    .replace(SENTENCE, ([, word, claims]) => {
      const written = CLAIMS.reduce(
        (rest, [source, write]) =>
          rest.replace(new RegExp(source, "gu"), (_, one, other) => write(word, one, other)),
        claims,
      );
      return `(${written})`;
    })
    .replace(NUMBER_OF, ([, symbol, word]) => count(word, symbol))
    .replace(LENGTH_OF, ([, word]) => `|${word}|`);
}
