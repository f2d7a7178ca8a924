import fc from "fast-check";
import { expect, test } from "vitest";
import { asNfa, stateAfter } from "../../src/core/automata/dfa.ts";
import { writeTable } from "../../src/notation/table/write.ts";
import { chainTable } from "../harness/chain.ts";
import { picturesOf, textsOf } from "../harness/pictures.ts";
import { refusalOf, solve } from "../harness/solve.ts";
import { anyDfa, wordsUpTo } from "../oracles/automata.ts";
import { acceptedUpTo } from "../oracles/equivalence.ts";

const input = "(0|1)*00";

test("the words that end in 00 have the classes [ε], [0] and [00], each with an expression", async () => {
  const { result, reply, text } = await solve("classes", { input });
  expect(result).toEqual({ index: 3, representatives: ["", "0", "00"] });
  const [canonical, suffixes] = picturesOf(reply);
  expect(canonical.nodes.map(({ label }) => label)).toEqual(["[ε]", "[0]", "[00]"]);
  expect(textsOf(suffixes)).toEqual(["[ε]", "0 [0]", "ε ε [00]"]);
  const expressions = [...text.matchAll(/^\[.+\] = ([^,\n]+)/gm)].map(([, regex]) => regex);
  for (const [index, b] of ["ε|(0|1)*1", "0|(0|1)*10", input].entries()) {
    expect((await solve("equiv", { a: expressions[index], b })).result.equivalent).toBe(true);
  }
});

test("given words are sorted into their classes, with a suffix between each two", async () => {
  const { result, text } = await solve("classes", { input, words: "1, 10, 01, 100" });
  expect(result.groups).toEqual([["1", "01"], ["10"], ["100"]]);
  expect(text).toContain("The suffix 0 separates 1 from 10: 100 ∈ L, but 10 ∉ L.");
});

test("a word outside Σ has no class", async () => {
  const { option, text } = await refusalOf("classes", { input, words: "0, 012" });
  expect(option).toBe("words");
  expect(text).toContain("012 has the symbol 2");
});

test("the representatives are the first words with each set of accepted suffixes", async () => {
  await fc.assert(
    fc.asyncProperty(anyDfa({ maxSize: 5 }), async (dfa) => {
      const words = wordsUpTo(dfa.alphabet, dfa.size);
      const futures = words.map((word) => JSON.stringify(acceptedUpTo(dfa, stateAfter(dfa, word), dfa.size)));
      const firsts = words
        .filter((_, at) => futures.indexOf(futures[at]) === at)
        .map((word) => word.join(""));
      const { result } = await solve("classes", { input: writeTable(asNfa(dfa)) });
      expect(result).toEqual({ index: firsts.length, representatives: firsts });
    }),
    { numRuns: 40 },
  );
});

test("a long chain gets its index, and is told that representatives are left out", async () => {
  const { result, notes } = await solve("classes", { input: chainTable(3_000) });
  expect(result.index).toBe(3_000);
  expect(notes.at(-1)).toContain(`first ${result.representatives.length} representatives`);
});
