import fc from "fast-check";
import { expect, test } from "vitest";
import { LimitError } from "../../../src/core/limits.ts";
import { readSource } from "../../../src/notation/read.ts";
import { readWordAt } from "../../../src/notation/set/word-pattern.ts";
import { writeSet } from "../../../src/notation/set/write.ts";
import { Refusal } from "../../../src/reply/refusal.ts";
import { unstyled } from "../../../src/reply/text.ts";
import { Voice } from "../../../src/reply/voice.ts";
import { refusalOf } from "../../harness/solve.ts";
import { readSet, runs } from "../../oracles/languages.ts";

const voice = new Voice();
const read = (text) => readSource({ text, option: "input" });
const notesOn = async (text) => (await read(text)).notes.map((note) => unstyled(voice.tell(note))).join(" ");

const SPELLINGS = [
  ["aⁿbⁿ", "{a^n b^n}"],
  ["a²ⁿbⁿ⁺¹", "{a^(2n) b^(n+1)}"],
  [String.raw`\{a^{n}b^{m} \mid n \le m\}`, "{a^n b^m | n ≤ m}"],
  [String.raw`$L_1 = \{a^k b^k | k \in \mathbb{N}_0\}$`, "{a^k b^k | k ≥ 0}"],
  [String.raw`\{a^{\ell} | \ell = 2^k, k \in \mathbb{N}^+\}`, "{a^l | l = 2^k, k ≥ 1}"],
  [String.raw`\{1^p \mid p \text{ prim}\}`, "{1^p | p prime}"],
  ["{a b^(2k) c d^k e : k ∈ ℕ}", "{a b^(2k) c d^k e | k ≥ 0}"],
  ["L = {0^n10^n | n ≥ 1}.", "{0^n 1 0^n | n ≥ 1}"],
  ["{0^21^n}", "{0^2 1^n}"],
  ["{a^2b^2n+1}", "{a^2 b^(2n+1)}"],
  ["{a^n! | n ∈ ℕ⁺}", "{a^(n!) | n ≥ 1}"],
  ["{a^2^k}", "{a^(2^k)}"],
  ["a^n b^m mit n, m >= 1", "{a^n b^m | n ≥ 1, m ≥ 1}"],
  ["{a^n b^m | 0 < n, m}", "{a^n b^m | 0 < n, 0 < m}"],
  ["{a^n b^m | n < m < 10}", "{a^n b^m | n < m, m < 10}"],
  ["{a^n1 b^n2 | n1 < n2}", "{a^(n_1) b^(n_2) | n_1 < n_2}"],
  ["{a^i b^j c^k | i,j ≥ 0 and if i = 1 then j = k}", "{a^i b^j c^k | i ≥ 0, j ≥ 0, (not (i = 1) or j = k)}"],
  ["{a^n b^m | n und m gerade}", "{a^n b^m | n even, m even}"],
  ["{a^n b^m | n ist ungerade oder m ist keine Primzahl}", "{a^n b^m | n odd or not (m prime)}"],
  ["{a^n b^m | n = 2m ∨ ¬(m ≥ 1)}", "{a^n b^m | n = 2m or not (m ≥ 1)}"],
  ["{a^n b^m | n ≡ m (mod 3)}", "{a^n b^m | n mod 3 = m mod 3}"],
  [String.raw`{a^n | n \equiv 1 \pmod{3}}`, "{a^n | n mod 3 = 1}"],
  ["{a^n | n = 1 mod 3}", "{a^n | n mod 3 = 1}"],
  ["{a^n b^m | n + m mod 3 = 1}", "{a^n b^m | (n + m) mod 3 = 1}"],
  ["{a^n b^m | n % 2 + m % 2 = 1}", "{a^n b^m | (n mod 2) + (m mod 2) = 1}"],
  ["{a^n | n ist durch 3 teilbar}", "{a^n | n mod 3 = 0}"],
  ["{a^n | 3 | n}", "{a^n | n mod 3 = 0}"],
  ["{a^n | n = 3k for some k}", "{a^n | n = 3k, k ≥ 0}"],
  ["{a^n b^m | |n-m| <= 2}", "{a^n b^m | abs(n − m) ≤ 2}"],
  ["{a^n | n ∈ {0,2,4,...}}", "{a^n | n ≥ 0, n mod 2 = 0}"],
  ["{w in {a,b}* | |w|_a = |w|_b}", "{w | w ∈ {a,b}*, #a(w) = #b(w)}"],
  ["{w ∈ {a,b}^* : n_a(w) > 2n_b(w)}", "{w | w ∈ {a,b}*, #a(w) > 2·#b(w)}"],
  ["{w ∈ Σ* | #₀(w) ≠ |w|₁}, Σ = {0,1}", "{w | w ∈ {0,1}*, #0(w) ≠ #1(w)}"],
  ["{wwᴿ | w ∈ {0,1}⁺}", "{w w^R | w ∈ {0,1}*, |w| ≥ 1}"],
  ["{w#w | w in (0|1)*}", "{w # w | w ∈ {0,1}*}"],
  ["{w ∈ {a,b}* | w ist ein Palindrom}", "{w | w ∈ {a,b}*, w = w^R}"],
  ["{w ∈ {0,1}* | w endet nicht mit 00}", "{w | w ∈ {0,1}*, not (w ends with 00)}"],
  ["{w₁ c w₂ | w₁, w₂ ∈ {a,b}*, w₁ ≠ w₂}", "{w_1 c w_2 | w_1 ∈ {a,b}*, w_2 ∈ {a,b}*, w_1 ≠ w_2}"],
  ["{w | w = a^n b^n}", "{a^n b^n}"],
  ["{a^n b^n c+} ∪ {(a|b)^n c*}", "{a^n b^n c^+} ∪ {{a,b}^n c*}"],
  ["{a^nb^2n}", "{a^n b^(2n)}"],
  ["{a+ (a+b)^n c^n}", "{a^+ {a,b}^n c^n}"],
  ["{w in {a,b}* | w has more a’s than b’s}", "{w | w ∈ {a,b}*, #a(w) > #b(w)}"],
  ["{w in {0,1}* | w has an equal number of 0s and 1s}", "{w | w ∈ {0,1}*, #0(w) = #1(w)}"],
  ["{w in {0,1}* | w has twice as many zeros as ones}", "{w | w ∈ {0,1}*, #0(w) = 2·#1(w)}"],
  ["{w in {a,b}* | w has odd length or exactly two b's}", "{w | w ∈ {a,b}*, (|w| odd or #b(w) = 2)}"],
  [
    "{w in {0,1}* | w enthält gerade viele Nullen und höchstens eine 1}",
    "{w | w ∈ {0,1}*, #0(w) even, #1(w) ≤ 1}",
  ],
  ["{w in {a,b}* | die Anzahl der a in w ist ungerade}", "{w | w ∈ {a,b}*, #a(w) odd}"],
  ["{w in {a,b}* | the length of w is at most 3}", "{w | w ∈ {a,b}*, |w| ≤ 3}"],
  ["{1^k y | y in {0,1}* and y contains at least k 1s}", "{1^k y | y ∈ {0,1}*, #1(y) ≥ k}"],
  ["{'('^n ')'^n}", "{'('^n ')'^n}"],
];

test.each(SPELLINGS)("%s is read as %s, which reads back", async (typed, written) => {
  for (const text of [typed, written])
    expect(writeSet((await read(text)).input.language, voice)).toBe(written);
});

test.each(["a^3 b?", "a^2b*", "(a|b)^*a", "[^a]b", "(a?b?)^3 c^3", "{a,b}*abb"])(
  "%s is a regular expression",
  async (text) => {
    expect((await read(text)).input.kind).toBe("regex");
  },
);

test.each([
  ["{a^n b^n}", "includes 0"],
  ["{a^n b^2n}", "All of 2n"],
  ["{a^n | n > 2k}", "some k"],
  ["{w w^R}", "range over {a, b}"],
  ["{a^n b^m | m = n mod 3}", "is the remainder"],
  ["{w | #a(w) = #b(w) mod 3}", "equal remainders"],
  ["{a^n b^m | 1 ≤ n, m ≤ 3}", "two conditions"],
  ["{w in {a,b}* | #c(w) = 0}", "cannot have"],
])("a note says what was assumed in %s", async (text, note) => {
  expect(await notesOn(text)).toContain(note);
});

test.each([
  ["{a^n b^n | n >= 0", 1, "no partner"],
  ["{a^n b^m | n > }", 15, "missing"],
  ["{an bn | n >= 0}", 3, "as a symbol and as a number"],
  ["{a^n b^m | n > m ? 1}", 18, "did not expect"],
  ["{a^n b^m | n is big}", 17, "big"],
  ["{w in {0,1}* | w contains at least two 0s and 1s}", 27, "did not expect"],
  ["{w in {0,1}* | w does not contain exactly two 1s}", 35, "exactly"],
  ["{w in {0,1}* | w contains a 1}", 27, "the word a"],
  ["{w | w contains no 1s}", 17, "the word no"],
  ["{w in {0,1}* | w ends with zero}", 28, "zero"],
  ["{a^n | n != 2k for all k}", 16, "some choice"],
  ["{a^n | ¬∃k: n = 2k}", 8, "some choice"],
  ["{a^n | there is no k with n = 2k}", 8, "some choice"],
  ["{a^n | n ∈ ℤ}", 12, "only range over ℕ"],
  ["{a^n b^m | n ≡ m}", 14, "no modulus"],
  ["{a^(n/m)}", 4, "cannot compute"],
  ["{(a* b)^n}", 4, "inside a power"],
  ["{a^n | w in {a,b}*, |w| = n}", 8, "not part of the word"],
  ["{a^n b^n} ∩ {a^n}", 11, "only be joined"],
])("%s is refused at column %i", async (input, column, reason) => {
  const { place, text } = await refusalOf("show", { input });
  expect([place.column, text]).toEqual([column, expect.stringContaining(reason)]);
});

test("a word in a game may be given in terms of n", () => {
  const words = ["a^n b^(n+1)", "a^p, p prime, p > n", "a^2b"].map((text) =>
    readWordAt(text, ["a", "b"], 3).join(""),
  );
  expect(words).toEqual(["aaabbbb", "aaaaa", "aab"]);
});

test("mangled set notation is refused at a place, or read as a language that can be asked and written", async () => {
  const piece = fc.constantFrom(
    ..."{}()|^*+-/,:!=<#'_ 019abnwR∈ℕΣε∪".split(""),
    " and ",
    " not ",
    " mod ",
    " prime",
    "|w|",
    "^R",
    "99999",
  );
  const edits = fc.array(fc.tuple(fc.nat(60), fc.nat(2), piece), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(fc.constantFrom(...SPELLINGS.flat()), edits, async (sample, all) => {
    const text = all.reduce(
      (rest, [at, cut, put]) => rest.slice(0, at % rest.length) + put + rest.slice((at % rest.length) + cut),
      sample,
    );
    try {
      const { set, language } = await readSet(text);
      const again = await readSet(writeSet(set, voice)).catch((error) =>
        expect.unreachable(`${text}: ${error.message}`),
      );
      for (const word of ["", "ab", "aab", "01"])
        expect(again.language.contains([...word]), text).toBe(language.contains([...word]));
    } catch (error) {
      if (error instanceof Refusal) expect(error.details.place, text).toBeDefined();
      else if (!(error instanceof LimitError)) throw error;
    }
  });
  await fc.assert(property, runs(400));
});
