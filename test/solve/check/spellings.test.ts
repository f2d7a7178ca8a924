import { describe, expect, test } from "vitest";
import { refusalOf, solve } from "../../harness/solve.ts";
import { CHAIN, EVEN_ONES, HAS_10, NFA, PARTIAL, SEVEN, WITH_EPSILON } from "./inputs.ts";

const passes = (options) => async (answer) => {
  const { result } = await solve("check", { ...options, answer });
  expect(result.mistake?.message).toBeUndefined();
  expect(result).toMatchObject({ correct: true, score: 1 });
};

describe("right work passes however it is typed", () => {
  test.each([
    "{z0,z2} {z1,z4} {z3,z5,z6}",
    "{{z0, z2}, {z1, z4}, {z3, z5, z6}}",
    "K = {z0,z2}{z4,z1}{z6,z5,z3}",
    "A = {z_0, z_2}; B = {z_1, z_4}; Z = {z_3, z_5, z_6}",
    "M1 = {z₀,z₂}\nM2 = {z₁,z₄}\nM3 = {z₃,z₅,z₆}",
    "$\\{z_0,z_2\\}, \\{z_1,z_4\\}, \\{z_3,z_5,z_6\\}$",
    "[z0 z2] [z1 z4] [z3 z5 z6]",
    "(0,2)(1,4)(3,5,6)",
    "z0 z2 | z1 z4 | z3 z5 z6",
    "A = z0, z2\nB = z1, z4\nZ = z3, z5, z6",
    "z0=z2, z1=z4, z3=z5=z6",
    "{z0z2} {z1z4} {z3z5z6}",
    '[["z0","z2"],["z1","z4"],["z3","z5","z6"]]',
    "z0,z2; z1,z4; z3,z5,z6",
    "z0 ≡ z2, z1 ≡ z4, z3 ≡ z5 ≡ z6",
    "Klassen:\n{Z0,Z2} und {Z1,Z4} und {Z3,Z5,Z6}",
    "K0 = {z0,z1,z2,z4} {z3,z5,z6}\nK1 = {z0,z2} {z1,z4} {z3,z5,z6}",
    "a b; ->A A B; B A Z; *Z Z Z",
    "a b; ->z0 z0 z1; z1 z0 z3; *z3 z3 z3",
    "a b\n->{z0,z2} {z0,z2} {z1,z4}\n{z1,z4} {z0,z2} {z3,z5,z6}\n*{z3,z5,z6} {z3,z5,z6} {z3,z5,z6}",
    "a b\nz0 z0 z1\nz1 z0 z3\nz3 z3 z3\nF = {z3}",
  ])("minimize: %j", passes({ task: "minimize", input: SEVEN }));

  test.each([
    "K0 = {z0,z1,z2,z4} {z3,z5,z6}\nK1 = {z0,z2} {z1,z4} {z3,z5,z6}",
    "K0 = {z0,z1,z2,z4} {z3,z5,z6} K1 = {z0,z2} {z1,z4} {z3,z5,z6} K2 = K1",
    "K₀ = {{z0,z1,z2,z4},{z3,z5,z6}}; K₁ = K₂ = K = {{z0,z2},{z1,z4},{z3,z5,z6}}",
    "K_0: {z3,z5,z6}, {z0,z1,z2,z4}\nK_1: {z3,z5,z6}, {z0,z2}, {z1,z4}\nK_2: {z3,z5,z6}, {z0,z2}, {z1,z4} = K_1, fertig",
    "Runde 1: {z0,z1,z2,z4} {z3,z5,z6}\nRunde 2: {z0,z2} {z1,z4} {z3,z5,z6}\nkeine Änderung mehr",
    "0-equivalence: [z0,z1,z2,z4] [z3,z5,z6]\n1-equivalence: [z0,z2] [z1,z4] [z3,z5,z6]",
    "{z0,z1,z2,z4} {z3,z5,z6}\n{z0,z2} {z1,z4} {z3,z5,z6}",
    "z0 z1 z2 z4 | z3 z5 z6; z0 z2 | z1 z4 | z3 z5 z6",
    "K0:\nM1 = {z0,z1,z2,z4}\nM2 = {z3,z5,z6}\nK1:\nM1 = {z0,z2}\nM2 = {z1,z4}\nM3 = {z3,z5,z6}",
    "K1 = {z0,z2} {z1,z4} {z3,z5,z6}",
    "P0: z0 z1 z2 z4 | z3 z5 z6\nP1: z0 z2 | z1 z4 | z3 z5 z6\nstable",
    "{z0,z1,z2,z4} {z3,z5,z6} -> {z0,z2} {z1,z4} {z3,z5,z6}",
    '[[["z0","z1","z2","z4"],["z3","z5","z6"]],[["z0","z2"],["z1","z4"],["z3","z5","z6"]]]',
    "z\\Σ K0 a b K1 a b\nz0 A A A A A B\nz1 A A Z B A Z\nz2 A A A A A B\nz3 Z Z Z Z Z Z\nz4 A A Z B A Z\nz5 Z Z Z Z Z Z\nz6 Z Z Z Z Z Z",
    "K0 a b; z0 A A A; z1 A A Z; z2 A A A; z3 Z Z Z; z4 A A Z; z5 Z Z Z; z6 Z Z Z; K1 a b; A A B; B A Z; A A B; Z Z Z; B A Z; Z Z Z; Z Z Z",
    "K0\n| | Klasse | b | a |\n|-|-|-|-|\n|z3|2|2|2|\n|z5|2|2|2|\n|z6|2|2|2|\n|→z0|1|1|1|\n|z1|1|2|1|\n|z2|1|1|1|\n|z4|1|2|1|\nK1\n1\n1\n1\n2\n3\n2\n3",
    "K0 K1 K2; z0 A A A; z1 A B B; z2 A A A; z3 Z Z Z; z4 A B B; z5 Z Z Z; z6 Z Z Z",
  ])("rounds: %j", passes({ task: "rounds", input: SEVEN }));

  test.each([
    "K0 = {p,q,r} {s}; K1 = {p} {q,r} {s}",
    "K0 = {p,q,r,t} {s}; K1 = {p,t} {q,r} {s}; K2 = {p} {t} {q,r} {s}",
    "K0 = {p,q,r,∅} {s}; K1 = {p,∅} {q,r} {s}; K2 = {p} {∅} {q,r} {s}",
    "K0 a b K1; p A A A A; q A Z - B; r A Z - B; s Z - - Z",
  ])("rounds of a partial DFA, with or without its trap: %j", passes({ task: "rounds", input: PARTIAL }));

  test.each([
    "q0\n2_a q1\n1_a 1_a q2\n× × × q3\n× × × ≡ q4",
    "q0; 2a q1; 1a 1a q2; x x x q3; x x x - q4",
    "q1 x; q2 x x; q3 x x x; q4 x x x -; q0 q1 q2 q3",
    "q1 2\nq2 1 1\nq3 0 0 0\nq4 0 0 0 -",
    "q1 X3\nq2 X2 X2\nq3 X1 X1 X1\nq4 X1 X1 X1 =\n q0 q1 q2 q3",
    "|  |q0|q1|q2|q3|\n|--|--|--|--|--|\n|q1|x | | | |\n|q2|x |x | | |\n|q3|x |x |x | |\n|q4|x |x |x | |",
    "   q1 q2 q3 q4\nq0 x x x x\nq1 x x x\nq2 x x\nq3 -",
    "   q0 q1 q2 q3\nq1 x\nq2 x  x\nq3 x  x  x\nq4 x  x  x",
    "q1 aa; q2 a a; q3 ε ε ε; q4 ε ε ε -; q0 q1 q2 q3",
    "q0 q1 q2 q3 q4; q0 0 1 1 1 1; q1 1 0 1 1 1; q2 1 1 0 1 1; q3 1 1 1 0 0; q4 1 1 1 0 0",
    "{q0,q3} {q1,q3} {q2,q3} {q0,q4} {q1,q4} {q2,q4} {q0,q2} {q1,q2} {q0,q1}",
    "0: (q0,q3), (q1,q3), (q2,q3), (q0,q4), (q1,q4), (q2,q4)\n1: (q0,q2), (q1,q2)\n2: (q1,q0)",
    "×: q0-q3, q1-q3, q2-q3, q0-q4, q1-q4, q2-q4; (q0,q2): 1_a; (q1,q2): 1_a; (q0,q1): 2_a",
    "(q1,q2) 1, (q0,q2) 1, (q0,q1) 1; Schritt 0: (0,3) (1,3) (2,3) (0,4) (1,4) (2,4)",
    "q_0\t\t\t\t\n2_a\tq_1\t\t\t\n1_a\t1_a\tq_2\t\t\n×\t×\t×\tq_3\t\n×\t×\t×\t\\equiv_A\tq_4",
    "q0\n2,a q1\n1(a) 1,a q2\nX X X q3\nX X X . q4",
    "q0q1 q0q2 q1q2 q0q3 q1q3 q2q3 q0q4 q1q4 q2q4",
    "q0 q1 2; q0 q2 1; q1 q2 1; q0 q3 x; q1 q3 x; q2 q3 x; q0 q4 x; q1 q4 x; q2 q4 x",
    "unmarked: {q3,q4}",
    "q3 ≡ q4",
  ])("pairs: %j", passes({ task: "pairs", input: CHAIN }));

  test.each([
    "0 1; ->{q0} {q0,q1} {q1}; *{q0,q1} {q0,q1} {q0,q1}; *{q1} ∅ {q0,q1}; ∅ ∅ ∅",
    "1 0; *{q1} {q1, q0} -; *[q0,q1] {q0,q1} {q0,q1}; ->q0 q1 {q0,q1}",
    "0 1\n{q1} {} {q0,q1}\n{q0} {q0,q1} {q1}\n{q0,q1} {q0,q1} {q0,q1}\nF = {{q1}, {q0,q1}}",
    "0 1; ->q0 q0q1 q1; *q0q1 q0q1 q0q1; *q1 trap q0q1; trap trap trap",
    "0 1; ->q0 q01 q1; *q01 q01 q01; *q1 - q01",
    "0 1; ->A B C; *B B B; *C D B; D D D",
    "0 1\n->A {q0} B C\n*B {q0,q1} B B\n*C {q1} - B",
    "0 1\n->A B C\n*B B B\n*C D B\nD D D\nA={q0} B={q0,q1} C={q1} D={}",
    "0 1\n->A={q0} B={q0,q1} C={q1}\n*B={q0,q1} B B\n*C={q1} D={} B\nD={} D={} D={}",
    "0 1; ->q0 q1 q2; *q1 q1 q1; *q2 q3 q1; q3 q3 q3",
    "0 1\n->A={q0} B C\n*B={q0,q1} B B\n*C={q1} - B",
    "E = {q0}, F = {q0,q1}, G = {q1}\n0 1\n->E F G\n*F F F\n*G - F",
    "Name Menge 0 1\n->A {q0} B C\n*B {q0,q1} B B\n*C {q1} D B\nD ∅ D D",
    "δ({q0},0) = {q0,q1}\nδ({q0},1) = {q1}\nδ({q0,q1},0) = {q0,q1}\nδ({q0,q1},1) = {q1,q0}\nδ({q1},1) = {q0,q1}\nF = {{q1},{q0,q1}}",
    '{"alphabet":["0","1"],"states":["A","B","C"],"start":["A"],"accepting":["B","C"],"transitions":[["A","0","B"],["A","1","C"],["B","0","B"],["B","1","B"],["C","1","B"]]}',
  ])("subset: %j", passes({ task: "subset", input: NFA }));

  test.each([
    "a b; ->*{p,q,r} {p,q,r} {q,r}; *{q,r} {r} {q,r}; *{r} {r} -",
    "a b; ->*{p} {p,q,r} {q,r}; *{p,q,r} {p,q,r} {q,r}; *{q,r} {r} {q,r}; *{r} {r} -",
    "a b; ->*{p} {p,r} {q}; *{p,r} {p,r} {q}; *{q} {r} {q}; *{r} {r} -",
    "a b; ->*pqr pqr qr; *qr r qr; *r r ∅",
  ])("subset with ε-moves: %j", passes({ task: "subset", input: WITH_EPSILON }));

  test.each([
    "a b; ->*p {p,q,r} {q,r}; *q {r} {q,r}; *r {r} -",
    "a b; ->*p {p,q,r} {q,r}; q {r} {q,r}; *r {r} ∅",
    "a b; ->*p p,r q; *q r q; *r r -",
    "a b; ->p {p,q,r} -; ->q - {q,r}; ->*r r -",
    "ε-Hülle a b; ->*p {p,q,r} {p,r} {q}; *q {q,r} {r} {q}; *r {r} {r} -",
    "a b; *Z Z -; ->*X {X,Z} Y; *Y Z Y",
  ])("epsilon: %j", passes({ task: "epsilon", input: WITH_EPSILON }));

  test("pairs of states that are numbers, like the marks", () =>
    passes({ task: "pairs", input: "a b; ->1 2 4; 2 3 2; *3 3 3; 4 4 4" })("1\n1 2\n0 0 3\n2 1 0 4"));

  const product =
    "0 1; ->(a0,b0) (a0,b0) (a1,b1); (a1,b1) (a2,b1) (a1,b0); (a2,b1) (a2,b1) (a2,b0); (a1,b0) (a2,b0) (a1,b1); *(a2,b0) (a2,b0) (a2,b1)";
  test.each([
    product,
    `${product}; (a0,b1) (a0,b1) (a1,b0)`,
    product.replace(/\((\w+),(\w+)\)/g, "⟨$1, $2⟩"),
    product.replace(/\((\w+),(\w+)\)/g, "<$1,$2>"),
    product.replace(/\((\w+),(\w+)\)/g, "$1$2"),
    product.replace(/\((\w+),(\w+)\)/g, "{$1,$2}"),
    product.replace(/\((\w+),(\w+)\)/g, "($2,$1)"),
    product.replace(/\(a(\d),b(\d)\)/g, "$1$2"),
    "0 1; ->A A B; B C D; C C E; D E B; *E E C; U U D",
  ])("product: %j", passes({ task: "product", input: HAS_10, b: EVEN_ONES }));

  test.each([
    ["intersection", "a b; ->(p,r) (q,r) -; *(q,r) - -"],
    ["intersection", "a b; ->(p,r) (q,r) T; *(q,r) T T; T T T"],
    ["union", "a b; ->*(p,r) (q,r) (-,r); *(q,r) (-,r) (-,r); *(-,r) (-,r) (-,r)"],
  ])("the %s with a partial DFA: %j", (op, answer) =>
    passes({ task: "product", op, input: "a b; ->p q -; *q - -", b: "a b; ->*r r r" })(answer),
  );
});

test.each([
  ["minimize", "{z0,z2} {z1,z4} {z3,z5,zS}", "zS"],
  ["minimize", "{z0,z2} {z1,z4,z2} {z3,z5,z6}", "two classes"],
  ["rounds", "K0 a b; z0 A A A; z1 A A; z2 A A A", "z1"],
  ["rounds", "no idea", "no"],
  ["pairs", "z1 x; z2 x; z3 x x x; z0 z1 z2", "z2"],
  ["pairs", "z1 x; z2 - x; z0 z1", "z3"],
  ["pairs", "| |z0|z1|\n|z1|x|\n|z2|x|x|x|", "which columns"],
  ["subset", "a b; ->{z0} {z0} {z9}", "z9"],
  ["subset", "a c; ->{z0} {z0} {z0}", "no symbol"],
  ["regex", "a b; ->p p p", "something else"],
])("an answer to %s that cannot be read is refused, not marked wrong: %j", async (task, answer, named) => {
  const refusal = await refusalOf("check", { task, input: SEVEN, answer });
  expect(refusal).toMatchObject({ code: "bad_input", option: "answer" });
  expect(refusal.text).toContain(named);
});
