import fc from "fast-check";
import { expect, test } from "vitest";
import { statesOf, successors } from "../../src/core/automata/nfa.ts";
import { toJson } from "../../src/notation/json.ts";
import { Refusal } from "../../src/reply/refusal.ts";
import { anyNfa } from "../oracles/automata.ts";
import { read } from "../oracles/notation.ts";

const runs = { numRuns: Number(process.env.RUNS ?? 200) };
const oneOf = fc.constantFrom;
const NAMES = [
  "q0 q1 q2 q3",
  "S A B F",
  "0 1 2 3",
  "1 2 3 4",
  "a b c d",
  "p q r s",
  "start gerade müde ende",
];
const ALPHABETS = ["a", "a b", "0 1", "a b c", "x y", "coin push"];

const automata = fc.tuple(oneOf(...NAMES), oneOf(...ALPHABETS)).chain(([names, alphabet]) =>
  anyNfa({ alphabet: alphabet.split(" "), maxSize: 4, epsilon: false }).map((nfa) => ({
    ...nfa,
    nameOf: (state) => names.split(" ")[state],
  })),
);

/** The choices that people make independently of each other. */
const styles = fc.record({
  title: oneOf("", "", "Aufgabe 2b\n", "My automaton:\n\n", "DFA\n"),
  corner: oneOf("", "", "δ", "State", "Zustand", "Q\\Σ"),
  separator: oneOf(" ", "   ", "\t", " | ", ";", ",", ", "),
  lineEnd: oneOf("\n", "\r\n", "\n\n", "; "),
  start: oneOf("->", "→ ", ">", undefined),
  accepting: oneOf("*", "* ", undefined),
  nothing: oneOf("-", "∅", "{}", ""),
  braces: fc.boolean(),
  comma: oneOf(",", ", "),
});

function cellsOf(nfa, { corner, separator, lineEnd, start, accepting, nothing, braces, comma }) {
  const isSpaced = separator.trim() === "" && (separator !== "\t" || lineEnd === "; ");
  const cell = (targets) => {
    const names = [...targets].map((state) => nfa.nameOf(state)).join(comma);
    if (targets.length === 0) return nothing || (isSpaced ? "-" : "");
    return braces || (targets.length > 1 && separator.includes(",")) ? `{${names}}` : names;
  };
  const marks = (state) =>
    (nfa.starts.includes(state) ? (start ?? "") : "") + (nfa.accepting[state] ? (accepting ?? "") : "");
  return [
    [corner, ...nfa.alphabet],
    ...statesOf(nfa).map((state) => [
      marks(state) + nfa.nameOf(state),
      ...nfa.alphabet.map((_, symbol) => cell(successors(nfa, state, symbol))),
    ]),
  ];
}

function textOf(nfa, cells, { title, separator, lineEnd, start, accepting }) {
  const { start: starts, accepting: finals } = toJson(nfa);
  const declarations = [
    start ? [] : `start: ${starts.join(", ")}`,
    accepting ? [] : `F = {${finals}}`,
  ].flat();
  return (
    title +
    [...cells.map((row) => row.join(separator)), ...declarations].join(separator === ";" ? "\n" : lineEnd)
  );
}

test("a table is read as the same automaton in any mix of styles", async () => {
  await fc.assert(
    fc.asyncProperty(automata, styles, fc.context(), async (nfa, style, context) => {
      const text = textOf(nfa, cellsOf(nfa, style), style);
      context.log(text);
      expect(toJson((await read(text)).input.nfa)).toEqual(toJson(nfa));
    }),
    runs,
  );
});

test("a table that has lost a cell is never read in silence", async () => {
  await fc.assert(
    fc.asyncProperty(automata, styles, fc.nat(), fc.context(), async (nfa, style, row, context) => {
      // A lone row has no other to disagree with.
      fc.pre(nfa.size > 1);
      const cells = cellsOf(nfa, { ...style, nothing: "-" });
      cells[1 + (row % nfa.size)].pop();
      const text = textOf(nfa, cells, style);
      context.log(text);
      const outcome = await read(text).catch((error) => error);
      expect(outcome instanceof Refusal || outcome.notes.length > 0).toBe(true);
    }),
    runs,
  );
});
