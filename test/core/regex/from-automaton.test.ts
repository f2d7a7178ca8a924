import fc from "fast-check";
import { expect, test } from "vitest";
import { asNfa } from "../../../src/core/automata/dfa.ts";
import { Algebra } from "../../../src/core/regex/algebra.ts";
import { solveEquations } from "../../../src/core/regex/equations.ts";
import { toRegex } from "../../../src/core/regex/from-automaton.ts";
import { anyDfa, anyNfa } from "../../oracles/automata.ts";
import { anyRegex, languageOf, matchesOf } from "../../oracles/constructions.ts";

const anyAutomaton = fc.oneof(anyNfa(), anyDfa({ maxSize: 5 }).map(asNfa));

test("simplifying an expression keeps its language", () => {
  fc.assert(
    fc.property(anyRegex(), (regex) => {
      expect(matchesOf(new Algebra().simplify(regex), 4)).toEqual(matchesOf(regex, 4));
    }),
    { numRuns: 1500 },
  );
});

test("the solution of an automaton's equations matches its words", () => {
  fc.assert(
    fc.property(anyAutomaton, (nfa) => {
      expect(matchesOf(solveEquations(nfa).regex)).toEqual(languageOf(nfa));
    }),
    { numRuns: 300 },
  );
});

test("the short expression for an automaton matches its words", () => {
  fc.assert(
    fc.property(anyAutomaton, (nfa) => {
      expect(matchesOf(toRegex(nfa))).toEqual(languageOf(nfa));
    }),
  );
});
