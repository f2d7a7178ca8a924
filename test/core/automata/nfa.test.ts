import fc from "fast-check";
import { expect, test } from "vitest";
import { accepts, asNfa } from "../../../src/core/automata/dfa.ts";
import { buildNfa, kindOf, overAlphabet, transitionsOf } from "../../../src/core/automata/nfa.ts";
import { anyDfa, anyNfa, bruteAccepts, wordsUpTo } from "../../oracles/automata.ts";

test("an automaton holds exactly the transitions that it was built from, each once and in order", () => {
  const transition = fc.tuple(fc.nat(3), fc.integer({ min: -1, max: 1 }), fc.nat(3));
  fc.assert(
    fc.property(fc.array(transition, { maxLength: 40, size: "max" }), (transitions) => {
      const parts = { alphabet: ["a", "b"], size: 4, nameOf: String, starts: [0], accepting: [] };
      const built = transitionsOf(buildNfa({ ...parts, transitions }));
      expect(built.map(String)).toEqual([...new Set(transitions.map(String))].sort());
    }),
  );
});

test("a DFA keeps its kind and its language when seen as an NFA", () => {
  fc.assert(
    fc.property(anyDfa(), (dfa) => {
      expect(kindOf(asNfa(dfa))).toBe("dfa");
      for (const word of wordsUpTo(["a", "b"], 4))
        expect(bruteAccepts(asNfa(dfa), word)).toBe(accepts(dfa, word));
    }),
  );
});

test("a larger alphabet leaves the language as it is", () => {
  fc.assert(
    fc.property(anyNfa(), (nfa) => {
      const wider = overAlphabet(nfa, ["0", "a", "b"]);
      for (const word of wordsUpTo(wider.alphabet, 3))
        expect(bruteAccepts(wider, word)).toBe(bruteAccepts(nfa, word));
    }),
  );
});
