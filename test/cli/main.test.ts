import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nerode } from "../harness/process.ts";
import { scratchFolder } from "../harness/store.ts";

const THREE = "a b; ->p p q; *q r q; r r q";

test("minimize prints its steps and writes its pictures", async () => {
  const cwd = scratchFolder();
  const { code, stdout } = await nerode(["minimize", "--input", THREE, "--out", "out", "--locale", "de"], {
    cwd,
  });
  expect(code).toBe(0);
  expect(stdout).toMatch(/^3 Zustände → 2/);
  const [first] = readdirSync(join(cwd, "out"));
  expect(readFileSync(join(cwd, "out", first)).toString("latin1", 1, 4)).toBe("PNG");
});

test("equiv exits as diff does, and reads files and standard input", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "mine.txt"), THREE);
  const equiv = (stdin) =>
    nerode(["equiv", "--a_file", "mine.txt", "--b-file", "-", "--json"], { cwd, stdin });
  expect((await equiv("(a|b)*b")).code).toBe(0);
  const differing = await equiv("a*b");
  expect(differing.code).toBe(1);
  expect(JSON.parse(differing.stdout)).toMatchObject({
    result: { onlyInA: "bb", onlyInB: null },
    reply: {},
    notes: expect.any(Array),
  });
});

test.each([
  [["minimize", "--input", "a b; ->q0 qO q1; *q1 q0 q1"], "qO"],
  [["minimize", "--file", "nowhere.jff"], "nowhere.jff cannot be read"],
  [["minimize", "--input", "a", "--method", "fast"], "hopcroft"],
  [["equiv", "--a", "a"], "option b is missing"],
  [["equiv", "--c", "a"], "unknown option"],
  [["minimise"], "minimize"],
])("%j exits with 2 and says why", async (args, why) => {
  expect(await nerode(args)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(why) });
});

test("an export is all that is printed, so it can be piped back in", async () => {
  const { stdout } = await nerode(["export", "--input", THREE, "--format", "jflap"]);
  expect((await nerode(["equiv", "--a-file", "-", "--b", THREE], { stdin: stdout })).code).toBe(0);
});

test("a subcommand is a further word, and the notation can be chosen", async () => {
  const args = ["pump", "check", "--language", "{a^n b^n | n >= 0}", "--n", "2", "--word", "aabb"];
  expect(JSON.parse((await nerode([...args, "--no-reply"])).stdout).result.wins).toBe(true);
  expect((await nerode([...args, "--notation", "xyz"])).stdout).toContain("|xy| ≤ 2");
});

test("languages that only agree on short words do not exit as equivalent", async () => {
  expect((await nerode(["equiv", "--a", "{a^n b^n}", "--b", "S -> aSb | ε"])).code).toBe(3);
});
