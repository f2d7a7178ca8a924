import fc from "fast-check";
import { languageOfSet } from "../../src/core/languages/of-set.ts";
import { readSource } from "../../src/notation/read.ts";

/** Each random language comes as text, and as a membership test that shares no code with the product. */
export interface Specimen {
  text: string;
  alphabet: string[];
  has(word: string): boolean;
  /** Words in terms of n that are often in the language. */
  guesses: Pattern[];
}

export interface Pattern {
  text: string;
  at(n: number): string | null;
}

export async function readSet(text, options = {}) {
  const { input } = await readSource({ text: `set: ${text}`, option: "input" }, options);
  return { set: input.language, language: languageOfSet(input.language) };
}

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
const remainder = (value, modulus) => ((value % modulus) + modulus) % modulus;
export function isPrime(n) {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n >= 2;
}

const small = (min, max) => fc.integer({ min, max });
const shifted = (text, by) => (by === 0 ? text : `${text}${by > 0 ? "+" : ""}${by}`);

const CURVES = [
  ["X^2", (x) => x * x],
  ["2^X", (x) => 2 ** x],
  ["X!", factorial],
  ["X^2-X", (x) => x * x - x],
  ["X(X+1)/2", (x) => (x * (x + 1)) / 2],
  ["(X-2)^2+X", (x) => (x - 2) ** 2 + x],
  ["X+X!", (x) => x + factorial(x)],
];

/** A function of one variable X that is at least X − 2. */
function anyExponent(curved) {
  const line = fc
    .tuple(fc.constantFrom(1, 1, 1, 2, 3), fc.constantFrom(0, 0, 0, 1, 2, -1))
    .map(([slope, by]) => [shifted(`${slope === 1 ? "" : slope}X`, by), (x) => slope * x + by]);
  return curved ? fc.oneof(line, line, fc.constantFrom(...CURVES)) : line;
}

const RELATIONS = {
  "=": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">=": (a, b) => a >= b,
  ">": (a, b) => a > b,
};

function anyCondition(x, y, curved) {
  const relation = fc.constantFrom(...Object.entries(RELATIONS));
  const atoms = [
    fc.tuple(small(1, 2), relation, small(0, 3), small(-2, 3)).map(([a, [sign, holds], b, c]) => ({
      text: `${a}*${x} ${sign} ${shifted(`${b}*${y}`, c)}`,
      holds: (p, q) => holds(a * p, b * q + c),
    })),
    fc
      .tuple(relation, small(0, 4))
      .map(([[sign, holds], c]) => ({ text: `${y} ${sign} ${c}`, holds: (_, q) => holds(q, c) })),
    fc.tuple(small(0, 2), small(-1, 1), small(2, 3), small(0, 1)).map(([a, b, modulus, rest]) => ({
      text: `(${a}*${x} + (${b})*${y}) mod ${modulus} = ${rest}`,
      holds: (p, q) => remainder(a * p + b * q, modulus) === rest,
    })),
  ];
  const curves = [
    fc.constant({ text: `${x} prime`, holds: isPrime }),
    fc.constant({ text: `${x} + ${y} is a square`, holds: (p, q) => Number.isInteger(Math.sqrt(p + q)) }),
    relation.map(([sign, holds]) => ({ text: `${x} ${sign} ${y}^2`, holds: (p, q) => holds(p, q * q) })),
  ];
  const atom = fc.oneof(...atoms, atoms[0], ...(curved ? [fc.oneof(...curves)] : []));
  return fc.oneof(
    fc.constant({ text: `${x} >= 0`, holds: () => true }),
    atom,
    atom,
    atom.map((one) => ({ text: `not (${one.text})`, holds: (p, q) => !one.holds(p, q) })),
    fc
      .tuple(atom, atom)
      .map(([a, b]) => ({ text: `${a.text} or ${b.text}`, holds: (p, q) => a.holds(p, q) || b.holds(p, q) })),
    fc.tuple(atom, atom).map(([a, b]) => ({
      text: `${a.text} and ${b.text}`,
      holds: (p, q) => a.holds(p, q) && b.holds(p, q),
    })),
  );
}

const anyBase = fc.constantFrom("a", "b", "a", "b", "c", "ab", "ba", "aab");

export function powers(blocks): Pattern {
  return {
    text: blocks.map(([base, exponent]) => `(${base})^(${exponent})`).join(" "),
    at(n) {
      const counts = blocks.map(([, , count]) => count(n));
      const isWord = counts.every((count) => count >= 0 && count < 2_000);
      return isWord ? blocks.map(([base], at) => base.repeat(counts[at])).join("") : null;
    },
  };
}

/** What to put for a variable: a small number, or a function of n. */
const anyValue = fc.oneof(
  anyExponent(false),
  anyExponent(false),
  small(0, 3).map((value) => [String(value), () => value]),
  anyExponent(true),
);
const inN = (text) => text.replaceAll("X", "n");

/** Powers of words, whose exponents are functions of k and m. */
function anyPowers(curved) {
  const block = (which) => fc.tuple(anyBase, anyExponent(curved), fc.constant(which));
  const extra = fc.oneof(block(0), block(1), fc.tuple(anyBase, fc.constant(["1", () => 1]), fc.constant(0)));
  const blocks = fc
    .tuple(block(0), block(1), fc.array(fc.tuple(extra, fc.nat(2)), { maxLength: 2 }))
    .map(([first, second, more]) =>
      more.reduce((all, [one, at]) => all.toSpliced(at, 0, one), [first, second]),
    );
  const choices = fc.array(fc.tuple(anyValue, anyValue), { minLength: 3, maxLength: 3 });
  return fc
    .tuple(blocks, anyCondition("k", "m", curved), choices)
    .map(([all, condition, values]): Specimen => {
      const pattern = all.map(([base, [text], which]) => `(${base})^(${text.replaceAll("X", "km"[which])})`);
      const has = (word) => {
        for (let k = 0; k <= word.length + 2; k++) {
          for (let m = 0; m <= word.length + 2; m++) {
            const counts = all.map(([, [, count], which]) => count(which === 0 ? k : m));
            const length = all.reduce((sum, [base], at) => sum + base.length * counts[at], 0);
            if (length > word.length && m > 2) break;
            if (length !== word.length || counts.some((count) => count < 0) || !condition.holds(k, m))
              continue;
            if (all.map(([base], at) => base.repeat(counts[at])).join("") === word) return true;
          }
        }
        return false;
      };
      const guesses = values.map((pair) =>
        powers(
          all.map(([base, [text, count], which]) => [
            base,
            text.replaceAll("X", `(${inN(pair[which][0])})`),
            (n) => (pair[which][1](n) < 0 && text.includes("!") ? -1 : count(pair[which][1](n))),
          ]),
        ),
      );
      return { text: `{${pattern.join(" ")} | ${condition.text}}`, alphabet: ["a", "b", "c"], has, guesses };
    });
}

const backwards = (word) => [...word].reverse().join("");
const FORMS = [
  ["w", (w) => w],
  ["w w", (w) => w + w],
  ["w w^R", (w) => w + backwards(w)],
  ["w^R c w", (w) => `${backwards(w)}c${w}`],
  ["bb w a", (w) => `bb${w}a`],
];
const TESTS = [
  ["|w| >= 0", () => true],
  ["|w| >= 0", () => true],
  ["w = w^R", (w) => w === backwards(w)],
  ["w != w^R", (w) => w !== backwards(w)],
  ["w contains aba", (w) => w.includes("aba")],
  ["not (w ends with ab)", (w) => !w.endsWith("ab")],
  ["w starts with aa", (w) => w.startsWith("aa")],
];

/** A word variable with a condition on its counts, and perhaps any word after it. */
function anyWords(curved) {
  const guess = fc
    .array(fc.tuple(fc.constantFrom("a", "b", "a", "b", "ab"), anyValue), { minLength: 1, maxLength: 3 })
    .map((blocks) => blocks.map(([base, [text, count]]) => [base, inN(text), count]));
  const guesses = fc.array(guess, { minLength: 3, maxLength: 3 });
  return fc
    .tuple(
      fc.constantFrom(...FORMS),
      fc.constantFrom("", "", "", " x"),
      anyCondition("#a(w)", "#b(w)", curved),
      fc.constantFrom(...TESTS),
      guesses,
    )
    .map(([[form, make], tail, condition, [test, passes], all]): Specimen => {
      const count = (word, symbol) => word.split(symbol).length - 1;
      const yields = (w, word) => {
        const made = make(w);
        const fits = tail ? word.startsWith(made) && !word.slice(made.length).includes("c") : made === word;
        return fits && !w.includes("c") && passes(w) && condition.holds(count(w, "a"), count(w, "b"));
      };
      const has = (word) =>
        Array.from({ length: word.length + 1 }).some((_, end) =>
          [word.slice(0, end), backwards(word.slice(0, end)), word.slice(2, end)].some((w) =>
            yields(w, word),
          ),
        );
      const around = (blocks) => {
        const mirrored = blocks.toReversed().map(([base, ...rest]) => [backwards(base), ...rest]);
        return form
          .split(" ")
          .flatMap((part) => ({ w: blocks, "w^R": mirrored })[part] ?? [[part, "1", () => 1]]);
      };
      const text = `{${form}${tail} | w${tail && ", x"} in {a,b}*, ${test}, (${condition.text})}`;
      return { text, alphabet: ["a", "b", "c"], has, guesses: all.map((blocks) => powers(around(blocks))) };
    });
}

export const anyLanguage = fc
  .oneof(anyPowers(false), anyPowers(false), anyPowers(true), anyWords(false), anyWords(true))
  .map((specimen) => ({ ...specimen, [fc.toStringMethod]: () => specimen.text }));

export function splitsOf(word, n) {
  const splits = [];
  for (let end = 1; end <= Math.min(n, word.length); end++) {
    for (let start = 0; start < end; start++)
      splits.push({ u: word.slice(0, start), v: word.slice(start, end), w: word.slice(end) });
  }
  return splits;
}

export const pump = ({ u, v, w }, i) => u + v.repeat(i) + w;

/** The value of a term as replies write it, such as `1 + n!/|v|` or `2n^2`. */
export function valueOfTerm(term, values) {
  const script = term
    .replace(/(\d)(?=[a-z(|])/g, "$1*")
    .replace(/\|([a-z])\||[a-z]/g, (name, word) => `(${word ? values[word].length : values[name]})`)
    .replace(/(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|\d+)!/g, "factorial($1)")
    .replaceAll("·", "*")
    .replaceAll("−", "-")
    .replaceAll("^", "**");
  return Function("factorial", `return ${script}`)(factorial);
}

/** `CASES=50 npm test` draws 50 times as many languages. */
export const runs = (count) => ({ numRuns: count * Number(process.env.CASES ?? 1) });
