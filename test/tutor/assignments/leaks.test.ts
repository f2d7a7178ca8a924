import pino from "pino";
import { expect, test } from "vitest";
import { createApi } from "../../../src/api/app.ts";
import { specsOf } from "../../../src/command/options.ts";
import { allCommands, listedCommands } from "../../../src/command/registry.ts";
import { inlineEngine } from "../../harness/chat.ts";
import { course, HIDDEN, handIn, NEARLY, REFERENCE, RIGHT, WRONG } from "./course.ts";

const BOBS = "a b; ->bobs0 bobs1 bobs0; *bobs1 bobs1 bobs0";
const SECRETS = /geheim|bobs/;

async function withSubmission(options = HIDDEN, settings = {}) {
  const stage = await course(options, settings);
  return { ...stage, graded: await handIn(stage.bob, BOBS) };
}

/** All that a message holds but its pixels, whose alt text stands for them. */
const expectClean = (seen) =>
  expect(JSON.stringify(seen, (key, value) => (key === "base64" ? undefined : value))).not.toMatch(SECRETS);

test("staff do see the reference and the submissions, so the other tests can fail", async () => {
  const { tutor, preview } = await withSubmission();
  expect(preview.text).toContain("geheim");
  expect((await tutor.run("assignment results")).text).toContain("bobs");
});

test("no statement, grade or privacy export shows them", async () => {
  const { ann } = await withSubmission({ ...HIDDEN, task: "minimize", attempts: 0 } as never);
  const posted = await ann.run("assignment list", { assignment: "Sheet 1" });
  expectClean([await ann.run("assignment list"), posted, await ann.press(posted, "Open")]);
  for (const answer of [RIGHT, NEARLY, ...WRONG, "{0,1} {2}", "{x} {y}", "a b; ->p {p,q} p; *q - -"])
    expectClean(await handIn(ann, answer));
  expectClean(await ann.run("privacy", { action: "export" }));
});

test("autocomplete offers them in no option of any command, not even to their authors", async () => {
  const { ann, bob, tutor } = await withSubmission();
  for (const command of await allCommands()) {
    for (const { name } of specsOf(command.options)) {
      for (const user of [ann, bob, tutor]) expectClean(await user.suggest(command.name, name));
    }
  }
  expect(await ann.suggest("assignment submit", "assignment", "she")).toEqual([
    { label: "Sheet 1", value: "Sheet 1" },
  ]);
});

test("they never become `last`, so that nobody posts them by accident", async () => {
  const { ann, bob, tutor } = await withSubmission();
  for (const user of [ann, bob, tutor]) {
    for (const input of ["last", "last:input", "last:result"]) {
      const reply = await user.run("show", { input });
      expect(reply.isError).toBe(true);
      expectClean(reply);
    }
  }
});

test("a replayed or made-up control id opens nothing", async () => {
  const { ann, tutor, preview, graded } = await withSubmission();
  const shown = [preview, graded, await tutor.run("assignment results")];
  const ids = shown.flatMap(({ rows }) => rows.flat().map(({ id }) => id));
  expect(ids.length).toBeGreaterThan(3);
  for (const id of [...ids, ...ids.map((each) => `${each.slice(0, -1)}1`), "publish"]) {
    for (const event of [
      { type: "press", id },
      { type: "form", id, fields: {} },
    ]) {
      const reply = await ann.send(event);
      expect(reply.isError).toBe(true);
      expectClean(reply);
    }
  }
});

test("every staff handler checks the right again, also behind a button that was once hers", async () => {
  const { world, ann, tutor } = await withSubmission();
  for (const name of ["create", "results", "export", "close"]) {
    const reply = await ann.run(`assignment ${name}`, name === "create" ? { ...HIDDEN, title: "Mine" } : {});
    expect(reply.text).toContain("Only the course's staff");
  }
  const [draft, results] = [
    await tutor.run("assignment create", { ...HIDDEN, title: "Two" }),
    await tutor.run("assignment results"),
  ];
  const demoted = world.user("1");
  expect((await demoted.press(draft, "Publish")).text).toContain("Only the course's staff");
  expect((await demoted.press(results, "CSV")).text).toContain("Only the course's staff");
  expect((await ann.run("internal grade", { task: "dfa" })).isError).toBe(true);
});

test("the role from the settings makes staff", async () => {
  const { world, tutor } = await withSubmission();
  await tutor.run("settings", { staff_role: "77" });
  expect((await world.user("4", { roleIds: ["77"] }).run("assignment results")).text).toContain("1 student");
});

test("an error about the reference is not passed on, and no log line holds it", async () => {
  const submit = (job) =>
    inlineEngine.submit(
      job.command === "internal grade"
        ? { ...job, options: { ...job.options, input: `${REFERENCE} }` } }
        : job,
    );
  const { world, graded } = await withSubmission(HIDDEN, { engine: { ...inlineEngine, submit } });
  expect(graded.text).toContain("could not be graded");
  expectClean([graded, world.logged]);
});

test("staff of another server, or anyone outside a server, find nothing", async () => {
  const { world, tutor } = await withSubmission();
  const [{ id }] = await world.store.selectFrom("assignments").select("id").execute();
  const results = await tutor.run("assignment results");
  for (const guildId of ["501", null]) {
    const stranger = world.user("1", { managesServer: true, guildId });
    expect(await stranger.suggest("assignment results", "assignment")).toEqual([]);
    const replies = [await stranger.press(results, "CSV"), await handIn(stranger, RIGHT, { assignment: id })];
    for (const name of ["list", "results", "export", "close"])
      replies.push(await stranger.run(`assignment ${name}`, { assignment: id }));
    expect(replies.map(({ isError }) => isError)).not.toContain(false);
    expectClean(replies);
  }
});

test("the HTTP API has no route to an assignment", async () => {
  const app = createApi({
    commands: (await listedCommands()).filter((command) => !command.stateful),
    engine: inlineEngine,
    log: pino({ enabled: false }),
  });
  const { paths } = await (await app.request("/openapi.json")).json();
  expect(Object.keys(paths)).toContain("/v1/check");
  expect(Object.keys(paths).join()).not.toContain("assignment");
  for (const path of ["assignment/results", "assignment/list", "internal/assignment", "internal/publish"]) {
    expect(
      (
        await app.request(`/v1/${path}`, {
          method: "POST",
          body: "{}",
          headers: { "content-type": "application/json" },
        })
      ).status,
    ).toBe(404);
  }
  const job = { type: "run", command: "assignment results", options: {}, depth: "reply", locale: "en" };
  expect((await inlineEngine.submit(job)).ok).toBe(false);
});
