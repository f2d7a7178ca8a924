import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt } from "../../harness/solve.ts";
import { CHAIN, NFA, PARTIAL, WITH_EPSILON } from "./inputs.ts";

const PIECES = [
  "",
  " ",
  "\n",
  ";",
  "|",
  "\t",
  "{",
  "}",
  "(",
  ")",
  ",",
  "=",
  ":",
  "-",
  "->",
  "*",
  "x",
  "1_a",
  "K1",
  "q0",
  "p",
  "∅",
  "ε",
  "0",
  "a b",
];

test.each([
  ["minimize", PARTIAL, "A = {p} B = {q,r} {s} {t}"],
  ["rounds", PARTIAL, "K0 = {p,q,r,t} {s}; K1 = {p,t} {q,r} {s}; K2 = K1"],
  ["rounds", PARTIAL, "K0 a b K1\np A A A A\nq A Z - B\nr A Z - B\ns Z - - Z"],
  ["pairs", CHAIN, "q0\n2_a q1\n1_a 1_a q2\nx x x q3\nx x x - q4"],
  ["pairs", PARTIAL, "| |p|q|r|\n|q|x|\n|r|x| |\n|s|x|x|x|"],
  ["pairs", PARTIAL, "0: (p,s), (q,s) (r,s); (p,q): 1_a"],
  ["subset", NFA, "0 1\n->A={q0} B {q1}\n*B={q0,q1} B B\n*{q1} - B\nF = {B}"],
  ["product", PARTIAL, "a b; ->(p,p) (q,q) (r,r); (q,q) (s,s) -; X (s,s) -; *(s,s) - -"],
  ["epsilon", WITH_EPSILON, "a b; ->*p {p,q,r} {q,r}; *q {r} {q,r}; *r {r} -"],
])("a garbled answer to %s is judged or refused, and never crashes", (task, input, answer) => {
  const edit = fc.tuple(fc.nat(answer.length), fc.oneof(fc.nat(2), fc.nat(40)), fc.constantFrom(...PIECES));
  return fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      const garbled = edits.reduce(
        (text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut),
        answer,
      );
      const b = task === "product" ? input : undefined;
      const outcome = await attempt("check", { task, input, b, answer: garbled, hint: "fix" });
      expect(outcome.trace, JSON.stringify(garbled)).toBeUndefined();
      expect(outcome.text).not.toMatch(/undefined|NaN|Infinity/);
      if (!outcome.ok) expect(outcome.option, JSON.stringify(garbled)).toBe("answer");
    }),
    { numRuns: Number(process.env.RUNS ?? 25) },
  );
});
