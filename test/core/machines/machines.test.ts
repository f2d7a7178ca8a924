import fc from "fast-check";
import { expect, test } from "vitest";
import { distinguishingInput } from "../../../src/core/machines/compare.ts";
import { toMealy, toMoore } from "../../../src/core/machines/convert.ts";
import { machineRounds, minimizeMachine } from "../../../src/core/machines/minimize.ts";
import { runMachine } from "../../../src/core/machines/run.ts";
import { wordsUpTo } from "../../oracles/automata.ts";
import { AB, anyMachine, traceOf } from "../../oracles/constructions.ts";

const WORDS = wordsUpTo(AB, 5);
const behaviour = (machine, skipped = 0, from = machine.start) =>
  WORDS.map((word) => traceOf(machine, word, from).slice(skipped).join()).join(";");

test("a run puts out what the definition says, and stops where a transition is missing", () => {
  fc.assert(
    fc.property(anyMachine(), fc.constantFrom(...WORDS), (machine, word) => {
      const { moves, output } = runMachine(machine, word);
      const ending = moves.length < word.length ? ["stop"] : [];
      expect([...output, ...ending]).toEqual(traceOf(machine, word).filter(Boolean));
    }),
  );
});

test("the minimal machine behaves the same, and no two of its states do", () => {
  fc.assert(
    fc.property(anyMachine(undefined, 5), (machine) => {
      const { minimal, reachable, classes } = minimizeMachine(machine);
      expect(behaviour(minimal)).toBe(behaviour(machine));
      const ofStates = Array.from({ length: minimal.size }, (_, state) => behaviour(minimal, 0, state));
      expect(new Set(ofStates).size).toBe(minimal.size);
      expect([...machineRounds(reachable)].at(-1)).toEqual(classes);
    }),
    { numRuns: 200 },
  );
});

test("two machines are told apart by the first input on which their traces differ", () => {
  fc.assert(
    fc.property(anyMachine(undefined, 3), anyMachine(undefined, 3), (a, b) => {
      const skipped = a.kind === b.kind ? 0 : 1;
      const differs = (word) => `${traceOf(a, word).slice(skipped)}` !== `${traceOf(b, word).slice(skipped)}`;
      expect(distinguishingInput(a, b)).toEqual(wordsUpTo(AB, 6).find(differs) ?? null);
    }),
    { numRuns: 400 },
  );
});

test("converting between Mealy and Moore keeps every output but the one before the first symbol", () => {
  fc.assert(
    fc.property(anyMachine(), (machine) => {
      const converted = machine.kind === "moore" ? toMealy(machine) : toMoore(machine).moore;
      expect(converted.kind).not.toBe(machine.kind);
      expect(behaviour(converted, 1)).toBe(behaviour(machine, 1));
      expect(distinguishingInput(machine, converted)).toBeNull();
    }),
  );
});
