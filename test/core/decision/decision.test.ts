import fc from "fast-check";
import { expect, test } from "vitest";
import { shortestWordOf } from "../../../src/core/decision/emptiness.ts";
import { acceptingLoop, wordCount } from "../../../src/core/decision/finiteness.ts";
import { anyNfa, bruteAccepts } from "../../oracles/automata.ts";
import { languageOf } from "../../oracles/constructions.ts";

test("the shortest word of an NFA is the first that it accepts", () => {
  fc.assert(
    fc.property(anyNfa(), (nfa) => {
      expect(shortestWordOf(nfa)?.join("")).toBe(languageOf(nfa, 4)[0]);
    }),
    { numRuns: 300 },
  );
});

test("a language has a loop that pumps, or else as many words as are counted", () => {
  fc.assert(
    fc.property(anyNfa({ maxSize: 4 }), (nfa) => {
      const loop = acceptingLoop(nfa);
      if (!loop) {
        expect(wordCount(nfa)).toBe(BigInt(languageOf(nfa, 7).length));
        return;
      }
      expect(loop.v).not.toEqual([]);
      for (const i of [0, 1, 2, 3])
        expect(bruteAccepts(nfa, [loop.u, Array(i).fill(loop.v), loop.w].flat(2))).toBe(true);
    }),
    { numRuns: 300 },
  );
});
