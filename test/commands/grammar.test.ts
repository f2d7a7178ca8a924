import { expect, test } from "vitest";
import { refusalOf, solve } from "../harness/solve.ts";

const classified = (input, conventions = {}) => solve("grammar classify", { input }, { conventions });
const derived = (input, word) => solve("grammar derive", { input, word });

test("a grammar that mixes both sides is not regular, although its language is", async () => {
  const { result, text } = await classified("A -> Ba; B -> a | aB");
  expect(result).toEqual({ type: 2, regular: false, breakingRule: "B → aB", languageIsRegular: true });
  expect(text).toContain("B → aB is right-linear, but A → Ba is left-linear");
});

test("an ε-rule breaks regularity only in a course that forbids it", async () => {
  const input = "A -> Ba | ε; B -> a";
  expect((await classified(input)).verdict).toBe("Type 3: a regular grammar, left-linear");
  const { result } = await classified(input, { epsilonRules: false });
  expect(result).toMatchObject({ type: 2, breakingRule: "A → ε", languageIsRegular: true });
});

test("the language of Z → aZb | ab is proved not to be regular", async () => {
  const { result, text } = await classified("example:grammar-anbn");
  expect(result).toEqual({ type: 2, regular: false, breakingRule: "Z → aZb", languageIsRegular: false });
  expect(text).toContain("the suffix abbʲ separates aⁱ from aʲ");
});

test.each([
  ["S -> SS | aSb | a | b", 2],
  ["S -> aSBc | abc; cB -> Bc; bB -> bb", 1],
  ["S -> aAB; AB -> a; A -> a; B -> b", 0],
])("of the language of %s nothing is claimed", async (input, type) => {
  expect((await classified(input)).result).toMatchObject({ type, languageIsRegular: null });
});

test("a needless embedding does not hide that a language is regular", async () => {
  expect((await classified("S -> aSb | aS | Sb | ε")).result).toMatchObject({
    type: 2,
    languageIsRegular: true,
  });
});

test("a derivation lists its sentential forms, and the leaves of its tree spell the word", async () => {
  const { result, reply } = await derived("example:grammar-anbn", "a^3 b^3");
  expect(result.derivation).toEqual(["Z", "aZb", "aaZbb", "aaabbb"]);
  const { nodes, edges } = reply.pages[0][0];
  const leaves = (node) =>
    edges
      .filter(({ from }) => from === node)
      .map(({ to }) => leaves(to))
      .join("") || nodes[node].label;
  expect(leaves(0)).toBe("aaabbb");
});

test("ε-rules, unit cycles and left recursion do not lengthen a derivation", async () => {
  const input = "S -> T | Sa; T -> S | ε";
  expect((await derived(input, "a")).result.derivation).toEqual(["S", "Sa", "Ta", "a"]);
  expect((await derived(input, "ε")).result.derivation).toEqual(["S", "T", ""]);
});

test.each([
  ["abab", "No word of the language begins with aba"],
  ["aab", "only the beginning of longer words"],
  ["ac", "c is not a terminal"],
])("%s has no derivation, and the reply says where it goes astray", async (word, reason) => {
  const { result, text } = await derived("example:grammar-anbn", word);
  expect([result.derivation, text]).toEqual([null, expect.stringContaining(reason)]);
});

test("a search that cannot end says unknown rather than no", async () => {
  const { code, text } = await refusalOf("grammar derive", {
    input: "S -> aSb | SS | c; aS -> a",
    word: "ba",
  });
  expect([code, text]).toEqual(["limit", expect.stringContaining("unknown")]);
});

test("an automaton is not taken for a grammar", async () => {
  expect((await refusalOf("grammar classify", { input: "example:subsets" })).text).toContain("to:grammar");
});
