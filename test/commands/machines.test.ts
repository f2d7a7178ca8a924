import fc from "fast-check";
import { expect, test } from "vitest";
import { writeMachine } from "../../src/notation/table/write.ts";
import { solve } from "../harness/solve.ts";
import { anyMachine } from "../oracles/constructions.ts";

test("a converted or minimized machine can be typed back in, and is equivalent to the one given", () =>
  fc.assert(
    fc.asyncProperty(
      anyMachine(fc.constant("moore")),
      fc.constantFrom("en", "de"),
      async (machine, locale) => {
        fc.pre(machine.next.some((target) => target >= 0));
        const moore = writeMachine(machine);
        const converted = async (input, to) =>
          (await solve("convert", { input, to }, { locale })).result.text;
        const mealy = await converted(moore, "mealy");
        const { automaton } = (await solve("minimize", { input: moore }, { locale })).result;
        for (const [a, b] of [
          [moore, mealy],
          [mealy, await converted(mealy, "moore")],
          [moore, automaton],
        ])
          expect((await solve("equiv", { a, b }, { locale })).result.equivalent).toBe(true);
      },
    ),
    { numRuns: 30 },
  ));

test("the ticket machine shows what is missing, then sells a ticket, with change if it is due", async () => {
  const { result } = await solve("run", { input: "example:ticket-machine", words: "111, 22" });
  expect(result.words.map(({ output }) => output)).toEqual(["2 1 ticket", "1 ticket+1"]);
});

test("a Moore machine's output begins before the first symbol, which a Mealy machine's cannot", async () => {
  const { result } = await solve("run", { input: "example:ticket-moore", words: "12" });
  expect(result.words).toEqual([{ word: "12", accepted: true, output: "3 2 ticket" }]);
  const compared = await solve("equiv", { a: "example:ticket-moore", b: "example:ticket-machine" });
  expect(compared.result.equivalent).toBe(true);
  expect(compared.notes.join()).toContain("first output is not compared");
  expect((await solve("convert", { input: "example:ticket-moore", to: "mealy" })).notes.join()).toContain(
    "is lost",
  );
});

test("a partial machine stops where a transition is missing, and that tells it from a complete one", async () => {
  const [partial, complete] = ["a b; ->p q/0 -; q p/1 q/1", "a b; ->p q/0 p/0; q p/1 q/1"];
  const { result, verdict } = await solve("run", { input: partial, words: "aab" });
  expect(result.words).toEqual([{ word: "aab", accepted: false, output: "01" }]);
  expect(verdict).toContain("p has no transition for b");
  const compared = await solve("equiv", { a: partial, b: complete });
  expect(compared.result).toMatchObject({ equivalent: false, witness: "b", outputs: ["", "0"] });
});

test("minimizing a Mealy machine drops unreachable states and merges those that translate alike", async () => {
  const { result } = await solve("minimize", { input: "a; ->p q/0; q r/1; r s/0; s p/1; t p/0" });
  expect([result.classes.join(" "), result.unreachable]).toEqual(["p,r q,s", ["t"]]);
});
