import { expect, test } from "vitest";
import { EXAMPLES } from "../../assets/examples.ts";
import { findCommand } from "../../src/command/registry.ts";
import { refusalOf, solve } from "../harness/solve.ts";

const MEALY = EXAMPLES["ticket-machine"].text;
const CHART = "stateDiagram-v2\n[*] --> Off\nOff --> On : power / beep\nOn : do / music";
const GRAMMAR = "S -> aS | b";
const EVEN = "{a^(2n) | n >= 0}";

test.each([
  ["show", { input: MEALY }, { kind: "mealy" }],
  ["show", { input: CHART }, { kind: "statechart", style: "both" }],
  ["show", { input: GRAMMAR }, { kind: "grammar", automaton: { alphabet: ["a", "b"] } }],
  ["run", { input: CHART, words: "power" }, { words: [{ output: "beep music" }] }],
  ["run", { input: GRAMMAR, words: "aab, ba" }, { words: [{ accepted: true }, { accepted: false }] }],
  ["minimize", { input: MEALY }, { classes: [["p0"], ["p1"], ["p2"]] }],
  ["minimize", { input: CHART }, { unreachable: [], automaton: { accepting: [] } }],
  ["minimize", { input: EVEN }, { automaton: { states: ["Z", "A"] } }],
  ["equiv", { a: MEALY, b: EXAMPLES["ticket-moore"].text }, { equivalent: true }],
  ["equiv", { a: CHART, b: CHART.replace("beep", "buzz") }, { equivalent: false, witness: "power" }],
  ["equiv", { a: GRAMMAR, b: "a*b" }, { equivalent: true }],
  ["equiv", { a: EVEN, b: "(aa)*" }, { equivalent: true }],
  ["classes", { input: EVEN }, { index: 2, representatives: ["", "a"] }],
  ["state", { input: GRAMMAR, state: "S" }, { reaching: "a*", accepted: "a*b" }],
])(
  "/%s takes another kind of input (case %#), and its result fits its schema",
  async (name, options, expected) => {
    const { result } = await solve(name, options);
    expect(result).toMatchObject(expected);
    expect((await findCommand(name)).result.parse(result)).toEqual(result);
  },
);

test("a machine with output is not compared with a language", async () => {
  expect(await refusalOf("equiv", { a: "a*", b: MEALY })).toMatchObject({ code: "bad_input", option: "b" });
});

test.each([
  ["show", { input: "a*", alphabet: "a, b" }],
  ["run", { input: "a*", words: "a" }],
  ["minimize", { input: "(a|b)*a(a|b)(a|b)" }],
  ["equiv", { a: "a*", b: "a*b" }],
  ["equiv", { a: "a*", b: "a*a*", method: "union" }],
  ["classes", { input: "a*b" }],
  ["state", { input: GRAMMAR, state: "S" }],
])("every control under /%s %j leads to an answer", async (name, options) => {
  const { controls } = (await solve(name, options, { locale: "de" })).reply;
  expect(controls.length).toBeGreaterThan(1);
  for (const { call, option, choices } of controls) {
    const typedIn = {
      run: { words: "a" },
      equiv: { b: "a" },
      state: { state: name === "state" ? "S" : "q0" },
    };
    const chosen = option ? { [option]: choices[0].value } : {};
    expect(
      (await solve(call.command, { ...typedIn[call.command], ...call.options, ...chosen })).verdict,
    ).not.toBe("");
  }
});
