import { expect, test } from "vitest";
import { FORMATS } from "../../src/notation/formats.ts";
import { writeRegex } from "../../src/notation/regex/write.ts";
import { readWord } from "../../src/notation/word.ts";
import { solve } from "../harness/solve.ts";
import { wordsUpTo } from "../oracles/automata.ts";
import { read } from "../oracles/notation.ts";
import { EXAMPLES, MANUAL, pairsUnder } from "./manual.ts";

const run = async (input, words) =>
  (await solve("run", { input, words: words.join(",") }, { depth: "result" })).result.words;

test.each(EXAMPLES)("the manual's example $text is $claim", async ({ text, claim }) => {
  const [word, output] = claim.split("→");
  if (output) expect((await run(text, [word]))[0].output).toBe(output);
  else if (claim.startsWith("type="))
    expect(`type=${(await solve("grammar classify", { input: text })).result.type}`).toBe(claim);
  else {
    const words = wordsUpTo(["a", "b"], 4).map((symbols) => symbols.join(""));
    const accepted = (await run(text, words)).filter((one) => one.accepted).map((one) => one.word);
    expect(accepted).toEqual(words.filter((one) => new RegExp(`^(?:${claim})$`).test(one)));
  }
});

test.each(pairsUnder("typed"))("the manual's expression %s is %s", async (typed, meant) => {
  expect(writeRegex((await read(typed)).input.regex)).toBe(meant);
});

test.each(pairsUnder("word"))("the manual's word %s is %s", (typed, meant) => {
  expect(readWord(typed, ["a", "b"]).join("")).toBe(meant);
});

test("the manual names a prefix for every format, and only prefixes that exist", () => {
  const named = /begin with a prefix:([^.]*)/.exec(MANUAL)[1].match(/\w+(?=:`)/g);
  expect(FORMATS.filter(({ prefixes }) => !prefixes.some((prefix) => named.includes(prefix)))).toEqual([]);
  expect(named.filter((prefix) => !FORMATS.some(({ prefixes }) => prefixes.includes(prefix)))).toEqual([]);
});
