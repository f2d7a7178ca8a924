import { expect, test } from "vitest";
import { openChat } from "../../harness/chat.ts";
import { EVEN_ONES, HAS_10, NFA, SEVEN } from "../../solve/check/inputs.ts";
import { course, HIDDEN, handIn } from "./course.ts";

async function staff(traits = {}) {
  const world = await openChat();
  return { world, tutor: world.user("1", { managesServer: true, ...traits }) };
}

test("the preview is private and publishes nothing, and a double click on Publish publishes once", async () => {
  const { tutor } = await staff();
  const preview = await tutor.run("assignment create", { ...HIDDEN, deadline: "18.1.2027 12:00" });
  expect(preview.delivery).toBe("private");
  expect(preview.text).toMatch(
    /due 2027-01-18T11:00[\s\S]*first words are ab, aab, bab[\s\S]*Europe\/Berlin/,
  );
  expect((await tutor.run("assignment list")).text).toContain("no assignments");
  const presses = await Promise.all([tutor.press(preview, "Publish"), tutor.press(preview, "Publish")]);
  expect(presses.map(({ isError }) => isError)).toEqual([false, false]);
  expect((await tutor.run("assignment list")).text).toContain("1 open, 0 closed");
});

test("without an input, a form asks for the task", async () => {
  const { tutor } = await staff({ locale: "de" });
  const asked = await tutor.run("assignment create", { task: "subset", title: "Blatt 2" });
  expect((await tutor.fill(asked, "Aufgabe eingeben", { input: NFA })).text).toContain("Vorschau");
});

test.each([
  [{ task: "regex", input: "a*b" }, "already a right answer"],
  [{ task: "dfa", reference: "a*b" }, "task in words"],
  [{ task: "subset", text: "Do it", reference: NFA }, "needs an input"],
  [{ task: "rounds", input: NFA }, "deterministic"],
  [{ task: "product", input: HAS_10 }, "second input"],
  [{ task: "dfa", input: "{a^n b^n | n >= 0}" }, "regular"],
  [{ task: "pumping", input: "{a^n a^m | n > m}" }, "is regular"],
  [{ task: "minimize", input: SEVEN, reference: "{z0,z1,z2,z4} {z3,z5,z6}" }, "does not fit"],
  [{ task: "minimize", input: SEVEN, individual: "easy" }, "leave out input"],
  [{ task: "minimize", input: SEVEN, deadline: "3/4/2027" }, "as one date"],
  [{ task: "minimize", input: SEVEN, title: "sheet 1" }, "already is an assignment"],
])("an assignment that could not work is refused: %j", async (draft, named) => {
  const { tutor } = await course();
  const reply = await tutor.run("assignment create", { title: "Next", ...draft });
  expect([reply.isError, reply.text]).toEqual([true, expect.stringContaining(named)]);
});

test.each([
  "dfa",
  "nfa",
  "regex",
  "grammar",
  "minimize",
  "rounds",
  "pairs",
  "subset",
  "product",
  "epsilon",
  "pumping",
])("a generated assignment for %s has a preview in German", async (task) => {
  const { tutor } = await staff({ locale: "de" });
  expect((await tutor.run("assignment create", { task, title: "T", individual: "easy" })).text).toContain(
    "Das ist ein Beispiel",
  );
});

test("an announcement shows both given automata and the operation, and anyone hands in from it privately", async () => {
  const { tutor, ann } = await course({
    task: "product",
    title: "P",
    input: HAS_10,
    b: EVEN_ONES,
    op: "union",
  });
  const posted = await tutor.run("assignment list", { assignment: "p" });
  expect([posted.delivery, posted.text]).toEqual([
    "public",
    expect.stringMatching(/Operation: union[\s\S]*a2[\s\S]*b1/),
  ]);
  const graded = await ann.fill(posted, "Hand in", { answer: "0 1; ->*(a0,b0) (a0,b0) (a1,b1)" });
  expect([graded.delivery, graded.text]).toEqual(["private", expect.stringContaining("2 of 10")]);
});

test("with two open assignments a submission must name one", async () => {
  const { create, ann } = await course();
  await create({ task: "minimize", title: "Sheet 2", input: SEVEN });
  const unnamed = await handIn(ann, "{z0,z2} {z1,z4} {z3,z5,z6}");
  expect(unnamed.text).toContain("Which assignment");
  expect((await handIn(ann, "{z0,z2} {z1,z4} {z3,z5,z6}", { assignment: "Sheet 2" })).text).toContain(
    "10 of 10",
  );
});
