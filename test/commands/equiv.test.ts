import fc from "fast-check";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../assets/examples.ts";
import { writeTable } from "../../src/notation/table/write.ts";
import { picturesOf, textsOf } from "../harness/pictures.ts";
import { refusalOf, solve } from "../harness/solve.ts";
import { anyNfa, bruteAccepts, wordsUpTo } from "../oracles/automata.ts";

const ENDS_IN_B = "a b; ->p p q; *q p q";
const equiv = (a, b, options = {}) => solve("equiv", { a, b, ...options });

test("yes comes with the correspondence between the minimal automata, however the states are ordered", async () => {
  const { result, reply, differs } = await equiv(
    EXAMPLES["seven-states"].text,
    "a b; *t t t; s r t; ->r r s",
  );
  expect(result).toEqual({ equivalent: true, onlyInA: null, onlyInB: null });
  expect(differs).toBe(false);
  const [, minimalB, table] = picturesOf(reply);
  expect(textsOf(table)).toEqual(["reached by A B", "ε z0, z2 r", "b z1, z4 s", "bb z3, z5, z6 t"]);
  expect(minimalB.nodes.map(({ label, colour }) => label + colour)).toEqual(["[t]2", "[s]1", "[r]0"]);
});

test("no comes with the shortest word in each direction and both runs on each", async () => {
  const { result, verdict, reply, differs } = await equiv(
    EXAMPLES["contains-10"].text,
    EXAMPLES["contains-01"].text,
  );
  expect(result).toEqual({ equivalent: false, onlyInA: "10", onlyInB: "01" });
  expect(verdict).toBe("Not equivalent: 01 is accepted by B only");
  expect(differs).toBe(true);
  const diagrams = picturesOf(reply);
  expect(diagrams.map(({ title }) => title)).toEqual([
    "A rejects 01",
    "B accepts 01",
    "A accepts 10",
    "B rejects 10",
  ]);
  const run = diagrams[1].edges.filter(({ emphasis }) => emphasis === "run");
  expect(run.map(({ from, label, to }) => `${from} ${label} ${to}`)).toEqual(["0 0 1", "1 1 2"]);
});

test("the empty word is a witness like any other, and an inclusion is named", async () => {
  const { result, text } = await equiv("a*", "aa*");
  expect(result).toEqual({ equivalent: false, onlyInA: "", onlyInB: null });
  expect(text).toContain("ε is accepted by A only");
  expect(text).toContain("L(B) ⊊ L(A)");
});

test("different alphabets are joined, with a note", async () => {
  const { result, notes, text } = await equiv("a; ->*p p", "a b; ->*q q q");
  expect(result.onlyInB).toBe("b");
  expect(notes.join()).toContain("compared over Σ = {a, b}");
  expect(text).toContain("b is not in Σ = {a}");
  expect((await equiv("a; ->*p p", "a b; ->*q q -")).result.equivalent).toBe(true);
});

test("an undeclared Σ stands for the symbols of both inputs, and a declared one stays as it is", async () => {
  expect((await equiv("Σ*b", ENDS_IN_B)).result.equivalent).toBe(true);
  expect((await equiv("Σ*", "(a|b)*")).result.equivalent).toBe(true);
  expect((await equiv("Σ*aΣ*", "Σ*bΣ*")).result).toMatchObject({ onlyInA: "a", onlyInB: "b" });
  expect((await equiv("Σ*b, Σ = {b}", ENDS_IN_B)).result.onlyInB).toBe("ab");
});

test("the two minimal NFAs for a⁺ are equivalent", async () => {
  expect(
    (await equiv(EXAMPLES["minimal-nfa-1"].text, EXAMPLES["minimal-nfa-2"].text)).result.equivalent,
  ).toBe(true);
});

test("the disjoint union tells apart states of the same name, and ends on the start states", async () => {
  const same = await equiv(ENDS_IN_B, ENDS_IN_B, { method: "union" });
  expect(textsOf(picturesOf(same.reply)[1])).toEqual([
    "Q K₀ a b",
    "p A A Z",
    "q Z A Z",
    "p′ A A Z",
    "q′ Z A Z",
  ]);
  expect(same.text).toContain("p and p′ end up in the same class");
  const other = await equiv(ENDS_IN_B, "a b; ->r r s; *s s s", { method: "union" });
  expect(other.text).toContain("p and r end up in different classes");
  expect(other.text).toContain("B accepts ba");
});

test("an identity with variables is proved or refuted, but not claimed where Σ takes them for letters", async () => {
  expect((await equiv("(R+S)*", "(R*S*)*")).text).toContain("proves the identity for all languages");
  const wrong = await equiv("(R+S)*", "R*+S*");
  expect(wrong.result.onlyInA).toBe("RS");
  expect(wrong.text).toContain("fails for L(R) = {R}, L(S) = {S}");
  const letters = await equiv("Σ*", "(R+S)*");
  expect(letters.result.equivalent).toBe(true);
  expect(letters.text).not.toContain("identity");
});

test("a witness that is too long to print comes as a file", async () => {
  const { result, reply } = await equiv("(ab)^200", "∅");
  expect(result.onlyInA).toBe("ab".repeat(200));
  expect(reply.pages.flat().find(({ type }) => type === "file").text).toBe(result.onlyInA);
});

test("a verdict stands when the search in the other direction meets its limit", async () => {
  // The first word in B alone has 1009 · 1013 − 1 symbols, and each leads to a new pair of states.
  const cycle = (size, accepts) => {
    const row = (state) => `${accepts(state) ? "*" : ""}q${state} q${(state + 1) % size}`;
    return `a\n->${Array.from({ length: size }, (_, state) => row(state)).join("\n")}`;
  };
  const { result, notes, text } = await equiv(
    cycle(1009, (at) => at !== 1008),
    cycle(1013, (at) => at === 1012),
  );
  expect(result).toEqual({ equivalent: false, onlyInA: "" });
  expect(notes.at(-1)).toContain("unknown");
  expect(text).not.toContain("⊊");
});

test("a subset construction that blows up ends at its limit", async () => {
  expect(await refusalOf("equiv", { a: "(a|b)*a(a|b)^20", b: "a" })).toMatchObject({ code: "limit" });
});

test("the witnesses of any two automata are the first words on which they differ", async () => {
  const words = wordsUpTo(["a", "b"], 5);
  const method = fc.constantFrom("minimal", "union");
  await fc.assert(
    fc.asyncProperty(anyNfa({ maxSize: 2 }), anyNfa({ maxSize: 2 }), method, async (a, b, method) => {
      const only = (yes, no) =>
        words.find((word) => bruteAccepts(yes, word) && !bruteAccepts(no, word))?.join("") ?? null;
      const { result } = await equiv(writeTable(a), writeTable(b), { method });
      expect(result).toMatchObject({ onlyInA: only(a, b), onlyInB: only(b, a) });
    }),
    { numRuns: 60 },
  );
});
