import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runMachine } from "../../src/core/machines/run.ts";
import { eventsOf } from "../../src/core/statecharts/chart.ts";
import { chartDiagram } from "../../src/explain/statecharts/diagram.ts";
import { readSource } from "../../src/notation/read.ts";
import { compose } from "../../src/render/compose.ts";
import { Voice } from "../../src/reply/voice.ts";
import { attempt, refusalOf, solve } from "../harness/solve.ts";
import { anyHierarchy, asMermaid, bruteActions, EVENTS } from "../oracles/statecharts.ts";

const chart = (...lines) => ["stateDiagram-v2", ...lines].join("\n");
const read = async (text) => (await readSource({ text, option: "input" })).input;
const ran = async (input, words) => (await solve("run", { input, words })).result.words[0];
const anyRun = fc.array(fc.record({ event: fc.constantFrom(...EVENTS), holds: fc.boolean() }), {
  minLength: 6,
  maxLength: 14,
});

const KEYBOARD = `@startuml
[*] --> Active
state Active {
  [*] -> NumOff
  NumOff --> NumOn : num / n
  NumOn --> [*] : all / x
  ||
  [*] -> CapsOff
  CapsOff --> [*] : all [in NumOn] / y
}
Active --> Done : / z
Done --> [*]
@enduml`;
const LOCK = chart(
  "[*] --> Idle",
  "state check <<choice>>",
  "Idle --> check : pin / n++",
  "check --> Idle : [else]",
  "check --> Open : if correct",
  "check --> Locked : [n >= 3] / alarm",
  "Open --> Idle : close / n := 0",
);

test("a run and the flattened machine both put out what UML's rules say", async () => {
  const agrees = fc.asyncProperty(anyHierarchy, anyRun, async (hierarchy, anyEvents) => {
    const input = asMermaid(hierarchy);
    const events = eventsOf((await read(input)).chart);
    const run = anyEvents.filter(({ event }) => events.includes(event));
    const expected = bruteActions(hierarchy, run);
    const symbols = run.map(({ event, holds }) => `${event}[${holds ? "" : "!"}g]`);
    expect((await ran(input, symbols.join(" ") || "ε")).output, input).toBe(expected.flat().join(" "));

    const { machine } = await read((await solve("convert", { input, to: "mealy" })).result.text);
    const word = symbols.map((symbol) => (machine.alphabet.includes(symbol) ? symbol : symbol[0]));
    expect(runMachine(machine, word).moves.map(({ output }) => output)).toEqual(
      expected.slice(1).map((step) => step.join("+")),
    );
  });
  await fc.assert(agrees, { numRuns: 30 });
});

test("every state is drawn inside its parent and apart from all others", async () => {
  const nests = fc.asyncProperty(anyHierarchy, async (hierarchy) => {
    const { shapes } = compose(chartDiagram((await read(asMermaid(hierarchy))).chart, new Voice()));
    const holds = (box, { x, y }) =>
      box.x < x && x < box.x + box.width && box.y < y && y < box.y + box.height;
    const boxes = shapes.filter(({ kind }) => kind === "box");
    const around = (state) =>
      boxes.filter((box) =>
        holds(
          box,
          shapes.find(({ text }) => text === `entry / in${state}`),
        ),
      );
    for (const [state, parent] of hierarchy.parents.entries()) {
      expect(around(state).slice(0, -1)).toEqual(parent < 0 ? [] : around(parent));
    }
  });
  await fc.assert(nests, { numRuns: 10 });
});

test.each([
  [["A --> B : a / x"], "mealy", "a Mealy machine"],
  [["A --> B : a", "B : do / print(x)"], "moore", "a Moore machine"],
  [["A --> B : a / x", "B : do / y"], "both", "both Mealy and Moore"],
  [["A --> B : a [g] / x"], "mealy", "but with guards"],
  [["A --> B : a [g]"], "neither", "neither Mealy nor Moore"],
])("%j is of the style %s", async (lines, style, words) => {
  const { result, verdict } = await solve("show", { input: chart("[*] --> A", ...lines) });
  expect(result).toEqual({ kind: "statechart", style });
  expect(verdict).toContain(words);
});

test("regions step together, and their state finishes when all have", async () => {
  expect(await ran(KEYBOARD, "all num")).toEqual({ word: "all num", accepted: false, output: "n" });
  expect(await ran(KEYBOARD, "num all")).toEqual({ word: "num all", accepted: true, output: "n x y z" });
  expect(
    (
      await solve("equiv", {
        a: (await solve("convert", { input: KEYBOARD, to: "dfa" })).result.text,
        b: "all num; ->p p q; q r q; *r r r",
      })
    ).result.equivalent,
  ).toBe(true);
});

test("deep history returns to the innermost state, and shallow history to its parent's start", async () => {
  const resuming = (history) =>
    chart(
      "[*] --> On",
      "state On {",
      "state A {",
      "[*] --> A1",
      "A1 --> A2 : go",
      "}",
      "}",
      "A1 : do / one",
      "A2 : do / two",
      "On --> Off : off",
      `Off --> On[${history}] : on`,
    );
  expect((await ran(resuming("H*"), "go off on")).output).toBe("one two two");
  expect((await ran(resuming("H"), "go off on")).output).toBe("one two one");
});

test("variables count, `else` comes last, and a predicate that is not given is false with a note", async () => {
  expect((await ran(LOCK, "pin pin[correct] close pin pin")).output).toBe("");
  const { result, notes } = await solve("run", { input: LOCK, words: "pin^3" });
  expect(result.words[0].output).toBe("alarm");
  expect(notes.join()).toContain("pin[correct]");
});

test.each([
  ["x > 3", "x=4", true],
  ["x <= 3", "x>3", false],
  ["1 < x < 3", "x=3", false],
  ["x + 0.1 * 2 = 0.3", "x=0.1", true],
  ["nicht leer und (a || b)", "b", true],
  ["not x == 1 or y", "x=1, !y", false],
  ["Betrag reicht", "Betrag reicht", true],
  ["process.exit(1)", "other", false],
  ["Betrag ≥ 2€", "Betrag=2", true],
  ["key == 'a'", "key == 'a'", true],
  ["constructor", "other", false],
])("the guard [%s] given [%s] is %s", async (guard, facts, truth) => {
  const input = chart("[*] --> A", `A --> [*] : go [${guard}]`);
  expect((await ran(input, `go[${facts}]`)).accepted).toBe(truth);
});

test("an internal transition leaves no state, and a loop does", async () => {
  const input = chart("[*] --> A", "A : entry / in", "A : tick tock / t", "A --> A : again");
  expect((await ran(input, "tick tock again")).output).toBe("in t in");
});

test("a chart with activities alone flattens to a Moore machine", async () => {
  const input = chart(
    "[*] --> Red",
    "Red --> Go : t",
    "Go --> Red : stop",
    "state Go",
    "{",
    "Green --> Amber : t",
    "}",
    "Red : do / r",
    "Green : do / g",
    "Amber : do / y",
  );
  const { automaton } = (await solve("convert", { input, to: "moore" })).result;
  expect(automaton).toMatchObject({ states: ["Red", "Green", "Amber"], outputs: ["r", "g", "y"] });
});

test.each([
  [["A --> B : go [x >] / y"], "cannot read this guard", 3],
  [["A --> B : go [x / y"], "does not end with", 3],
  [["A --> B : go [in(C)]"], "No state is named", 3],
  [["state A {", "B --> C : go"], "never closed", 3],
  [["state A {", "[*] --> B", "--", "[*] --> B", "}"], "already belongs", 6],
  [["state A {", "[*] --> B", "--", "[*] --> C", "}", "B --> C : go"], "parallel region", 8],
  [["state F <<fork>>"], "do not run", 3],
])("%j is refused with its cause and line", async (lines, cause, line) => {
  const { text, place } = await refusalOf("show", { input: chart("[*] --> A", ...lines) });
  expect(text).toContain(cause);
  expect(place.line).toBe(line);
});

test("a chart that never rests, an unknown event and an unbounded counter are each refused", async () => {
  for (const start of ["A", "Z"]) {
    const input = chart(`[*] --> ${start}`, "Z --> A : go", "A --> B : / x", "B --> A");
    expect((await refusalOf("run", { input, words: "go" })).text).toContain("does not come to rest");
  }
  expect((await refusalOf("run", { input: LOCK, words: "pin cloze" })).text).toMatch(/cloze.*close/s);
  const counter = chart("[*] --> A", "A --> A : tick / n += 1");
  expect((await refusalOf("convert", { input: counter, to: "dfa" })).code).toBe("limit");
});

test("a damaged chart is drawn and flattened or else refused, and never crashes", async () => {
  const lines = [
    ...KEYBOARD.split("\n").slice(1),
    ...LOCK.split("\n").slice(1),
    "[H] --> Idle",
    "Open --> Active[H*] : go",
    "Idle --> [H]",
    "--",
    "state Open {",
    "}",
  ];
  const survives = fc.asyncProperty(fc.shuffledSubarray(lines, { maxLength: 9 }), async (some) => {
    const open = some.join("").split("{").length - some.join("").split("}").length;
    const input = chart(...some, ...Array(Math.max(0, open)).fill("}"));
    for (const outcome of [
      await attempt("convert", { input, to: "mealy" }),
      await attempt("show", { input }, { depth: "first-page" }),
    ]) {
      expect(outcome.code, `${input}\n${outcome.trace}`).not.toBe("internal");
    }
  });
  await fc.assert(survives, { numRuns: 25 });
});

test("the manual's chart does what the manual says", async () => {
  const manual = readFileSync(new URL("../../docs/statecharts.md", import.meta.url), "utf8");
  const [, words, output] = /`([^`]+)` puts out `([^`]+)`/.exec(manual);
  expect((await ran(manual.split("```")[1], words)).output).toBe(output);
});

test("a chart as text keeps its nesting", async () => {
  const { text } = await solve("show", { input: KEYBOARD });
  expect(text).toMatch(/^Active > \(2\) > CapsOff +all \[in\sNumOn\] \/\sy +→ Active > \(2\) > ◉$/m);
});

test("each parallel region does what it would do alone", async () => {
  const agrees = fc.asyncProperty(anyHierarchy, anyHierarchy, anyRun, async (left, right, run) => {
    const body = (hierarchy) => asMermaid(hierarchy).replace("stateDiagram-v2\n", "");
    const renamed = body(right).replace(/\b(?:S|in|out|t)\d+/g, "R$&");
    const input = chart(
      "[*] --> Both",
      "state Both {",
      body(left),
      "--",
      renamed,
      "}",
      "Never --> Never : a, b, c",
    );
    const { output } = await ran(
      input,
      run.map(({ event, holds }) => `${event}[${holds ? "" : "!"}g]`).join(" "),
    );
    const actions = output.split(" ");
    expect(
      actions.filter((action) => action[0] !== "R"),
      input,
    ).toEqual(bruteActions(left, run).flat());
    expect(actions.flatMap((action) => (action[0] === "R" ? action.slice(1) : []))).toEqual(
      bruteActions(right, run).flat(),
    );
  });
  await fc.assert(agrees, { numRuns: 15 });
});

test("a label may list several events with their actions", async () => {
  const input = chart("[*] --> A", "A --> A : a/x; b/y", "A --> B : c / z; w");
  expect((await ran(input, "b a c")).output).toBe("y x z w");
});
