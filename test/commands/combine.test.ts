import fc from "fast-check";
import { expect, test } from "vitest";
import { OPERATIONS } from "../../assets/messages/combine.ts";
import { toJson } from "../../src/notation/json.ts";
import { refusalOf, solve } from "../harness/solve.ts";
import { anyNfa } from "../oracles/automata.ts";
import { wordsOfJson } from "../oracles/constructions.ts";

const COURSE = { a: "example:contains-10", b: "example:contains-01" };
const combined = async (options) => (await solve("combine", options)).result;
const typedBack = async (input) =>
  (await solve("convert", { input, to: "epsilon-nfa" }, { depth: "result" })).result;

test.each(Object.keys(OPERATIONS))("the result of %s can be typed back in", (op) =>
  fc.assert(
    fc.asyncProperty(
      anyNfa({ maxSize: 3 }),
      anyNfa({ maxSize: 3 }),
      fc.constantFrom("en", "de"),
      async (a, b, locale) => {
        const { result } = await solve("combine", { op, a: toJson(a), b: toJson(b) }, { locale });
        expect((await typedBack(result.text)).automaton).toEqual(result.automaton);
      },
    ),
    { numRuns: 12 },
  ),
);

test.each([
  ["union", "a", "bb", "a bb"],
  ["intersection", "a*b", "ab*", "ab"],
  ["difference", "a?b?", "b*", "a ab"],
  ["symmetric-difference", "a|b", "b|c", "a c"],
  ["concatenation", "a|b", "c?", "a b ac bc"],
  ["shuffle", "ab", "c", "abc acb cab"],
  ["zipper", "ab|a", "cc", "acbc"],
  ["left-quotient", "abc|bb", "a|b", "b bc"],
  ["right-quotient", "abc|bb", "c|bb", " ab"],
  ["reverse", "abb", undefined, "bba"],
  ["star", "ab", undefined, " ab abab"],
  ["complement", "aaa*", undefined, " a"],
])("the %s of %s and %s is {%s}", async (op, a, b, words) => {
  expect(wordsOfJson((await combined({ op, a, b })).automaton).join(" ")).toBe(words);
});

test("the course's full product table has nine rows, of which six are reached", async () => {
  const full = (await combined({ op: "intersection", method: "full", ...COURSE })).automaton;
  expect(full.transitions.map(([, , to]) => to.replace(/\D/g, "")).join(" ")).toBe(
    "01 10 01 12 02 12 21 10 21 12 22 12 21 20 21 22 22 22",
  );
  expect(full.accepting).toEqual(["(a2,b2)"]);
  const { states } = (await combined({ op: "intersection", ...COURSE })).automaton;
  expect(states.join("")).toBe("(a0,b0)(a0,b1)(a1,b0)(a1,b2)(a2,b1)(a2,b2)");
});

test.each(["union", "intersection"])("De Morgan gives the same %s as the product", async (op) => {
  const { result, text } = await solve("combine", { op, method: "de-morgan", ...COURSE });
  expect(result.automaton).toEqual((await combined({ op, ...COURSE })).automaton);
  expect(text).toContain("co(co(A)");
});

test("the course's two grammars are united by a new start symbol with the rules of both", async () => {
  const { text } = await combined({ op: "union", a: "example:grammar-11", b: "example:grammar-even-0" });
  expect(text.split("\n")[0].replaceAll(" ", "")).toBe("S→0S1|1A1|0A2|1|1B2");
  expect((await solve("grammar classify", { input: text })).result.regular).toBe(true);
});

test("a left-linear and a right-linear grammar with the same start symbol unite to a regular one", async () => {
  const { text, automaton } = await combined({ op: "union", a: "S -> Sa | b", b: "S -> aS | c" });
  expect(wordsOfJson(automaton, 2)).toEqual(["b", "c", "ac", "ba"]);
  expect(wordsOfJson((await typedBack(text)).automaton)).toEqual(wordsOfJson(automaton));
  expect((await solve("grammar classify", { input: text })).result.regular).toBe(true);
});

test("a complement says why it determinizes or completes first, and takes the alphabet given", async () => {
  expect((await solve("combine", { op: "complement", a: "example:subsets" })).text).toMatch(
    /deterministic.*wrong for 0/,
  );
  const { text, result } = await solve("combine", { op: "complement", a: "a; ->*p p", alphabet: "ab" });
  expect(text).toMatch(/complete.*wrong for b/);
  expect(wordsOfJson(result.automaton, 2)).toEqual(["b", "ab", "ba", "bb"]);
});

test("every button of a result works", async () => {
  const { reply } = await solve("combine", { op: "union", ...COURSE });
  const complete = reply.controls
    .map(({ call }) => call)
    .filter(({ command }) => !["run", "equiv"].includes(command));
  expect(complete.length).toBeGreaterThan(4);
  for (const { command, options } of complete) await solve(command, options);
});

test("a missing second language and a method that does not apply are refused", async () => {
  expect((await refusalOf("combine", { op: "union", a: "a" })).option).toBe("b");
  expect((await refusalOf("combine", { op: "star", a: "a", method: "full" })).text).toContain(
    "does not apply",
  );
});
