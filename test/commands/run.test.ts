import { expect, test } from "vitest";
import { EXAMPLES } from "../../assets/examples.ts";
import { picturesOf } from "../harness/pictures.ts";
import { solve } from "../harness/solve.ts";

const run = (input, words, settings = {}) => solve("run", { input, words }, settings);

test("lecture 001's DFA accepts 110101 through the lecture's states, and rejects 1101011", async () => {
  const { result, verdict, text } = await run(EXAMPLES["even-even"].text, "110101, 1101011");
  expect(result.words).toEqual([
    { word: "110101", accepted: true },
    { word: "1101011", accepted: false },
  ]);
  expect(verdict).toBe("1 of 2 words is accepted");
  expect(text).toContain(
    "q0 –1→ q1 –1→ q0 –0→ q2 –1→ q3 –0→ q1 –1→ q0\nThe run ends in the accepting state q0.",
  );
  expect(text).toContain("The run ends in q1, which is not accepting.");
});

test.each([
  ["a b; ->p q -; *q - q", "aba", "Stuck at symbol 3: no transition for a leaves q."],
  ["a b; ->p q -; *q - q", "ac", "Stuck at symbol 2: c is not in Σ = {a, b}."],
  ["a b; ->p q t; *q t q; t t t", "abab", "From symbol 3 on, in t, no accepting state can be reached"],
  ["a b; ->p {p,q} -; q - -; *r - -", "ab", "Stuck at symbol 2: no transition for b leaves {p, q}."],
  ["a b; ->p {p,q} -; q - r; *r - -", "aa", "ends in {p, q}, and none of these is accepting"],
])("%s says where %s fails", async (input, word, reason) => {
  expect((await run(input, word)).text).toContain(reason);
});

test("an NFA's tree holds every run, with an accepting one highlighted and dead ends marked", async () => {
  const tree = picturesOf((await run(EXAMPLES.subsets.text, "00")).reply).at(-1);
  expect(
    tree.nodes.map(({ label, caption = "", emphasis = "" }) => `${label} ${caption} ${emphasis}`),
  ).toEqual(["q0  run", "q0  run", "q1 stuck faded", "q0 ✗ ", "q1 ✓ run"]);
});

test("a run goes through ε-cycles and several start states, in the course's notation", async () => {
  const input = "a ε; ->p - q; q r p; ->s - -; *r - -";
  const { text, reply } = await run(input, "a", { conventions: { epsilon: "λ" } });
  expect(text).toContain("p –λ→ q –a→ r");
  const tree = picturesOf(reply).at(-1);
  expect(tree.edges.map(({ from, to }) => tree.nodes[from].label + tree.nodes[to].label)).toEqual([
    "•p",
    "•s",
    "pq",
    "qr",
  ]);
});

test("a long word keeps a short reply, and a tree that is too big says so", async () => {
  const { result, text } = await run(EXAMPLES.subsets.text, "1^5000");
  expect(result.words[0].accepted).toBe(true);
  expect(text.length).toBeLessThan(1_500);
  expect(text).toContain("The tree of runs is left out");
});

test("an expression whose DFA would blow up is still run", async () => {
  const { result } = await run("(a|b)*a(a|b)^30", "a b^30, b^31");
  expect(result.words.map(({ accepted }) => accepted)).toEqual([true, false]);
});

test("long symbols are spelled with spaces, and a machine gives its output", async () => {
  expect((await run("coin push; ->*p q p; q q p", "coin push")).result.words).toEqual([
    { word: "coin push", accepted: true },
  ]);
  expect((await run(EXAMPLES["ticket-machine"].text, "12")).result.words[0].output).toBe("2 ticket");
});
