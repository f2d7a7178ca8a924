import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { disagreements, mistakeIn, read } from "../oracles/notation.ts";

const cases = JSON.parse(readFileSync("../shared/cases/typed.json", "utf8"));

test.each(cases.filter((one) => one.matches))(
  "$name is read as the right language",
  async ({ input, alphabet, matches }) => {
    expect(disagreements((await read(input)).input, alphabet, matches, 6)).toEqual([]);
  },
);

test.each(cases.filter((one) => one.errorNames))(
  "$name is refused by name",
  async ({ input, errorNames }) => {
    for (const locale of ["en", "de"]) {
      const { reason, marked } = await mistakeIn(input, locale);
      expect(marked).toBe(errorNames);
      expect(reason.split(/\W+/)).toContain(errorNames);
    }
  },
);
