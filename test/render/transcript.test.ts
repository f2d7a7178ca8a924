import { expect, test } from "vitest";
import { transcribe } from "../../src/render/transcript.ts";
import { MATH_COMMANDS } from "../../src/reply/tex.ts";
import { hasLatex, latexErrors } from "../harness/latex.ts";

const replyOf = (...blocks) => ({ verdict: [{ text: "Done" }], pages: blocks.map((block) => [block]) });
const staircase = {
  type: "table",
  alt: "",
  rows: [
    [
      { text: "q1", heading: true },
      { text: "1", subscript: "b" },
    ],
    [{ text: "a|b", heading: true }, { text: "×" }, { text: "*" }],
  ],
};

test("a diagram is written as its transition table", () => {
  const nodes = [
    { label: "p", start: true },
    { label: "q", accepting: true },
  ];
  const edges = [
    [0, 0, "a"],
    [0, 1, "a"],
    [1, 1, "b"],
  ].map(([from, to, label]) => ({ from, to, label }));
  expect(transcribe(replyOf({ type: "diagram", alt: "", nodes, edges }), "text")).toBe(
    "Done\n\nδ   a       b\n→p  {p, q}  -\n*q  -       q\n",
  );
});

test("a staircase becomes a Markdown table whose cells stay text", () => {
  expect(transcribe(replyOf(staircase), "markdown").split("\n").slice(2, 6)).toEqual([
    "|      |      |     |",
    "| ---- | ---- | --- |",
    "| q1   | 1\\_b |     |",
    "| a\\|b | ×    | \\*  |",
  ]);
});

test("a listing cannot end its own fence", () => {
  expect(transcribe(replyOf({ type: "code", text: "```\nx" }), "markdown")).toContain("````\n```\nx\n````");
});

test.skipIf(!hasLatex)("the LaTeX transcript compiles, whatever its text", () => {
  const text = `\\end{document} $_^%&#~{ [x] "ä" „ß“ aⁿbᵏ⁺¹ K₀ 漢😀\n\n${[...MATH_COMMANDS.keys()].join("")}`;
  const table = {
    type: "table",
    alt: "",
    title: text,
    rows: [[{ text }], [{ text: "[1]" }], [{ text: "*" }]],
  };
  const prose = { type: "text", text: [{ text }, { text, style: "code" }, { text, style: "strong" }] };
  const document = transcribe(replyOf(prose, { type: "code", text }, table, staircase), "latex");
  expect(document.match(/\\end\{document\}/g)).toHaveLength(1);
  expect(latexErrors(document)).toEqual([]);
});
