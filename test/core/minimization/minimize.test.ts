import fc from "fast-check";
import { expect, test } from "vitest";
import { accepts, stateAfter } from "../../../src/core/automata/dfa.ts";
import { statesOf } from "../../../src/core/automata/nfa.ts";
import { hopcroft } from "../../../src/core/minimization/hopcroft.ts";
import { equivalentStates, minimize } from "../../../src/core/minimization/minimize.ts";
import { byAcceptance, classesOf, partitionBy } from "../../../src/core/minimization/partition.ts";
import { classNames } from "../../../src/core/minimization/quotient.ts";
import { refinementRounds } from "../../../src/core/minimization/rounds.ts";
import { anyDfa, wordsUpTo } from "../../oracles/automata.ts";
import { bruteClasses } from "../../oracles/equivalence.ts";

test("Hopcroft's classes are the states with equal languages", () => {
  fc.assert(
    fc.property(anyDfa(), (dfa) => {
      expect(classesOf(equivalentStates(dfa))).toEqual(bruteClasses(dfa));
    }),
  );
});

test("round k holds the classes of k-equivalence, and only the last is stable", () => {
  fc.assert(
    fc.property(anyDfa(), (dfa) => {
      const rounds = [...refinementRounds(dfa, byAcceptance(dfa))].map(classesOf);
      expect(rounds).toEqual(rounds.map((_, k) => bruteClasses(dfa, k)));
      expect(rounds.map((round) => round.length).indexOf(bruteClasses(dfa).length)).toBe(rounds.length - 1);
    }),
  );
});

test("Hopcroft refines any initial partition as the rounds do", () => {
  const automata = fc.oneof(anyDfa({ maxSize: 40, alphabet: ["a"] }), anyDfa({ maxSize: 40 }));
  fc.assert(
    fc.property(automata, fc.integer({ min: 1, max: 20 }), (dfa, period) => {
      const initial = partitionBy(dfa.size, (state) => Math.min(state % period, 3));
      expect(hopcroft(dfa, initial)).toEqual([...refinementRounds(dfa, initial)].at(-1));
    }),
    { numRuns: 500 },
  );
});

test("the minimal DFA has the same language, and no state that is unreachable or equivalent to another", () => {
  const words = wordsUpTo(["a", "b"], 7);
  fc.assert(
    fc.property(anyDfa(), (dfa) => {
      const minimal = minimize(dfa);
      expect(words.filter((word) => accepts(minimal, word) !== accepts(dfa, word))).toEqual([]);
      expect(new Set(words.map((word) => stateAfter(minimal, word))).size).toBe(minimal.size);
      expect(bruteClasses(minimal)).toHaveLength(minimal.size);
    }),
  );
});

test("classes are lettered from both ends of the alphabet, and numbered past 26", () => {
  const namesOf = (size) => {
    const nameOf = classNames(Uint8Array.from({ length: size }, (_, index) => index % 2));
    return statesOf({ size }).map(nameOf);
  };
  expect(namesOf(4)).toEqual(["A", "Z", "B", "Y"]);
  expect(new Set(namesOf(26)).size).toBe(26);
  expect(namesOf(27).slice(0, 3)).toEqual(["A1", "Z1", "A2"]);
});
