import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../assets/examples.ts";
import { writeTable } from "../../src/notation/table/write.ts";
import { chainTable } from "../harness/chain.ts";
import { openChat } from "../harness/chat.ts";
import { picturesOf, textsOf } from "../harness/pictures.ts";
import { solve } from "../harness/solve.ts";
import { anyNfa, bruteAccepts, wordsUpTo } from "../oracles/automata.ts";
import { acceptedByJson } from "../oracles/equivalence.ts";

const LECTURE = EXAMPLES["seven-states"].text;
const METHODS = ["classes", "pairs", "dependencies", "hopcroft"];
const minimize = (input, options = {}, settings = {}) => solve("minimize", { input, ...options }, settings);

describe("lecture 000", () => {
  test("the rounds, the classes and the quotient have the lecture's values", async () => {
    const { result, verdict } = await minimize(LECTURE);
    const stable = [
      ["z0", "z2"],
      ["z1", "z4"],
      ["z3", "z5", "z6"],
    ];
    expect(verdict).toBe("7 states → 3");
    expect(result.rounds).toEqual([
      [
        ["z0", "z1", "z2", "z4"],
        ["z3", "z5", "z6"],
      ],
      stable,
    ]);
    expect(result).toMatchObject({ classes: stable, unreachable: [] });
    expect(result.automaton).toMatchObject({ states: ["A", "B", "Z"], start: ["A"], accepting: ["Z"] });
    expect(result.automaton.transitions.map((each) => each.join("")).join(" ")).toBe(
      "AaA AbB BaA BbZ ZaZ ZbZ",
    );
  });

  test("the first page has both diagrams and both class tables, with one colour for each class", async () => {
    const { reply } = await minimize(LECTURE, {}, { conventions: { states: "Z" } });
    const [input, quotient, first, second] = picturesOf({ pages: [reply.pages[0]] });
    expect(textsOf(first)).toEqual([
      "Z K₀ a b",
      "z0 A A A",
      "z1 A A Z",
      "z2 A A A",
      "z3 Z Z Z",
      "z4 A A Z",
      "z5 Z Z Z",
      "z6 Z Z Z",
    ]);
    expect(textsOf(second)).toEqual([
      "Z K₁ a b",
      "z0 A A B",
      "z1 B A Z",
      "z2 A A B",
      "z3 Z Z Z",
      "z4 B A Z",
      "z5 Z Z Z",
      "z6 Z Z Z",
    ]);
    const coloured = [
      ...input.nodes.map(({ caption, colour }) => caption + colour),
      ...quotient.nodes.map(({ label, colour }) => label + colour),
      ...[first, second]
        .flatMap(({ rows }) => rows.slice(1).flatMap((row) => row.slice(1)))
        .map(({ text, colour }) => text + colour),
    ];
    expect(new Set(coloured)).toEqual(new Set(["A0", "B1", "Z2"]));
  });

  test("Hopcroft's steps show each splitter, its cut and the work list, and the work is counted", async () => {
    const { text, reply } = await minimize(LECTURE, { method: "hopcroft" });
    expect(text).toContain(
      "2. Splitter {z3, z5, z6}, entered with b from {z1, z3, z4, z5, z6}.\nThis separates {z1, z4} from {z0, z2}.\nWork list: {z1, z4}",
    );
    // Two tables of 7 · 2 cells, and 3 + 5 + 0 + 2 transitions traced backwards.
    const work = picturesOf(reply)
      .at(-1)
      .rows.map((row) => row[1].text);
    expect([work[1], work[4]]).toEqual(["28", "10"]);
  });

  test("the list under the reply says why two states are not merged", async () => {
    const ann = (await openChat()).user("1");
    const answer = await ann.press(await ann.run("minimize", { input: LECTURE }), /not merged/, ["0 1"]);
    expect(answer.text).toContain("z0 and z1 are not merged: b separates them");
    expect(answer.text).toContain("b is accepted from z1 but not from z0");
  });
});

test("the staircase has the marks of lecture 004, which only a sweep by columns gives", async () => {
  // The lecture's figure is missing. This automaton has the transitions that its text names.
  const input = "a b; ->q0 q1 q5; q1 q2 q4; q2 q2 q3; q3 q2 q4; *q4 q6 q4; q5 q2 q6; *q6 q4 q6";
  const { reply, text } = await minimize(input, { method: "pairs" });
  expect(textsOf(picturesOf(reply)[2])).toEqual([
    "q0",
    "1b q1",
    "2a 1b q2",
    "1b ≡ 1b q3",
    "× × × × q4",
    "1b ≡ 1b ≡ × q5",
    "× × × × ≡ × q6",
  ]);
  expect(text).toContain("Sweep 3 marks nothing");
});

test("a dependency list fires as soon as its pair is marked", async () => {
  const { text } = await minimize("a; ->p q; q r; *r r", { method: "dependencies" });
  expect(text).toContain(
    "2. Mark {q, r}: exactly one of them accepts.\n\n3. ↳ D[{q, r}] fires and marks {p, q}",
  );
});

describe.each(METHODS)("edge cases by %s", (method) => {
  test.each([
    [
      "a missing transition sets states apart",
      "a b; ->*p q p; *q q -",
      "Already minimal: 2 states, or 3 with the trap state",
      [["p"], ["q"], ["⊥"]],
    ],
    [
      "a dead state joins the trap",
      "a b; ->p q d; *q - -; d d -",
      "3 states and a trap state → 3",
      [["p"], ["q"], ["d", "⊥"]],
    ],
    ["no state accepts", "a; ->p q; q p", "2 states → 1", [["p", "q"]]],
    ["all states accept", "a; ->*p q; *q p", "2 states → 1", [["p", "q"]]],
    ["there is one state", "a; ->*p p", "Already minimal: 1 state", [["p"]]],
    ["only an unreachable state lacks a transition", "a; ->*p p; u -", "2 states → 1", [["p"]]],
    [
      "the trap's name is taken",
      "a; ->p '⊥'; *'⊥' -",
      "Already minimal: 2 states, or 3 with the trap state",
      [["p"], ["⊥"], ["⊥1"]],
    ],
    ["the alphabet is empty", "ε", "The minimal DFA has 1 state", [["q0"]]],
    [
      "the input is an NFA",
      EXAMPLES.subsets.text,
      "NFA with 2 states → minimal DFA with 4",
      [["{q0}"], ["{q0,q1}"], ["{q1}"], ["∅"]],
    ],
  ])("%s", async (_, input, verdict, classes) => {
    const answer = await minimize(input, { method });
    expect(answer).toMatchObject({ verdict, result: { classes } });
    expect("rounds" in answer.result).toBe(method === "classes");
  });
});

test("dropping, completing and determinizing are each said", async () => {
  const { result, notes, reply } = await minimize("a b; ->p q -; u p p; *q q q");
  expect(result.unreachable).toEqual(["u"]);
  expect(notes.slice(1)).toEqual([
    "Dropped u: no word leads there.",
    "Added the trap state ⊥ for the missing transitions.",
  ]);
  expect(picturesOf(reply)[0].nodes.map(({ emphasis }) => emphasis)).toEqual([
    undefined,
    "faded",
    undefined,
    undefined,
  ]);
  expect((await minimize("a*b", {}, { locale: "de" })).notes.at(-1)).toMatch(/Potenzmengenkonstruktion/);
});

test("a course that draws no traps still has the trap in the result", async () => {
  const { result, reply } = await minimize("a b; ->p q -; *q - -", {}, { conventions: { drawTraps: false } });
  expect(result.automaton.states).toEqual(["A", "Z", "B"]);
  expect(picturesOf(reply)[1].nodes.map(({ label }) => label)).toEqual(["A", "Z"]);
});

test("large subsets go by numbers, and a table says what they stand for", async () => {
  const { result, reply } = await minimize("a; ->s {p,q,r,t,u}; p -; q -; r -; t -; *u -");
  expect(result.classes).toEqual([["S0"], ["S1"], ["S2"]]);
  expect(textsOf(picturesOf(reply)[2])).toEqual(["S0 {s}", "S1 {p, q, r, t, u}", "S2 ∅"]);
});

test("a long chain gets its answer and a file, and is told what is left out", async () => {
  const { result, notes, text, reply } = await minimize(chainTable(2_000));
  expect(result.automaton.states).toHaveLength(2_000);
  expect(result.rounds).toBeUndefined();
  expect(notes.at(-1)).toMatch(/leaves out rounds/);
  expect(text).toContain("The steps are left out");
  expect(reply.pages.flat().filter(({ type }) => type === "file")).toHaveLength(1);
});

test("any automaton keeps its language, and its result is minimal when typed back in", async () => {
  const words = wordsUpTo(["a", "b"], 5);
  await fc.assert(
    fc.asyncProperty(anyNfa({ maxSize: 4 }), fc.constantFrom(...METHODS), async (nfa, method) => {
      const { result } = await minimize(writeTable(nfa), { method });
      expect(acceptedByJson(result.automaton, words)).toEqual(
        words.filter((word) => bruteAccepts(nfa, word)),
      );
      expect((await minimize(JSON.stringify(result.automaton))).verdict).toMatch(/^Already minimal/);
    }),
    { numRuns: 60 },
  );
});

test("each choice of the list gets the answer for the two states that it names", async () => {
  for (const input of ["a b; u q q; *q - p; ->p q -", EXAMPLES.subsets.text, "(ab)*"]) {
    const [{ call, option, choices }] = (await minimize(input)).reply.controls;
    for (const { label, value } of choices) {
      const { verdict } = await solve(call.command, { ...call.options, [option]: value });
      expect(verdict).toContain(`${label} are not merged`);
    }
  }
});
