import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { statesOf } from "../../src/core/automata/nfa.ts";
import { runMachine } from "../../src/core/machines/run.ts";
import { readSource } from "../../src/notation/read.ts";
import { Voice } from "../../src/reply/voice.ts";
import { exported } from "../../src/solve/export.ts";
import { hasLatex, latexErrors } from "../harness/latex.ts";
import { refusalOf, solve } from "../harness/solve.ts";
import { anyDfa, anyNfa, bruteAccepts, wordsUpTo } from "../oracles/automata.ts";

const NAMES = [
  "q0",
  "q_0",
  "q₀",
  "{q0,q1}",
  "(p,q)",
  "[x]",
  "∅",
  "⊥",
  "WK-HZ",
  "Tür zu",
  "start",
  "node",
  "state",
  "end",
  "0",
].concat([
  "a/b",
  "p'",
  '"',
  "\\",
  "\\N",
  "<b>",
  "&amp;",
  "#35;",
  "%%",
  "$x$",
  "}",
  "{",
  "]",
  "a;b",
  "-->",
  "[*]",
  "```",
  "漢",
  "a:b",
  "=1",
  "*",
  "ε",
  "x\ny",
]);
const SYMBOLS = [
  "a",
  "b",
  "0",
  "coin",
  "start",
  "final",
  "ab",
  ",",
  "/",
  "|",
  "+",
  "-",
  "*",
  "#",
  "%",
  "&",
  "$",
  "_",
  "\\",
  "'",
  '"',
  ";",
  ":",
].concat([
  "{",
  "}",
  "[",
  "]",
  "(",
  "<",
  ">",
  "~",
  "^",
  " ",
  "λ",
  "Σ",
  "α",
  "ä",
  "€",
  "²",
  "漢",
  "a-z",
  "or",
  "→",
  "`",
]);
const some = (pool, count) => fc.shuffledSubarray(pool, { minLength: count, maxLength: count });
const awkward = (anyOf) =>
  fc.tuple(some(SYMBOLS, 2), some(NAMES, 4)).chain(([symbols, names]) =>
    anyOf({ maxSize: 4, alphabet: symbols.sort() }).map((automaton) => ({
      ...automaton,
      nameOf: (state) => names[state],
    })),
  );
const desk = { voice: new Voice(), note() {} };

async function readBack(automaton, format) {
  const text = await exported(automaton, format, desk);
  const reading = await readSource({ text, option: "input" }).catch((error) =>
    expect.fail(`${error.message}\n${text}`),
  );
  return { ...reading.input, text };
}

describe.each(["table", "json", "csv", "jflap", "dot", "tikz", "mermaid"])("%s", (format) => {
  test("reads back as the same language, whatever the names and symbols", async () => {
    const keepsLanguage = fc.asyncProperty(awkward(anyNfa), async (given) => {
      const { nfa, text } = await readBack(given, format);
      const accepted = (automaton) =>
        wordsUpTo(given.alphabet, 4).filter((word) => bruteAccepts(automaton, word));
      expect(nfa, text).toBeDefined();
      expect(accepted(nfa), text).toEqual(accepted(given));
      expect(given.alphabet, text).toEqual(expect.arrayContaining([...nfa.alphabet]));
    });
    await fc.assert(keepsLanguage, { numRuns: 25, endOnFailure: true });
  });

  test.each(["mealy", "moore"])("reads back as the same %s machine", async (kind) => {
    const keepsOutputs = fc.asyncProperty(
      awkward(anyDfa),
      some(["", ...SYMBOLS], 8),
      async (dfa, outputs) => {
        const given = { ...dfa, kind, outputs: outputs.slice(0, kind === "moore" ? dfa.size : 2 * dfa.size) };
        const { machine, text } = await readBack(given, format);
        expect(machine, text).toMatchObject({ kind, size: statesOf(given).length });
        for (const word of wordsUpTo(given.alphabet, 3)) {
          expect(runMachine(machine, word).output, text).toEqual(runMachine(given, word).output);
        }
      },
    );
    await fc.assert(keepsOutputs, { numRuns: 10, endOnFailure: true });
  });
});

test.skipIf(!hasLatex)("TikZ compiles, whatever the names and symbols", async () => {
  const transitions = SYMBOLS.map((symbol, index) => [
    NAMES[index % NAMES.length],
    symbol,
    NAMES[(index + 1) % NAMES.length],
  ]);
  const input = JSON.stringify({
    alphabet: SYMBOLS,
    states: NAMES,
    start: ["q0"],
    accepting: ["∅"],
    transitions: [...transitions, ["⊥", "", "⊥"]],
  });
  const { result } = await solve("export", { input, format: "tikz" });
  expect(latexErrors(result.text)).toEqual([]);
});

test("a JFLAP file has its states apart and within the window", async () => {
  const { result } = await solve("export", { input: "example:seven-states", format: "jflap" });
  const points = [...result.text.matchAll(/<x>(.*)<\/x>\s*<y>(.*)<\/y>/g)].map(([, x, y]) => [
    Number(x),
    Number(y),
  ]);
  const gaps = points.flatMap(([x, y], i) => points.slice(0, i).map(([u, v]) => Math.hypot(x - u, y - v)));
  expect(points).toHaveLength(7);
  expect(Math.min(...gaps)).toBeGreaterThan(100);
  expect(points.flat().filter((value) => value < 50 || value > 900)).toEqual([]);
});

test("what a format cannot hold is named in a note", async () => {
  const { notes } = await solve("export", { input: "coin x; ->p q -; ->*q q -", format: "jflap" });
  expect(notes.join("\n")).toMatch(/without a transition: x.*one start state.*coin one letter/s);
});

test("an automaton that is too big to draw is still exported, but not as SVG", async () => {
  const input = "(ab)^30";
  expect((await solve("export", { input, format: "jflap" })).notes.join()).toContain("grid");
  expect(await refusalOf("export", { input, format: "svg" })).toMatchObject({ code: "limit" });
});
