import { describe, expect, test } from "vitest";
import { assignmentsOf, findProblem } from "../../../src/store/assignments.ts";
import { DAY } from "../../../src/store/store.ts";
import { assignmentsArea } from "../../../src/store/submissions.ts";
import { inlineEngine } from "../../harness/chat.ts";
import { DATABASES } from "../../harness/store.ts";
import { course, HIDDEN, handIn, NEARLY, RIGHT, WRONG } from "./course.ts";

describe.each(DATABASES)("on the %s database", (database) => {
  test("answers are graded privately with partial credit, and the best one counts", async () => {
    const { ann } = await course(HIDDEN, { database });
    const first = await handIn(ann, NEARLY);
    expect(first.delivery).toBe("private");
    expect(first.text).toMatch(/5 of 10[\s\S]*attempt 1[\s\S]*2 attempts left[\s\S]*abab/);
    expect((await ann.fill(first, "Try again", { answer: RIGHT })).text).toContain("10 of 10 · ✓");
    expect((await handIn(ann, WRONG[0])).text).toMatch(/^0 of 10[\s\S]*Your best: 10 of 10/);
    expect((await handIn(ann, WRONG[1])).text).toContain("no attempts left");
  });

  test("submissions at once cannot exceed the attempts, and those turned away learn nothing", async () => {
    const { ann, tutor } = await course({ ...HIDDEN, attempts: 2 }, { database });
    const replies = await Promise.all([...WRONG, NEARLY, RIGHT].map((answer) => handIn(ann, answer)));
    const refused = replies.filter(({ isError }) => isError);
    expect(refused.map(({ text }) => text)).toEqual(
      Array(3).fill("You have no attempts left for “Sheet 1”."),
    );
    expect((await tutor.run("assignment export", { all: true })).text).toContain("2 rows");
  });

  test("the same answer sent twice at once is one attempt", async () => {
    const { ann } = await course(HIDDEN, { database });
    for (const { text } of await Promise.all([handIn(ann, NEARLY), handIn(ann, NEARLY)]))
      expect(text).toContain("2 attempts left");
  });

  test("deleting her data removes her answers but buys no attempts, and the rest goes at the close", async () => {
    const { world, ann, tutor } = await course({ ...HIDDEN, attempts: 1 }, { database });
    const rows = async () => (await assignmentsArea.personalRows(world.store, "2")).submissions;
    await handIn(ann, NEARLY);
    expect(await rows()).toMatchObject([{ title: "Sheet 1", answer: NEARLY, score: 0.5 }]);
    await ann.press(await ann.run("privacy", { action: "delete" }), /^Yes/);
    expect(JSON.stringify(await rows())).not.toMatch(/->|user2|score/);
    expect((await handIn(ann, RIGHT)).text).toContain("no attempts left");
    expect((await tutor.run("assignment results")).text).toContain("1 student has deleted");
    await tutor.run("assignment close");
    await assignmentsArea.expire(world.store, world.now);
    expect(await rows()).toEqual([]);
  });

  test("an assignment and its submissions expire a year after its end", async () => {
    const { world, ann } = await course({ ...HIDDEN, deadline: "in 7 days" }, { database });
    await handIn(ann, RIGHT);
    for (const [days, left] of [
      [371, 1],
      [373, 0],
    ]) {
      await assignmentsArea.expire(world.store, world.now + days * DAY);
      expect(await assignmentsOf(world.store, "500")).toHaveLength(left);
    }
    expect(await world.store.selectFrom("submissions").selectAll().execute()).toEqual([]);
  });
});

test.each(["timeout", "internal", "busy"])(
  "a failure of kind %s costs no attempt, nor does an unreadable answer",
  async (code) => {
    let failing = true;
    const submit = async (job) =>
      failing && job.command === "internal grade"
        ? { ok: false, code, reason: [{ text: "Sorry." }] }
        : inlineEngine.submit(job);
    const { world, ann } = await course({ ...HIDDEN, attempts: 1 }, { engine: { ...inlineEngine, submit } });
    expect((await handIn(ann, RIGHT)).text).toContain("cost you no attempt");
    world.faults.length = 0;
    failing = false;
    const unreadable = await handIn(ann, "a b; ->p q p; q q; *r q p");
    expect(unreadable.text).toContain("cost you no attempt");
    expect((await ann.fill(unreadable, "Edit", { answer: RIGHT })).text).toContain("10 of 10");
  },
);

test("an answer that cannot be stored is not confirmed or graded aloud", async () => {
  const { world, ann } = await course();
  await world.store.schema.alterTable("submissions").dropColumn("created_at").execute();
  const reply = await handIn(ann, RIGHT);
  expect([reply.isError, /of 10|Correct/.test(reply.text), world.faults.splice(0).length]).toEqual([
    true,
    false,
    1,
  ]);
});

test("nothing is taken after the deadline or the close, until staff move the deadline", async () => {
  const { world, ann, tutor } = await course({ ...HIDDEN, deadline: "12.1.2027 12:00" });
  world.now = Date.UTC(2027, 0, 12, 10, 59, 59);
  expect((await handIn(ann, NEARLY)).isError).toBe(false);
  world.now += 1000;
  expect((await handIn(ann, RIGHT)).text).toContain("closed 2027-01-12T11:00");
  await tutor.run("assignment close", { deadline: "Friday" });
  expect((await handIn(ann, WRONG[0])).isError).toBe(false);
  await tutor.run("assignment close");
  expect((await handIn(ann, RIGHT)).isError).toBe(true);
});

test("each student gets an instance of her own, which stays hers and is what she is graded on", async () => {
  const { world, ann, bob } = await course({ task: "dfa", title: "Own", individual: "hard" });
  const view = async (student) =>
    student.press(await student.run("assignment list", { assignment: "Own" }), "Open");
  const students = [ann, bob, ...["4", "5", "6", "7", "8", "9"].map((id) => world.user(id))];
  const [assignment] = await assignmentsOf(world.store, "500");
  const problems = [];
  for (const student of students) {
    const { text, delivery } = await view(student);
    problems.push(await findProblem(world.store, assignment, student.visitor.userId));
    expect([delivery, text.includes("->")]).toEqual(["private", false]);
  }
  expect(new Set(problems.map(({ input }) => input)).size).toBeGreaterThan(1);
  const before = (await view(ann)).text;
  await ann.press(await ann.run("privacy", { action: "delete" }), /^Yes/);
  expect((await view(ann)).text).toBe(before);
  expect((await handIn(ann, problems[0].input)).text).toContain("10 of 10");
});

test("an answer that cannot be decided is not graded as wrong, costs no attempt and waits for the staff", async () => {
  const { ann, tutor } = await course({
    task: "grammar",
    title: "G",
    input: "{a^n b^n | n >= 0}",
    attempts: 1,
  });
  expect((await handIn(ann, "S -> aSb | ε")).text).toMatch(/for the staff to judge[\s\S]*1 attempt left/);
  expect((await tutor.run("assignment results")).text).toContain("could not decide an answer of 1 student");
  expect((await tutor.run("assignment export")).text).toContain("user2,,10,,0,");
});

test("a pumping proof gets all points when proved, half for a wrong i, and none when refuted", async () => {
  const { ann } = await course({ task: "pumping", title: "Pump", input: "{a^n b^m | n > m}" });
  const unreadable = await handIn(ann, "a^(n b");
  expect(unreadable.text).toContain("cost you no attempt");
  expect((await ann.fill(unreadable, "Edit", { answer: "a^(2n) b^n c" })).text).toMatch(/^0 of 10/);
  expect((await handIn(ann, "a^(n+1) b^n", { i: "2" })).text).toMatch(/^5 of 10[\s\S]*not with this i/);
  expect((await handIn(ann, "a^(n+1) b^n")).text).toMatch(/^10 of 10/);
});
