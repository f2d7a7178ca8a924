import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { refusalOf, solve } from "../harness/solve.ts";

const prove = (language, word, i, settings) => solve("pump prove", { language, word, i }, settings);
const PRIME = "1^p, p prime, p >= n";

test("a b^2n c d^n e has three cases, with exact u, v and w", async () => {
  const { result, text } = await prove("{a b^(2k) c d^k e | k ∈ ℕ}", "a b^(2n) c d^n e");
  expect(result.cases.map(({ u, v, w, i }) => [u, v, w, i])).toEqual([
    ["ε", "a", "b^(2n) c d^n e", "0"],
    ["ε", "a b^l", "b^(2n−l) c d^n e", "0"],
    ["a b^j", "b^l", "b^(2n−j−l) c d^n e", "0"],
  ]);
  expect(text).toContain("would need 2k = 2n − l and k = n");
});

test.each([
  ["{a^k b^k}", "a^n b^n", undefined, 1, "k = n − l and k = n"],
  ["{1^p | p prim}", PRIME, undefined, 1, "= p·(1 + l)"],
  ["{1^p | p prim}", "1^p, p prime, p >= n + 2", "|u| + |w|", 1, "(p − l)·(1 + l)"],
  ["{a^l | l = 2^k}", "a^(2^n)", "0", 3, "2^(n−1) < 2^n − m < 2^n"],
  ["{a^l | l = k^2}", "a^(n^2)", "0", 2, "(n − 1)^2 < n^2 − m < n^2"],
  ["{a^(k!)}", "a^(n!)", undefined, 2, "n! < n! + l < (n + 1)!"],
  ["{a^(k^2-10k+30)}", "a^(n^2-10n+30)", undefined, 11, "no value in between"],
  ["{a^(k^2)}", "a^(n^4)", undefined, 1, "(n^2 + 1)^2"],
  ["{a^n b^m c^(nm)}", "a^n b^n c^(n^2)", undefined, 1, "impossible"],
  ["{a^n b^m | n != m}", "a^n b^(n+n!)", undefined, 1, "i = 1 + n!/|v|"],
  ["{a^n b^m | 2n != m}", "a^n b^(2n+n!)", undefined, 4, "i = 1 + n!/(2·|v|)"],
  ["{a^n b^m | n <= 2m}", "a^n b^n", undefined, 1, "i = n + 2"],
  ["{a^n b^n | n >= 100}", "a^n b^n", undefined, 100, "We may assume n ≥ 100"],
  ["{a^n b^m a^n}", "a^n b a^n", undefined, 1, "k = n − l"],
  ["S -> aSb | ε", "a^n b^n", undefined, 1, "L = {a^k b^k}"],
  ["S -> aSbS | ε", "a^n b^n", undefined, 1, "#a(x) = #b(x)"],
])("%s is proved with %s", async (language, word, i, from, reason) => {
  const { result, text } = await prove(language, word, i);
  expect(result).toMatchObject({ verdict: "proved", from });
  expect(text).toContain(reason);
});

test.each([
  ["{a^n b^n}", "a^3 b^3", undefined, { mistake: "constant", n: 7 }],
  ["{a^n b^n}", "(ab)^n", undefined, { mistake: "notMember", word: "ababab" }],
  ["{a^n b^n}", "a^(n/2) b^(n/2)", undefined, { mistake: "noWord", n: 3 }],
  ["{a^n b^n}", "a^m b^m, 3m <= n", undefined, { mistake: "tooShort" }],
  ["{a^n b^n | n even}", "a^n b^n", undefined, { mistake: "notMember", n: 3 }],
  ["{a^p | p prime}", "a^n", undefined, { mistake: "notMember", n: 4 }],
  ["{a^(k^2)}", "a^n", undefined, { mistake: "notMember" }],
  ["{a^n b^m a^n}", "a^n a^n", undefined, { mistake: "survives", v: "aa" }],
  ["{a^n b^m | n > m}", "a^(n+1) b^n", "2", { mistake: "keeps", i: 2 }],
  ["{1^p | p prime}", PRIME, "1", { mistake: "keeps", i: 1 }],
  ["a*b*", "a^(2^n) b^n", undefined, { mistake: "survives", v: "a" }],
])("on %s the word %s is refuted", async (language, word, i, counterexample) => {
  expect((await prove(language, word, i)).result).toMatchObject({ verdict: "refuted", counterexample });
});

test("a refutation offers to play its position", async () => {
  const language = "{a^n b^m | n > m}";
  const { reply } = await prove(language, "a^(2n) b^n");
  expect(reply.controls[0].call).toEqual({
    command: "pump play",
    options: { language, n: 3, word: "aaaaaabbb" },
  });
});

test("an argument that is neither proved nor refuted says what was checked", async () => {
  const { result, text } = await prove("{(a^n b)^m}", "a^n b a^n b");
  expect(result.verdict).toBe("unknown");
  expect(text).toContain("breaks every split for n = 1, 2, 3, 4, 5, 6, 7");
});

test("a proof uses the course's letters and the reader's language", async () => {
  const settings = { locale: "de", conventions: { pumping: "xyz" } };
  const { text } = await prove("{1^p | p prim}", "1^q, q prim, q >= p", "|w| + 1", settings);
  expect(text).toContain("Für i = |w| + 1 entsteht x y^i z = 1^(q+l·q)");
});

test("a fault in the word or in i is blamed on that option", async () => {
  const refuse = (word, i) => refusalOf("pump prove", { language: "{a^n b^n}", word, i });
  expect(await refuse("a^n b*")).toMatchObject({ option: "word" });
  expect(await refuse("a^n b^n", "k + 1")).toMatchObject({ option: "i", place: { column: 1 } });
});

const HAS_LATEX = spawnSync("pdflatex", ["--version"]).status === 0;

test.runIf(HAS_LATEX).each([
  ["{w # w^R | w in {0,1}*, #0(w) gerade oder w endet mit 0}", "0^(2n) # 0^(2n)", "de"],
  [String.raw`{'%'^n '\x&'^m | n != m}`, String.raw`'%'^n '\x&'^(n+n!)`, "en"],
])("the LaTeX proof for %s compiles", async (language, word, locale) => {
  const { reply } = await prove(language, word, undefined, { locale });
  const { command, options } = reply.controls[0].call;
  const [[file]] = (await solve(command, options, { locale })).reply.pages;
  const cwd = mkdtempSync(join(tmpdir(), "proof-"));
  writeFileSync(join(cwd, file.name), file.text);
  const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-no-shell-escape", file.name], {
    cwd,
  });
  rmSync(cwd, { recursive: true });
  expect(status, String(stdout)).toBe(0);
});
