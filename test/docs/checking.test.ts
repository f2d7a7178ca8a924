import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { solve } from "../harness/solve.ts";

const page = readFileSync(new URL("../../docs/checking.md", import.meta.url), "utf8");
const sharedInput = /With the input `(.+)`:/.exec(page)[1];
const examples = page
  .split("\n")
  .filter((line) => line.startsWith("| `"))
  .map((line) => {
    const [task, ...texts] = [...line.matchAll(/`([^`]+)`/g)].map(([, text]) => text);
    const [input = sharedInput, b] = texts.slice(0, -1);
    return { task, input, b, answer: texts.at(-1) };
  });

test("the page has examples for the tasks", () => {
  expect(new Set(examples.map(({ task }) => task)).size).toBe(9);
});

test.each(examples)("the page's answer $answer to $task is right", async (options) => {
  expect((await solve("check", options)).result).toEqual({ correct: true, score: 1, mistakes: 0 });
});
