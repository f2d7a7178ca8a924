import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { toDfa } from "../../src/core/automata/determinize.ts";
import { firstWords } from "../../src/core/automata/words.ts";
import { minimize } from "../../src/core/minimization/minimize.ts";
import { decodeFile } from "../../src/notation/decode.ts";
import { readSource } from "../../src/notation/read.ts";

const folder = new URL("../../../shared/jflap/", import.meta.url);
const cases = JSON.parse(readFileSync(new URL("expected.json", folder), "utf8"));
const read = (file) => readSource(decodeFile(file, readFileSync(new URL(file, folder)), "file"));
const having = (key) => cases.filter((entry) => key in entry);

test.each(having("firstWords"))("$file is read as its language", async (expected) => {
  const { input, notes } = await read(expected.file);
  const minimal = minimize(toDfa(input.nfa));
  expect(minimal.alphabet.join("")).toBe(expected.alphabet);
  expect(minimal.size).toBe(expected.minimalCompleteStates);
  const short = firstWords(minimal, 5).filter((word) => word.length <= 6);
  expect(short.map((word) => word.join(""))).toEqual(expected.firstWords);
  expect(notes.some(({ message }) => message.en.includes("JFLAP itself"))).toBe(expected.note ?? false);
});

test.each(having("refuse"))("$file is refused as a $refuse", async ({ file, refuse }) => {
  await expect(read(file)).rejects.toThrow(refuse === "pda" ? "pushdown automaton" : "Turing machine");
});

test.each(having("open"))("$file is read with a note on its labels", async ({ file }) => {
  const { notes } = await read(file);
  expect(notes.map(({ message }) => message.en).join()).toMatch(
    /regular expressions|one letter after another/,
  );
});
