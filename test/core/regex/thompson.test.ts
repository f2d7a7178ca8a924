import fc from "fast-check";
import { expect, test } from "vitest";
import { buildNfa } from "../../../src/core/automata/nfa.ts";
import { thompson, thompsonConstruction } from "../../../src/core/regex/thompson.ts";
import { AB, anyRegex, languageOf, matchesOf } from "../../oracles/constructions.ts";

test("Thompson's automaton accepts what the expression matches", () => {
  fc.assert(
    fc.property(anyRegex(), (regex) => {
      expect(languageOf(thompson(regex, AB), 4)).toEqual(matchesOf(regex, 4));
    }),
  );
});

test("each stage of Thompson's construction accepts its own subexpression", () => {
  fc.assert(
    fc.property(anyRegex(2), (regex) => {
      const { nfa, stages, transitions } = thompsonConstruction(regex, AB);
      for (const stage of stages) {
        const own = transitions.slice(stage.firstTransition, stage.transitionsEnd);
        const part = buildNfa({ ...nfa, starts: [stage.start], accepting: [stage.end], transitions: own });
        expect(languageOf(part, 3)).toEqual(matchesOf(stage.regex, 3));
      }
    }),
  );
});
