import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { solve } from "../harness/solve.ts";

const cases = JSON.parse(
  readFileSync(new URL("../../../shared/cases/languages.json", import.meta.url), "utf8"),
);

/** Changes symbols, and leaves alone the variables, the keywords and the numbers of exponents and conditions. */
const withSymbols = (symbols) => (text) =>
  text.replace(/\b(?:in|mod|odd|even|or|prime?)\b|[a-e]|1(?=\^)|^1+$/g, (token) =>
    /^[a-e]$|^1+$/.test(token) ? token.replace(/./g, (symbol) => symbols[symbol]) : token,
  );

const replacing =
  (...pairs) =>
  (text) =>
    pairs.reduce((rest, [pattern, by]) => rest.replace(pattern, by), text);

const inGerman = replacing(
  [/ or /g, " oder "],
  [/odd/g, "ist ungerade"],
  [/even/g, "gerade"],
  [/prime?/g, "ist Primzahl"],
  [/ \| /, " : "],
);
const inUnicode = replacing(
  [/>=/g, "≥"],
  [/<=/g, "≤"],
  [/!=/g, "≠"],
  [/ in /g, " ∈ "],
  [/\^n\b(?!\))/g, "ⁿ"],
  [/\^R/g, "ᴿ"],
  [/#(.)\(w\)/g, "|w|_$1"],
);
const inLatex = replacing(
  [/[{}]/g, "\\$&"],
  [/\^\(([^()]*)\)/g, "^{$1}"],
  [/ \| /, " \\mid "],
  [/>=/g, "\\geq"],
  [/<=/g, "\\le"],
  [/!=/g, "\\neq"],
  [/ (?:in|∈) /g, " \\in "],
  [/ℕ/g, "\\mathbb{N}_0"],
  [/ mod /g, " \\bmod "],
  [/ (or|odd|even|prime?)\b/g, " \\text{ $1 }"],
  [/#(.)/g, "\\#_$1"],
);
const withOtherNames = (text) =>
  text.startsWith("{") ? replacing([/(?<![a-z])n(?![a-z])/g, "r"], [/k/g, "n"], [/w/g, "u"])(text) : text;
const same = (text) => text;

describe.each([
  ["as given", same, same],
  ["with other letters", ...Array(2).fill(withSymbols({ a: "g", b: "a", c: "f", d: "b", e: "c", 1: "d" }))],
  ["with other variables", withOtherNames, same],
  ["in German", inGerman, same],
  ["in Unicode", inUnicode, same],
  ["in LaTeX", inLatex, same],
])("%s", (_, respell, onWords) => {
  test.each(cases)(
    "$language gets its verdicts",
    async ({ language: given, regular, members, nonMembers, proofs }) => {
      const language = respell(given);
      const words = [...members, ...nonMembers].map((word) => onWords(word) || "ε").join(", ");
      const { result } = await solve("run", { input: language, words });
      expect(result.words.map(({ accepted }) => accepted)).toEqual([
        ...members.map(() => true),
        ...nonMembers.map(() => false),
      ]);
      expect((await solve("decide", { question: "regular", a: language })).result.answer).toBe(regular);
      for (const { word, verdict } of proofs) {
        expect((await solve("pump prove", { language, word: respell(word) })).result.verdict, word).toBe(
          verdict,
        );
      }
    },
  );
});

/** Each is a language, whether it is regular, a word that proves it is not, and one that does not. */
const withConstants = (c, d) => [
  [`{0^(${c}n) 1^(${d}n) | n >= ${d}}`, false, `0^(${c}n) 1^(${d}n)`, "0^n 1^n"],
  [`{a b^(${c}k) cc d^(k+${d}) e | k ∈ ℕ}`, false, `a b^(${c}n) cc d^(n+${d}) e`],
  [`{0^(p+${c}) | p prim}`, false, `0^(p+${c}), p prime, p >= n`, "0^n"],
  [`{a^(${c}^k) | k >= ${d}}`, false, `a^(${c}^n)`, "a^n"],
  [`{a^(k^${c}+${d}) | k >= 0}`, false, `a^(n^${c}+${d})`],
  [`{a^n b^m | n > ${c}m + ${d}}`, false, `a^(${c}n+${d + 1}) b^n`, `a^(${c + 1}n) b^n`],
  [`{a^n b^m | n != m + ${c}}`, false, `a^(n+${c}) b^(n+n!)`, "a^n b^n"],
  [`{w in {0,1}* | ${c} #0(w) < ${d} #1(w)}`, false, `0^(${d}n) 1^(${c}n+1)`],
  [`{(abc)^n a^k | n > k, k >= ${c}}`, false, "(abc)^(n+1) a^n"],
  [`{a^n b^l a^k | n > ${c}, l > ${d}, k <= l}`, false, `a^${c + 1} b^n a^n`, `a^(n+${c + 1}) b^${d + 1}`],
  [`{b^k (ab)^n (ba)^n | k >= ${d}, n >= ${c}}`, false],
  [`{b^${c} w | w in {a,b}*, ${c} #a(w) = ${d} #b(w)}`, false],
  [`{a^i b^j c^k | i != ${c} or j = k}`, false],
  [`{a^i b^j c^k | i < ${c} or j = ${d}k}`, false],
  [`{b^${d} w | w in {a,b}*, (${c} #a(w) + #b(w)) mod ${d} = 1}`, true],
  [`{a^(${c}n) a^(${d}m) | n > m}`, true, undefined, `a^(${c}n)`],
  [`{a^n b^m | n mod ${d} = m mod ${d}}`, true, undefined, "a^n b^n"],
  [`{a^n b^m | ${c} < n < m < ${3 * d}}`, true],
];

test.each([...withConstants(2, 5), ...withConstants(3, 4), ...withConstants(5, 7)])(
  "%s, with other constants, gets its verdicts",
  async (language, regular, strong, weak) => {
    expect((await solve("decide", { question: "regular", a: language })).result.answer).toBe(regular);
    for (const [word, verdict] of [
      [strong, "proved"],
      [weak, "refuted"],
    ].filter(([word]) => word)) {
      expect((await solve("pump prove", { language, word })).result.verdict, word).toBe(verdict);
    }
  },
);
