import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as core from "../../src/library/index.ts";

const manual = readFileSync(new URL("../../docs/library.md", import.meta.url), "utf8");

test("the manual's example prints what the manual says", async () => {
  const [script, printed] = [...manual.matchAll(/```\w+\n(.*?)\n```/gs)].map(([, block]) => block);
  const body = script.replace(/^import (\{.*\}) from "nerode\/core";/, "const $1 = core;");
  const lines = [];
  await new Function("core", "console", `return (async () => {${body}})()`)(core, {
    log: (line) => lines.push(line),
  });
  expect(lines.join("\n")).toBe(printed);
});

test("the manual lists exactly the names that are exported", () => {
  const listed = [...manual.matchAll(/^\| `(?:await )?(\w+)\(/gm)].map(([, name]) => name);
  expect(Object.keys(core).sort()).toEqual(listed.sort());
});

test("bad text throws a whole sentence with its place, and a blow-up names its limit", async () => {
  await expect(core.read("a b\n->q0 q0 q1\n*q1 qO q1")).rejects.toMatchObject({
    name: "SyntaxError",
    message: expect.stringMatching(/qO.*q0/),
    line: 3,
    column: 5,
  });
  const { automaton } = await core.read("(a|b)*a(a|b)^20");
  expect(() => core.accepts(automaton, "(ab")).toThrow(SyntaxError);
  expect(() => core.minimize(automaton)).toThrow(expect.objectContaining({ name: "LimitError" }));
});
