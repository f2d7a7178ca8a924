import { expect, test } from "vitest";
import { EXAMPLES } from "../../assets/examples.ts";
import { picturesOf, textsOf } from "../harness/pictures.ts";
import { solve } from "../harness/solve.ts";
import { wordsUpTo } from "../oracles/automata.ts";
import { acceptedByJson } from "../oracles/equivalence.ts";

const show = (input) => solve("show", { input });

test("an automaton is given back as it was read, with what is missing or cut off", async () => {
  const { result, verdict, text } = await show("a b; ->p q d; *q - -; d d d; u q q");
  expect(result).toMatchObject({
    kind: "partial-dfa",
    automaton: { states: ["p", "q", "d", "u"], accepting: ["q"] },
  });
  expect(verdict).toBe("A partial DFA with 4 states over Σ = {a, b}");
  expect(text).toContain(
    "No transition for (q, a), (q, b).\nUnreachable: u.\nNo accepting state can be reached from d.",
  );
});

test("what makes an automaton nondeterministic is named", async () => {
  const { text } = await show("a ε; ->p {p,q} -; *q - p");
  expect(text).toContain("More than one transition for (p, a).\nε-moves leave q.");
});

test("the first words and the counts by length are listed", async () => {
  const { text, reply } = await show(EXAMPLES["even-even"].text);
  expect(text).toContain("infinite: {ε, 00, 11, 0000, 0011, 0101, 0110, 1001, 1010, 1100, …}");
  expect(textsOf(picturesOf(reply).at(-1))).toEqual([
    "length 0 1 2 3 4 5 6 7",
    "words 1 0 2 0 8 0 32 0",
    "out of 1 2 4 8 16 32 64 128",
  ]);
});

test.each([
  ["∅", "is empty"],
  ["ε", "is finite: {ε}"],
  ["a|bc", "is finite: {a, bc}"],
  ["(a*b*)*", "every word is accepted"],
  ["(a|b)*a(a|b)^20", "Its words are not listed"],
])("the language of %s is described", async (input, description) => {
  expect((await show(input)).text).toContain(description);
});

test("the shortest word of wolf, goat and cabbage is the solution", async () => {
  expect((await show(EXAMPLES["wolf-goat-cabbage"].text)).text).toContain("{ZHKZWHZ, ZHWZKHZ, ");
});

test("an expression comes with an equivalent automaton", async () => {
  const { result } = await show("(a|b)*abb");
  const words = wordsUpTo(["a", "b"], 6);
  expect(result.kind).toBe("regex");
  expect(acceptedByJson(result.automaton, words)).toEqual(
    words.filter((word) => word.join("").endsWith("abb")),
  );
});
