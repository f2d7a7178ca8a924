import { expect, test } from "vitest";
import { EXAMPLES } from "../../assets/examples.ts";
import { readSource } from "../../src/notation/read.ts";
import { solve } from "../harness/solve.ts";
import { wordsOfJson } from "../oracles/constructions.ts";

const shown = async (name) => (await solve("show", { input: `example:${name}` }, { depth: "result" })).result;

test.each(Object.entries(EXAMPLES))(
  "the example %s can be read, and its titles fit a menu",
  async (_, { title, text }) => {
    await expect(readSource({ text, option: "input" })).resolves.toHaveProperty("input.kind");
    expect(Math.max(title.en.length, title.de.length)).toBeLessThanOrEqual(100);
  },
);

test("the shortest word of the river puzzle takes everyone across, and nobody is eaten", async () => {
  const { witness } = (await solve("decide", { question: "empty", a: "example:wolf-goat-cabbage" })).result;
  expect(witness).toBe("ZHKZWHZ");
  const { transitions } = (await shown("wolf-goat-cabbage")).automaton;
  const across = (state) => [..."HKWZ"].filter((one) => state.split("-")[1].includes(one));
  for (const [from, passenger, to] of transitions) {
    const moved = [..."HKWZ"].filter((one) => across(from).includes(one) !== across(to).includes(one));
    expect(moved).toEqual([...new Set(["H", passenger])]);
    expect(to.split("-").find((bank) => !bank.includes("H"))).not.toMatch(/WZ|ZK/);
  }
});

test("the two NFAs for a⁺ are minimal and differ in shape", async () => {
  const [first, second] = [
    (await shown("minimal-nfa-1")).automaton,
    (await shown("minimal-nfa-2")).automaton,
  ];
  expect((await solve("equiv", { a: first, b: second })).result.equivalent).toBe(true);
  expect([first.states.length, second.states.length]).toEqual([2, 2]);
  const loopsAtStart = ({ start, transitions }) =>
    transitions.some(([from, , to]) => from === to && to === start[0]);
  expect([first, second].map(loopsAtStart)).toEqual([true, false]);
  for (const accepting of [[], ["p"]]) {
    for (const transitions of [[], [["p", "a", "p"]]]) {
      expect(wordsOfJson({ alphabet: ["a"], start: ["p"], accepting, transitions })).not.toEqual(
        wordsOfJson(first),
      );
    }
  }
});
