import fc from "fast-check";
import { expect, test } from "vitest";
import { toJson } from "../../src/notation/json.ts";
import { solve } from "../harness/solve.ts";
import { anyNfa, bruteAccepts } from "../oracles/automata.ts";
import { wordsWhere } from "../oracles/constructions.ts";

const ANBN = "S -> aSb | ε";
const PALINDROMES = "S -> aSa | bSb | a | b | ε";

test.each([
  ["empty", (inA) => inA],
  ["universal", (inA) => !inA],
  ["subset", (inA, inB) => inA && !inB],
  ["disjoint", (inA, inB) => inA && inB],
])("the witness against %s is the first word that refutes it", (question, refutes) =>
  fc.assert(
    fc.asyncProperty(
      anyNfa({ maxSize: 3 }),
      anyNfa({ maxSize: 2 }),
      fc.constantFrom("en", "de"),
      async (a, b, locale) => {
        const { result } = await solve("decide", { question, a: toJson(a), b: toJson(b) }, { locale });
        const [witness] = wordsWhere((word) => refutes(bruteAccepts(a, word), bruteAccepts(b, word)), 6);
        expect(result).toEqual({ answer: witness === undefined, witness });
      },
    ),
    { numRuns: 40 },
  ),
);

test.each([
  ["finite", "(a|b)(ab|ba)?", undefined, { answer: true, count: 6 }],
  ["finite", "∅", undefined, { answer: true, count: 0 }],
  ["finite", "(a|b)^60", undefined, { answer: true, count: String(2n ** 60n) }],
  [
    "finite",
    "a b; ->p q -; *q - q",
    undefined,
    { answer: false, witness: "ab", loop: { u: "a", v: "b", w: "" } },
  ],
  ["finite", "a ε; ->p q p; *q - q", undefined, { answer: true, count: 1 }],
  ["empty", "(a|b)*a(a|b)^25", undefined, { answer: false, witness: "a".repeat(26) }],
  ["subset", "a*", "(a|b)*", { answer: true }],
  ["subset", "example:contains-10", "example:contains-01", { answer: false, witness: "10" }],
  ["regular", "0001*", undefined, { answer: true, pumpingNumber: 4 }],
  ["regular", ANBN, undefined, { answer: false }],
  ["regular", "S -> aSb | aS | Sb | ε", undefined, { answer: true }],
  ["regular", "S -> SS | aSb | a | b", undefined, { answer: null }],
  ["empty", "S -> aSb | ab", undefined, { answer: false, witness: "ab" }],
  ["empty", "S -> aSb", undefined, { answer: true }],
  ["finite", "S -> AA; A -> a | b", undefined, { answer: true, count: 4 }],
  ["finite", ANBN, undefined, { answer: false, loop: { v: "a", x: "b" } }],
  ["universal", PALINDROMES, undefined, { answer: false, witness: "ab" }],
  ["subset", ANBN, "a*b*", { answer: true }],
  ["subset", ANBN, "(ab)*", { answer: false, witness: "aabb" }],
  ["subset", "ab|aabb", ANBN, { answer: true }],
  ["subset", "a*b*", ANBN, { answer: false, witness: "a" }],
  ["disjoint", "(aa)*b(bb)*", ANBN, { answer: true }],
  ["disjoint", "{a^n b^n | n > 1}", "(a|b)*bbb", { answer: false, witness: "aaabbb" }],
  ["subset", "{a^n b^n | n >= 0}", "a*b*", { answer: true }],
  ["disjoint", "(a|b)*ba", "{a^n b^n | n >= 0}", { answer: true }],
  ["subset", "{c w w^R | w in {a,b}*}", "c(a|b)*", { answer: true }],
  ["subset", "{a^n b^n | n >= 0}", "a*b?", { answer: false, witness: "aabb" }],
  ["subset", ANBN, "S -> aSbS | ε", { answer: null, checkedUpTo: 40 }],
  ["empty", "S -> aSBc | abc; cB -> Bc; bB -> bb", undefined, { answer: null }],
])("%s for %s and %s is answered %j", async (question, a, b, expected) => {
  expect((await solve("decide", { question, a, b }, { locale: "de" })).result).toMatchObject(expected);
});
