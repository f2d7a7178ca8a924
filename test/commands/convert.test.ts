import fc from "fast-check";
import { expect, test } from "vitest";
import { toJson } from "../../src/notation/json.ts";
import { writeRegex } from "../../src/notation/regex/write.ts";
import { refusalOf, solve } from "../harness/solve.ts";
import { anyNfa } from "../oracles/automata.ts";
import { anyRegex, languageOf, matchesOf, wordsOfJson } from "../oracles/constructions.ts";

const ROUTES = [
  { to: "dfa" },
  { to: "dfa", method: "saturation" },
  { to: "nfa" },
  { to: "epsilon-nfa" },
  { to: "regex" },
  { to: "regex", method: "elimination" },
  { to: "grammar" },
  { to: "grammar", method: "left-linear" },
];

const anyAudience = fc.constantFrom(
  {},
  { locale: "de", conventions: { states: "Z", epsilon: "λ", union: "+" } },
);
const anyInput = fc.oneof(
  anyNfa({ maxSize: 4 }).map((nfa) => [toJson(nfa), languageOf(nfa, 4)]),
  anyRegex(2).map((regex) => [writeRegex(regex), matchesOf(regex, 4)]),
);

test.each(ROUTES)(
  "what is converted to $to ($method) can be typed back in, and has the same words",
  (route) =>
    fc.assert(
      fc.asyncProperty(anyInput, anyAudience, async ([input, words], audience) => {
        const { result } = await solve("convert", { input, alphabet: "ab", ...route }, audience);
        const typedBack = await solve(
          "convert",
          { input: result.text, to: "epsilon-nfa" },
          { depth: "result" },
        );
        expect(wordsOfJson(typedBack.result.automaton)).toEqual(words);
        if (result.automaton) expect(wordsOfJson(result.automaton)).toEqual(words);
      }),
      { numRuns: 25 },
    ),
);

test("the course's NFA has the subsets {q0}, {q0,q1}, {q1} and ∅, in this order", async () => {
  const { automaton } = (await solve("convert", { input: "example:subsets", to: "dfa" })).result;
  expect(automaton.states).toEqual(["{q0}", "{q0,q1}", "{q1}", "∅"]);
  expect(automaton.accepting).toEqual(["{q0,q1}", "{q1}"]);
  expect(automaton.transitions.map(([, , to]) => to).join(" ")).toBe(
    "{q0,q1} {q1} {q0,q1} {q0,q1} ∅ {q0,q1} ∅ ∅",
  );
});

test("Thompson's construction draws one stage for each operator, in the course's letters", async () => {
  const { reply, result } = await solve(
    "convert",
    { input: "(a|b)*abb", to: "epsilon-nfa" },
    { conventions: { states: "Z" } },
  );
  expect(reply.pages.flat().flatMap(({ title }) => title ?? [])).toEqual(["a|b", "(a|b)*", "(a|b)*abb"]);
  expect([result.automaton.start, result.automaton.accepting]).toEqual([["z0"], ["z10"]]);
});

test("saturation joins ε-moves to the arrows beside them, and lets the start accept ε", async () => {
  const { automaton } = (await solve("convert", { input: "example:epsilon-moves", to: "nfa" })).result;
  expect(automaton.accepting).toEqual(["q0", "q2"]);
  expect(
    automaton.transitions.filter(([from]) => from === "q0").map((move) => move.slice(1).join("")),
  ).toEqual("aq0 aq1 aq2 bq1 bq2 cq2".split(" "));
});

test("a grammar for identifiers becomes its nonterminals and one new accepting state", async () => {
  const { automaton } = (await solve("convert", { input: "example:identifiers", to: "nfa" })).result;
  expect([automaton.states, automaton.accepting]).toEqual([["Bezeichner", "Rest", "qf"], ["qf"]]);
  expect(automaton.transitions).toHaveLength(6);
});

test.each([
  ["example:even-even", "(00|11|(01|10)(00|11)*(01|10))*"],
  ["example:seven-states", "(a|ba)*bb(a|b)*"],
  ["0 1; ->p q p; q r p; *r r p", "(0|1)*00"],
  ["a b; ->p p q; *q p q", "(a|b)*b"],
  ["(a*b*)*|ε|aa*", "(a|b)*"],
  ["a; ->p p", "∅"],
])("%s gives the readable expression %s", async (input, text) => {
  expect((await solve("convert", { input, to: "regex" })).result.text).toBe(text);
});

test("the equations are written down and solved by Arden's rule", async () => {
  const { text } = await solve(
    "convert",
    { input: "example:contains-10", to: "regex" },
    { conventions: { union: "+" } },
  );
  for (const line of ["X₁ = 1X₁ + 0X₂", "X₂ = (0+1)X₂ + ε", "X₁ = 1*0(0+1)*", "L = 0*11*0(0+1)*"])
    expect(text).toContain(line);
});

test("where ε-rules are forbidden a grammar ends in terminals, and says that it lacks ε", async () => {
  const options = { input: "a; ->*p p", to: "grammar" };
  expect((await solve("convert", options)).result.text).toBe("S → aS | ε");
  const { result, notes } = await solve("convert", options, { conventions: { epsilonRules: false } });
  expect(result.text).toBe("S → aS | a");
  expect(notes.join()).toContain("lacks the word ε");
});

test("an expression's grammar is as small as its minimal DFA", async () => {
  expect((await solve("convert", { input: "(a|b)*b", to: "grammar" })).result.text).toBe(
    "S → aS | bA\nA → aS | bA | ε",
  );
});

test("a statechart flattens to a machine that can be run", async () => {
  const input =
    "stateDiagram-v2\n[*] --> Off\nOff --> On : up / beep\nOn --> Off : down\nstate On {\n[*] --> Idle\n}";
  const { text } = (await solve("convert", { input, to: "mealy" })).result;
  expect((await solve("run", { input: text, words: "up down up" })).result.words[0].output).toBe("beep beep");
});

test("a subset construction that blows up ends in a message at its limit", async () => {
  const { code, text } = await refusalOf("convert", { input: "(a|b)*a(a|b)^25", to: "dfa" });
  expect([code, text]).toEqual(["limit", expect.stringContaining("subset construction blows up")]);
});

test("an expression that blows up ends in a message at its limit", async () => {
  const rows = Array.from(
    { length: 61 },
    (_, n) => `q${n} ${[0, 1, 2].map((d) => `q${(3 * n + d) % 61}`).join(" ")}`,
  );
  const { code, text } = await refusalOf("convert", { input: `0 1 2\n->*${rows.join("\n")}`, to: "regex" });
  expect([code, text]).toEqual(["limit", expect.stringContaining("expression for this automaton blows up")]);
});

test.each([
  [{ input: "example:grammar-anbn", to: "dfa" }, "is not regular"],
  [{ input: "example:ticket-machine", to: "regex" }, "to:mealy"],
  [{ input: "ab", to: "dfa", method: "elimination" }, "to:regex"],
])("%j is refused with a way out", async (options, advice) => {
  expect((await refusalOf("convert", options)).text).toContain(advice);
});
