import fc from "fast-check";
import { expect, test } from "vitest";
import { nfaAccepts } from "../../../src/core/automata/closure.ts";
import { determinize, toDfa } from "../../../src/core/automata/determinize.ts";
import { accepts } from "../../../src/core/automata/dfa.ts";
import { buildNfa, statesOf } from "../../../src/core/automata/nfa.ts";
import { LimitError } from "../../../src/core/limits.ts";
import { anyNfa, bruteAccepts, wordsUpTo } from "../../oracles/automata.ts";

const namesOf = (automaton) => statesOf(automaton).map(automaton.nameOf);

function automaton(names, starts, transitions) {
  const nameOf = (state) => names[state];
  return buildNfa({ alphabet: ["0", "1"], size: names.length, nameOf, starts, accepting: [1], transitions });
}

const lecture001 = automaton(
  ["q0", "q1"],
  [0],
  [
    [0, 0, 0],
    [0, 0, 1],
    [0, 1, 1],
    [1, 1, 0],
    [1, 1, 1],
  ],
);

test("simulating, completing and determinizing all keep the language", () => {
  fc.assert(
    fc.property(anyNfa(), (nfa) => {
      const dfas = [toDfa(nfa), determinize(nfa).dfa];
      for (const word of wordsUpTo(["a", "b"], 4)) {
        const verdicts = [nfaAccepts(nfa, word), ...dfas.map((dfa) => accepts(dfa, word))];
        expect(verdicts).toEqual(Array(3).fill(bruteAccepts(nfa, word)));
      }
      for (const dfa of dfas) expect(new Set(namesOf(dfa)).size).toBe(dfa.size);
    }),
  );
});

test("the subsets of lecture 001 come in order of discovery", () => {
  expect(namesOf(determinize(lecture001).dfa)).toEqual(["{q0}", "{q0,q1}", "{q1}", "∅"]);
});

test("a subset construction stops at its limit", () => {
  expect(determinize(lecture001, 4).dfa.size).toBe(4);
  expect(() => determinize(lecture001, 3)).toThrow(LimitError);
});

test("subsets keep distinct names when a state's name has a comma", () => {
  const { dfa } = determinize(automaton(["p", "q", "p,q"], [0, 1], [[0, 0, 2]]));
  expect(namesOf(dfa)).toEqual(["S0", "S1", "∅"]);
});

test("the trap takes a name that is free", () => {
  expect(namesOf(toDfa(automaton(["⊥", "⊥1"], [0], [])))).toEqual(["⊥", "⊥1", "⊥2"]);
});
