import { expect, test } from "vitest";
import { refusalOf, solve } from "../harness/solve.ts";

const ANBN = "{a^n b^n | n >= 0}";
const decide = (question, a) => solve("decide", { question, a });

test("/run gives the variables' values, or the condition that fails", async () => {
  const { result, text } = await solve("run", { input: "{a^n b^m | n > m}", words: "aaab, abb, ba" });
  expect(result.words.map(({ accepted }) => accepted)).toEqual([true, false, false]);
  for (const reason of ["n = 3, m = 1", "so n > m does not hold", "does not have the form"])
    expect(text).toContain(reason);
  expect((await solve("run", { input: "{w w^R | w in {a,b}*}", words: "abba" })).text).toContain("w = ab");
});

test("/run derives words in a grammar with ε-rules and left recursion", async () => {
  const { result } = await solve("run", { input: "S -> SaSb | ε", words: "aabbab, abba, ε" });
  expect(result.words.map(({ accepted }) => accepted)).toEqual([true, false, true]);
});

test("/show lists the first words, and the DFA of a set that is regular", async () => {
  expect((await solve("show", { input: "{a^(2^k)}" })).text).toContain("a, aa, aaaa, aaaaaaaa");
  expect((await solve("show", { input: "S -> aSbS | ε" })).text).toContain("ε, ab, aabb, abab, aaabbb");
  expect((await solve("show", { input: "{a^n | n even}" })).result.automaton.states).toHaveLength(2);
});

test.each([
  ["{a^n a^m | n > m}", "aa*"],
  ["{w x w^R | w, x in {a,b}+}", "a(a|b)(a|b)*a | b(a|b)(a|b)*b"],
  ["{1^k y | y in {0,1}*, #1(y) >= k, k >= 1}", "10*1(0|1)*"],
  ["{x y | x, y in {0,1}*, |x| = |y|}", "((0|1)(0|1))*"],
  ["{w in {0,1}* | w ends with 00}", "(0|1)*00"],
  ["{a^(k^2) | k < 3}", "ε|a|aaaa"],
  ["S -> aSa | ε", "(aa)*"],
])("%s is found to be %s", async (a, b) => {
  expect((await solve("equiv", { a, b })).result.equivalent).toBe(true);
});

test("a set without an automaton is refused where one is needed", async () => {
  expect((await refusalOf("minimize", { input: ANBN })).text).toContain("no finite automaton");
});

test("/equiv finds a difference, and never calls languages without automata equivalent", async () => {
  const compare = async (b) => (await solve("equiv", { a: ANBN, b })).result;
  expect(await compare("S -> aSb | ab")).toMatchObject({ equivalent: false, onlyInA: "", onlyInB: null });
  expect(await compare("S -> aSb | ε")).toMatchObject({ equivalent: null, checkedUpTo: 40 });
  expect(await compare("{a^n b^n | n <= 25}")).toMatchObject({ equivalent: false, onlyInA: null });
});

test.each([
  ["{a^n b^m | n != m}", "a^n b^(n!+n)"],
  ["{a^i b^j c^k | i = 0 or j = k}", "no two of the words a b^j"],
  ["{a^i b^j c^k | i != j or j != k}", "Not regular"],
  ["{a^n | n is not prime}", "on its complement"],
  ["{c^(3k) (ab)^(3m-1) | 2k > 3m-2}", "Not regular"],
  ["{w in {a,b}* | w contains aba, #a(w) <= #b(w)}", "Not regular"],
  ["{a^n | n is not a square}", "a^(n^2)"],
  ["{w in {a,b}* | w = w^R}", "a^n b a^n"],
])("%s is proved not to be regular", async (language, reason) => {
  const { result, text } = await decide("regular", language);
  expect([result.answer, text]).toEqual([false, expect.stringContaining(reason)]);
});

test("the button for LaTeX proves the same word again", async () => {
  const { call } = (await decide("regular", "{1^p | p prime}")).reply.controls[0];
  expect((await solve(call.command, call.options)).reply.pages[0][0].name).toBe("proof.tex");
});

test("a finite language is regular even when its automaton is too large to build", async () => {
  expect((await decide("regular", "{w w | w in {a,b}*, |w| < 500}")).result.answer).toBe(true);
});

test("what no argument covers is unknown", async () => {
  expect((await decide("regular", "{a^p | p prime, p + 2 prime}")).result.answer).toBeNull();
});

test("emptiness and finiteness are decided without an automaton", async () => {
  expect((await decide("empty", "{a^n b^n | n > 50}")).result).toEqual({
    answer: false,
    witness: "a".repeat(51) + "b".repeat(51),
  });
  expect((await decide("finite", ANBN)).result.answer).toBe(false);
  expect((await decide("finite", "{w w | w in {a,b}*, |w| < 500}")).result.answer).toBe(true);
});

test("/classes gives an infinite family, and separates the words that it is given", async () => {
  const { result, text } = await solve("classes", { input: "{0^i 1^i}", words: "0, 00, 10, 1" });
  expect(result).toEqual({ index: "infinite", representatives: ["", "0", "00", "000", "0000"] });
  expect(text).toContain("0 and 00 are in different classes: with the suffix 1");
  expect(text).toContain("10 and 1: none of the");
});
