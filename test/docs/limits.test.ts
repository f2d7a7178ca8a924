import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { LIMITS } from "../../src/core/limits.ts";
import { failureText } from "../../src/engine/failure-reply.ts";
import { WorkerPool } from "../../src/engine/pool.ts";
import { DEFAULT_CONVENTIONS } from "../../src/reply/conventions.ts";
import { PICTURE_LIMITS } from "../../src/reply/pictures.ts";
import { Voice } from "../../src/reply/voice.ts";

const MANUAL = readFileSync("docs/limits.md", "utf8");
const pool = new WorkerPool({
  workers: 1,
  warmUp: false,
  workerFile: new URL("../../dist/src/engine/worker.js", import.meta.url),
});
afterAll(() => pool.close());

const many = (count, item, separator) => Array.from({ length: count }, (_, at) => item(at)).join(separator);
const symbols = (count) => many(count, (at) => `s${at}`, ",");
const BEYOND = {
  inputBytes: ["show", { input: "a".repeat(LIMITS.inputBytes + 1) }],
  states: ["minimize", { input: "(a|b)*a(a|b)^30" }],
  transitions: [
    "minimize",
    { input: many(20_000, (at) => `q${at} -a-> q${at + 1}`, "\n"), alphabet: symbols(250) },
  ],
  symbols: ["show", { input: "a", alphabet: symbols(300) }],
  nesting: ["show", { input: `${"(".repeat(10_000)}a${")".repeat(10_000)}` }],
  regexSize: ["show", { input: "((a^999)^999)^999" }],
  grammarRules: ["show", { input: many(3_000, (at) => `S -> a S${at}`, "\n") }],
  wordLength: ["run", { input: "a*", words: "a^99999999999" }],
  words: ["run", { input: "a*", words: many(60, (at) => `a^${at}`, ",") }],
  pumpingNumber: ["pump check", { language: "{a^n b^n}", n: 61, word: "ab" }],
  searchSteps: ["convert", { input: "(a?)^5000", to: "nfa" }],
};

test.each(Object.entries(LIMITS))(
  "the limit on %s is in the manual, and a worker names it",
  async (quantity, max) => {
    expect(MANUAL).toContain(` ${max.toLocaleString("en")} |`);
    const [command, options] = BEYOND[quantity];
    const job = {
      type: "run",
      command,
      options,
      depth: "reply",
      locale: "en",
      conventions: DEFAULT_CONVENTIONS,
    };
    const outcome = await pool.submit(job, "student");
    expect(outcome.ok).toBe(false);
    expect(failureText(outcome, new Voice()).replaceAll(",", "")).toMatch(new RegExp(`\\b${max}\\b`));
  },
);

test("the manual has the limits on pictures", () => {
  const { nodes, arrows, treeNodes, rows, cells } = PICTURE_LIMITS;
  expect(MANUAL).toContain(`${nodes} states and ${arrows} arrows`);
  expect(MANUAL).toContain(`${treeNodes} nodes`);
  expect(MANUAL).toContain(`${rows} rows and ${cells.toLocaleString("en")} cells`);
});
