import fc from "fast-check";
import { expect, test } from "vitest";
import { compare, compareDfas } from "../../../src/core/automata/compare.ts";
import { accepts, asNfa, stateAfter } from "../../../src/core/automata/dfa.ts";
import { statesOf } from "../../../src/core/automata/nfa.ts";
import { productive, reachable } from "../../../src/core/automata/reachable.ts";
import { separatingWord } from "../../../src/core/automata/separate.ts";
import { shortestAccepted, shortestWords } from "../../../src/core/automata/shortest.ts";
import { acceptedWords, countsByLength, firstWords } from "../../../src/core/automata/words.ts";
import { anyDfa, anyNfa, bruteAccepts, wordsUpTo } from "../../oracles/automata.ts";
import { acceptedUpTo } from "../../oracles/equivalence.ts";

const words = wordsUpTo(["a", "b"], 8);
const first = (holds) => words.find(holds) ?? null;

test("a state is reachable and productive when some word shows it, and the first such word is found", () => {
  fc.assert(
    fc.property(anyDfa(), (dfa) => {
      for (const state of statesOf(dfa)) {
        const into = first((word) => stateAfter(dfa, word) === state);
        const onwards = first((word) => dfa.accepting[stateAfter(dfa, word, state)]);
        expect(shortestWords(dfa).wordTo(state)).toEqual(into);
        expect(shortestAccepted(dfa, state)).toEqual(onwards);
        expect(reachable(asNfa(dfa))[state]).toBe(into ? 1 : 0);
        expect(productive(asNfa(dfa))[state]).toBe(onwards ? 1 : 0);
      }
    }),
  );
});

test("the separating word is the first on which two states disagree", () => {
  fc.assert(
    fc.property(anyDfa({ maxSize: 9 }), fc.nat(), fc.nat(), (dfa, left, right) => {
      const [p, q] = [left % dfa.size, right % dfa.size];
      const acceptedFrom = (state, word) => dfa.accepting[stateAfter(dfa, word, state)];
      expect(separatingWord(dfa, p, q)).toEqual(
        first((word) => acceptedFrom(p, word) !== acceptedFrom(q, word)),
      );
    }),
    { numRuns: 500 },
  );
});

test("a comparison gives the first word in each direction", () => {
  fc.assert(
    fc.property(anyDfa({ maxSize: 3 }), anyDfa({ maxSize: 3 }), (a, b) => {
      const onlyInA = first((word) => accepts(a, word) && !accepts(b, word));
      const onlyInB = first((word) => accepts(b, word) && !accepts(a, word));
      expect(compareDfas(a, b)).toEqual({ equivalent: !onlyInA && !onlyInB, onlyInA, onlyInB });
    }),
    { numRuns: 500 },
  );
});

test("automata over different alphabets are compared over their union", () => {
  const short = wordsUpTo(["a", "b", "c"], 3);
  fc.assert(
    fc.property(anyNfa({ maxSize: 3 }), anyNfa({ maxSize: 3, alphabet: ["b", "c"] }), (a, b) => {
      const { onlyInB } = compare(a, b);
      const expected = short.find((word) => bruteAccepts(b, word) && !bruteAccepts(a, word));
      expect(onlyInB && onlyInB.length <= 3 ? onlyInB : undefined).toEqual(expected);
    }),
  );
});

test("words are listed in order and counted by length", () => {
  fc.assert(
    fc.property(anyDfa(), (dfa) => {
      const accepted = acceptedUpTo(dfa, dfa.start, 5);
      expect([...acceptedWords(dfa, dfa.start, 5)]).toEqual(accepted);
      expect(countsByLength(dfa, 5)).toEqual(
        [0, 1, 2, 3, 4, 5].map((length) => BigInt(accepted.filter((word) => word.length === length).length)),
      );
    }),
  );
});

test("the list of a finite language ends, even when its one word is very long", () => {
  const size = 20_000;
  const next = Int32Array.from({ length: size }, (_, state) => Math.min(state + 1, size - 1));
  const accepting = Uint8Array.from({ length: size }, (_, state) => Number(state === size - 2));
  const chain = { alphabet: ["a"], size, start: 0, next, accepting, nameOf: String };
  expect(firstWords(chain, 5).map((word) => word.length)).toEqual([size - 2]);
});
