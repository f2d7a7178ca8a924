import fc from "fast-check";
import { expect, test } from "vitest";
import { linearSide } from "../../../src/core/grammar/chomsky.ts";
import { linearGrammarToNfa } from "../../../src/core/grammar/to-automaton.ts";
import { anyGrammar, generatedBy, languageOf } from "../../oracles/constructions.ts";

test.each(["right", "left"])("a %s-linear grammar and its automaton have the same words", (side) => {
  fc.assert(
    fc.property(anyGrammar(side), (grammar) => {
      expect(linearSide(grammar)).not.toBeNull();
      expect(languageOf(linearGrammarToNfa(grammar, side).nfa)).toEqual(generatedBy(grammar));
    }),
  );
});
