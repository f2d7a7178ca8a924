import { expect, test } from "vitest";
import { openChat } from "../../harness/chat.ts";
import { refusalOf, solve } from "../../harness/solve.ts";
import { CHAIN, EVEN_ONES, HAS_10, NFA, PARTIAL, SEVEN, WITH_EPSILON } from "./inputs.ts";

const WITH_STRAY = "a b; ->p q p; *q q p; u p q";
const ENDS_IN_AB = "a b; ->p {p,q} p; q - r; *r - -";

test.each([
  [
    "missed-closure",
    "subset",
    WITH_EPSILON,
    "a b; ->*{p,q,r} {p,q,r} {q}; {q} - {q,r}; *{q,r} {r} {q,r}; *{r} {r} -",
    { row: "{p,q,r}", column: "b", witness: "b" },
  ],
  ["missed-closure", "subset", WITH_EPSILON, "a b; ->{p} {p} -", { row: "{p}", witness: "" }],
  [
    "missed-closure",
    "epsilon",
    WITH_EPSILON,
    "a b; ->*p {p,q,r} -; *q {r} {q,r}; *r {r} -",
    { row: "p", column: "b", witness: "b" },
  ],
  ["missed-closure", "dfa", "a b ε; ->p q - r; *q - - -; r - q -", "a b; ->p q -; *q - -", { witness: "b" }],
  ["missing-trap", "dfa", "ab*", "a b; ->p q p; *q p q", { witness: "ba" }],
  ["missing-trap", "dfa", "ε|b(a|b)*|a(a|b)(a|b)*", "a b; ->*p q -; q - -", { witness: "b" }],
  ["missing-trap", "minimize", "a b; ->p q r; *q q -; *r r r", "{p} {q,r}", { witness: "b" }],
  [
    "stopped-early",
    "rounds",
    CHAIN,
    "K0 = {q0,q1,q2} {q3,q4}; K1 = {q0,q1} {q2} {q3,q4}",
    { column: "K1", witness: "aa" },
  ],
  ["stopped-early", "minimize", CHAIN, "{q0,q1} {q2} {q3,q4}", { witness: "aa" }],
  ["stopped-early", "minimize", CHAIN, "a b; ->A B A; B Z B; *Z Z Z", { witness: "aa" }],
  [
    "stopped-early",
    "pairs",
    CHAIN,
    "q0; - q1; 1_a 1_a q2; x x x q3; x x x - q4",
    { row: "q1", column: "q0", witness: "aa" },
  ],
  ["kept-unreachable", "minimize", WITH_STRAY, WITH_STRAY, { row: "u" }],
  ["kept-unreachable", "minimize", WITH_STRAY, "{p} {q} {u}", { row: "u" }],
  ["kept-unreachable", "rounds", WITH_STRAY, "K0 = {p,u} {q}; K1 = {p} {u} {q}", { row: "u" }],
  ["complemented-nfa", "nfa", "ε|b|(a|b)*(a|bb)", "a b; ->*p {p,q} p; *q - r; r - -", { witness: "ab" }],
  ["complement", "dfa", "(a|b)*a", "a b; ->*p q p; q q p", { witness: "" }],
  ["empty-word", "regex", "a*", "aa*", { witness: "" }],
  ["empty-word", "grammar", "a^+", "S -> aS | ε", { witness: "" }],
  ["not-minimal", "minimize", SEVEN, "a b; ->A A B; B A Y; *Y Z Y; *Z Z Z", { row: "Z" }],
  ["not-minimal", "minimize", SEVEN, "{z0,z2} {z1,z4} {z3} {z5,z6}", { row: "z3" }],
])("%s is recognized in an answer to %s", async (slip, task, input, answer, where) => {
  for (const locale of ["en", "de"]) {
    const { result } = await solve("check", { task, input, answer, hint: "fix" }, { locale });
    expect(result).toMatchObject({ correct: false, mistake: { slip, ...where } });
  }
});

test("swapping the accepting states of an NFA is recognized in a complement, determinized or not", async () => {
  for (const answer of ["a b; ->*p {p,q} p; *q - r; r - -", "a b; ->*A B A; *B B C; *C B A"]) {
    const { result } = await solve("check", { task: "nfa", op: "complement", input: ENDS_IN_AB, answer });
    expect(result.mistake).toMatchObject({ slip: "complemented-nfa", witness: "ab" });
  }
});

test("a union that drops a pair when one automaton is stuck lacks its trap state", async () => {
  const options = { task: "product", op: "union", input: "a b; ->p p -", b: "a b; ->*r r r" };
  const { result } = await solve("check", { ...options, answer: "a b; ->*(p,r) (p,r) -" });
  expect(result.mistake).toMatchObject({ slip: "missing-trap", row: "(p,r)", column: "b", witness: "b" });
});

test("a partial DFA with the right language passes, with a word on its trap unless the course omits traps", async () => {
  const options = { task: "dfa", input: "aa|ba", answer: PARTIAL };
  const { result, text } = await solve("check", options);
  expect([result.correct, text.includes("missing trap state")]).toEqual([true, true]);
  expect((await solve("check", options, { conventions: { drawTraps: false } })).text).not.toContain(
    "missing trap",
  );
});

test("an NFA is no answer where a DFA is asked for", async () => {
  const { result } = await solve("check", { task: "dfa", input: NFA, answer: NFA });
  expect(result).toMatchObject({ correct: false, score: 0, mistake: { row: "q0", column: "0" } });
});

test("a set that is reached but has no row is a mistake, and caps the credit", async () => {
  const { result } = await solve("check", { task: "subset", input: NFA, answer: "0 1; ->{q0} {q0,q1} {q1}" });
  expect(result).toMatchObject({ mistakes: 2, score: 1 / 3, mistake: { row: "{q0}", column: "0" } });
});

test("a row that only a wrong cell leads to is not a second mistake", async () => {
  const input = "a b; ->p {p,q} p; q - r; *r - -";
  const answer = "a b; ->{p} {p,q} {p}; {p,q} {p,q} {r}; *{r} - -";
  const { result } = await solve("check", { task: "subset", input, answer });
  expect(result).toMatchObject({ mistakes: 1, mistake: { row: "{p,q}", column: "b" } });
});

test("the accepting states of a union are named as such when the intersection was checked", async () => {
  const answer =
    "0 1; ->*(a0,b0) (a0,b0) (a1,b1); (a1,b1) (a2,b1) (a1,b0); *(a2,b1) (a2,b1) (a2,b0); *(a1,b0) (a2,b0) (a1,b1); *(a2,b0) (a2,b0) (a2,b1)";
  const options = { task: "product", input: HAS_10, b: EVEN_ONES, answer };
  expect((await solve("check", options)).text).toContain("fit another operation: union");
  expect((await solve("check", { ...options, op: "union" })).result.correct).toBe(true);
});

test("a wrong symbol or sweep in a mark is named", async () => {
  for (const mark of ["2_b", "3_a", "x"]) {
    const answer = `q0; ${mark} q1; 1_a 1_a q2; x x x q3; x x x - q4`;
    const { result } = await solve("check", { task: "pairs", input: CHAIN, answer, hint: "fix" });
    expect(result).toMatchObject({
      mistakes: 1,
      mistake: { row: "q1", column: "q0", fix: "Write 2_a here." },
    });
  }
});

test("without a one-step repair, the place is where two words meet that must stay apart", async () => {
  const { result } = await solve("check", { task: "dfa", input: "(aaa)*", answer: "a; ->*p q; q p" });
  expect(result.mistake).toMatchObject({ row: "q", column: "a", witness: "aa" });
  expect(result.mistake.message).toContain("aa and ε lead to the same state");
});

test("hints come in steps, and the first two give no fix", async () => {
  const ann = (await openChat()).user("1");
  const first = await ann.run("check", {
    task: "dfa",
    input: "(a|b)*ab",
    answer: "a b; ->p q p; q q r; *r p p",
  });
  expect(first.text).toContain("abab is in the language");
  expect(first.text).not.toMatch(/First mistake|Fix/);
  const second = await ann.press(first, "Hint: where?");
  expect(second.text).toContain("row r, column a");
  expect(second.text).toContain("✗p");
  expect(second.text).not.toContain("Fix");
  const third = await ann.press(second, "Hint: the fix");
  expect(third.text).toContain("Let a lead from r to q instead of p");
  const again = await ann.fill(third, "Change my answer", { answer: "a b; ->p q p; q q r; *r q p" });
  expect(again.text).toContain("Correct");
});

test.each([
  [{ task: "product", input: HAS_10 }, "second input"],
  [{ task: "rounds", input: NFA }, "deterministic"],
  [{ task: "subset", input: "a*" }, "starts from an automaton"],
  [{ task: "minimize", input: SEVEN, b: SEVEN }, "no use for b"],
])("a task that does not fit its input is refused: %j", async (options, named) => {
  expect((await refusalOf("check", { ...options, answer: NFA })).text).toContain(named);
});

test("a grammar for a language that is not regular is refuted by a word, or else left undecided", async () => {
  const check = (answer) => solve("check", { task: "grammar", input: "{a^n b^n | n >= 0}", answer });
  expect((await check("S -> aSb | SS | ε")).result.mistake.witness).toBe("abab");
  const { result, text } = await check("S -> aSb | ε");
  expect([result.correct, text]).toEqual([null, expect.stringMatching(/not proved[\s\S]*up to length \d+/)]);
});

test("her columns say what the Σ of an expression is", async () => {
  const answer = "a b c; ->p q p p; q q r p; *r q p p";
  expect((await solve("check", { task: "dfa", input: "Σ*ab", answer })).result.correct).toBe(true);
});

test("an ε-move that is left in the result is the first mistake", async () => {
  const { result } = await solve("check", { task: "epsilon", input: WITH_EPSILON, answer: WITH_EPSILON });
  expect(result.mistake).toMatchObject({ row: "p", column: "ε" });
});

test.each([
  ["epsilon", "a ε; ->p - q; *q q -", "a ε; ->p - q; *q q -"],
  ["minimize", CHAIN, CHAIN],
  ["minimize", CHAIN, "{q0} {q1} {q2} {q3} {q4}"],
])("handing the input back earns nothing in the task %s", async (task, input, answer) => {
  expect((await solve("check", { task, input, answer })).result.score).toBe(0);
});
