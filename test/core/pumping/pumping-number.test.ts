import fc from "fast-check";
import { expect, test } from "vitest";
import { toDfa } from "../../../src/core/automata/determinize.ts";
import { LimitError } from "../../../src/core/limits.ts";
import { minimize } from "../../../src/core/minimization/minimize.ts";
import {
  minimalPumpingNumber,
  pumpingNumberByStates,
  unpumpableWord,
} from "../../../src/core/pumping/pumping-number.ts";
import { Voice } from "../../../src/reply/voice.ts";
import { readRegular } from "../../../src/solve/regular.ts";
import { anyDfa, wordsUpTo } from "../../oracles/automata.ts";
import { bruteWins, memberOf } from "../../oracles/pumping.ts";

const WORDS = wordsUpTo(["a", "b"], 8).map((word) => word.join(""));

test("the unpumpable word is the shortest one that brute force finds", () => {
  fc.assert(
    fc.property(anyDfa({ maxSize: 6 }).map(minimize), fc.integer({ min: 1, max: 5 }), (dfa, n) => {
      const wins = (word) => bruteWins(memberOf(dfa), word, n, dfa.size);
      const found = unpumpableWord(dfa, n)?.join("");
      if (found !== undefined) expect(wins(found)).toBe(true);
      expect(WORDS.find(wins)).toBe(found?.length <= 8 ? found : undefined);
    }),
    { numRuns: 300 },
  );
});

test("the number of states other than the trap is a pumping number", () => {
  fc.assert(
    fc.property(anyDfa().map(minimize), (dfa) => {
      expect(minimalPumpingNumber(dfa)).toBeLessThanOrEqual(pumpingNumberByStates(dfa));
    }),
  );
});

test.each([
  ["0001*", 4],
  ["0*1*", 1],
  ["001|0*1*", 1],
  ["(01)*", 2],
  ["1*01*01*", 3],
  ["10(11*0)*0", 4],
  ["1011", 5],
  ["(0|1)*1(0|1)(0|1)", 4],
])("the minimal pumping number of %s is %i", async (text, n) => {
  const nfa = await readRegular({ text, option: "input" }, { voice: new Voice(), note() {} });
  expect(minimalPumpingNumber(minimize(toDfa(nfa)))).toBe(n);
});

test("on a large DFA the search ends at its limit", () => {
  const size = 211;
  const next = Int32Array.from(
    { length: 2 * size },
    (_, cell) => (cell % 2 ? 2 * (cell >> 1) : (cell >> 1) + 1) % size,
  );
  const accepting = Uint8Array.from({ length: size }, (_, state) => Number(state === 5));
  const dfa = { alphabet: ["a", "b"], size, start: 1, next, accepting, nameOf: String };
  expect(() => minimalPumpingNumber(dfa)).toThrow(LimitError);
});
