import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { solve } from "../harness/solve.ts";

const ROWS = [...readFileSync("docs/pumping.md", "utf8").matchAll(/^\| `(.*?)` +\| `(\w+)` +\| `(\w+)` /gm)];

test("the manual's languages have and lack the words that it says", async () => {
  expect(ROWS.length).toBeGreaterThan(10);
  for (const [, language, member, other] of ROWS) {
    const { result } = await solve("run", {
      input: language.replaceAll("\\|", "|"),
      words: `${member}, ${other}`,
    });
    expect(
      result.words.map(({ accepted }) => accepted),
      language,
    ).toEqual([true, false]);
  }
});
