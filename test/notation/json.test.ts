import { expect, test } from "vitest";
import { toJson } from "../../src/notation/json.ts";
import { mistakeIn, read } from "../oracles/notation.ts";

const AUTOMATON = {
  alphabet: ["a"],
  states: ["p", "q"],
  start: ["p"],
  accepting: ["q"],
  transitions: [
    ["p", "", "q"],
    ["p", "a", "q"],
  ],
};

test.each([
  JSON.stringify({ result: { automaton: AUTOMATON }, notes: [] }),
  `Here:\n\`\`\`json\n${JSON.stringify(AUTOMATON)}\n\`\`\``,
  JSON.stringify(AUTOMATON).replace(/"(\w*)"/g, "“$1”"),
  "{'initial_state': 'p', 'final_states': ['q'], 'transitions': {'p': {'a': 'q', 'ε': ['q']}},}",
  '{start: "p", acceptStates: ["q"], // edges\n transitions: [{from: "p", input: "a", to: "q"}, {from: "p", input: null, to: "q"}]}',
])("the automaton is read from %j", async (text) => {
  expect(toJson((await read(text)).input.nfa)).toEqual(AUTOMATON);
});

test.each([
  ['{"start": ["p"]\n "transitions": []}', 2, 2, "cannot stand here"],
  ['{"start": [p]}', 1, 12, "cannot stand here"],
  ['{"start": ["p"', 1, 15, "ends too early"],
  ['{"start": "p", "transitions": [["p"]]}', 1, 16, "wrong shape"],
  ['{"states": ["q0"], "start": ["qO"], "transitions": []}', 1, 30, "Did you mean q0?"],
  ['{"alphabet": ["a"], "start": "p", "transitions": [["p", "b", "p"]]}', 1, 57, "not listed in alphabet"],
])("%j is refused at %i:%i", async (text, line, column, said) => {
  const mistake = await mistakeIn(text);
  expect(mistake).toMatchObject({ line, column });
  expect(`${mistake.reason} ${mistake.fix}`).toContain(said);
});

test("a misspelt field is not passed over in silence", async () => {
  const { notes } = await read('{"start": "p", "acepting": ["p"], "transitions": []}');
  expect(notes).toContain("The field acepting is ignored.");
});
