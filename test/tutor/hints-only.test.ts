import { expect, test } from "vitest";
import { inlineEngine, openChat } from "../harness/chat.ts";
import { CHAIN, EVEN_ONES, HAS_10, SEVEN } from "../solve/check/inputs.ts";
import { course, HIDDEN, NEARLY, REFERENCE } from "./assignments/course.ts";

const GIVEN = { task: "minimize", title: "Sheet 2", input: SEVEN, deadline: "Friday" };
const RENAMED = "b a; *s6 s6 s5; s4 s6 s2; *s5 s6 s5; ->s0 s1 s0; s1 s3 s2; s2 s4 s2; *s3 s3 s5";
const isHeld = async (user, command, options) =>
  (await user.run(command, options)).text.includes("Hints only");

test("an open assignment's input gets a hint and a way to check her own answer, even when renamed", async () => {
  const { ann } = await course(GIVEN);
  const held = await ann.run("minimize", { input: RENAMED });
  expect(held.text).toMatch(/Hints only.*Sheet 2/);
  expect(held.blocks.map(({ type }) => type)).not.toContain("image");
  expect((await ann.fill(held, "Check my answer", { answer: "{s0,s2} {s1,s4} {s3,s5,s6}" })).text).toContain(
    "Correct",
  );
  expect(await isHeld(ann, "classes", { input: "(a|b)*bb(a|b)*" })).toBe(true);
  expect((await ann.press(await ann.run("show", { input: SEVEN }), /Minimize/)).text).toContain("Hints only");
});

test("other inputs, staff, other servers and closed assignments are not held back", async () => {
  const { world, ann, tutor } = await course(GIVEN);
  expect(await isHeld(ann, "minimize", { input: CHAIN })).toBe(false);
  expect(await isHeld(tutor, "minimize", { input: SEVEN })).toBe(false);
  expect(await isHeld(world.user("2", { guildId: "501" }), "minimize", { input: SEVEN })).toBe(false);
  expect((await ann.run("minimize", { input: "a b; ->p q" })).text).toContain("Line 1");
  world.now += 5 * 24 * 3600_000;
  expect(await isHeld(ann, "minimize", { input: SEVEN })).toBe(false);
});

test("either automaton of a product is recognized", async () => {
  const { ann } = await course({ task: "product", title: "P", input: HAS_10, b: EVEN_ONES });
  expect(await isHeld(ann, "combine", { op: "intersection", a: "0*", b: EVEN_ONES })).toBe(true);
});

test("a guess at a hidden reference is answered as ever, and no worker is asked about it", async () => {
  const jobs = [];
  const submit = (job) => inlineEngine.submit(jobs[jobs.push(job) - 1]);
  const { ann } = await course(HIDDEN, { engine: { ...inlineEngine, submit } });
  jobs.length = 0;
  expect(await isHeld(ann, "minimize", { input: REFERENCE })).toBe(false);
  expect(jobs.map(({ command }) => command)).toEqual(["minimize"]);
});

test("a student's own instance is recognized", async () => {
  const { ann } = await course({ task: "subset", title: "Own", individual: "medium" });
  const view = await ann.press(await ann.run("assignment list", { assignment: "Own" }), "Open");
  const { text } = view.blocks.find(({ type }) => type === "code");
  expect(await isHeld(ann, "convert", { input: text, to: "dfa" })).toBe(true);
});

test("a server set to hints only holds back every solution, and the last hint of /check", async () => {
  const world = await openChat();
  await world.user("1", { managesServer: true }).run("settings", { hints_only: true });
  const ann = world.user("2");
  expect(await isHeld(ann, "minimize", { input: CHAIN })).toBe(true);
  const options = { task: "dfa", input: "(a|b)*ab", answer: NEARLY };
  expect(await isHeld(ann, "check", options)).toBe(false);
  const { text } = await ann.run("check", { ...options, hint: "fix" });
  expect(text).toMatch(/row r, column a[\s\S]*held back/);
  expect(text).not.toContain("instead of");
});

test("a command that would draw the automaton for a given expression is held back, but not for her own automaton", async () => {
  const { ann } = await course({ task: "dfa", title: "From a regex", input: "(a|b)*ab" });
  expect(await isHeld(ann, "show", { input: "(a+b)*ab" })).toBe(true);
  expect(await isHeld(ann, "show", { input: REFERENCE })).toBe(false);
});

test("the language of a pumping assignment is recognized in another spelling", async () => {
  const { ann } = await course({ task: "pumping", title: "Pump", input: "{a^n b^n | n >= 0}" });
  expect(await isHeld(ann, "decide", { question: "regular", a: "{a^i b^j : i = j}" })).toBe(true);
});
