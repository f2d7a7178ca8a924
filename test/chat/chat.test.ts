import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { openChat, uploadOf } from "../harness/chat.ts";
import { DATABASES } from "../harness/store.ts";

const THREE = "a b; ->p p q; *q r q; r r q";
const TYPO = "a b; ->q0 qO q1; *q1 q0 q1";
const LONG_WORK = { input: "example:seven-states", method: "hopcroft" };

const labels = (message) => message.rows.flat().map(({ label }) => label);

test("a reply is public unless she asks otherwise, and has its pictures", async () => {
  const ann = (await openChat()).user("1");
  const open = await ann.run("minimize", { input: THREE });
  expect(open).toMatchObject({ delivery: "public", isError: false });
  expect(open.text).toContain("3 states → 2");
  expect(open.blocks.some(({ type }) => type === "image")).toBe(true);
  expect((await ann.run("minimize", { input: THREE, private: true })).delivery).toBe("private");
});

test("a command without its input opens a form with a sample, and keeps the other options", async () => {
  const ann = (await openChat()).user("1");
  const asked = await ann.run("equiv", { private: true }, { a_file: uploadOf("mine.txt", THREE) });
  expect(asked.form.fields).toMatchObject([
    { name: "b", multiline: true, value: expect.stringMatching(/./) },
  ]);
  const answer = await ann.submit(asked, { b: "(a|b)*b" });
  expect(answer.delivery).toBe("private");
  expect(answer.text).toMatch(/^Equivalent/);
});

test("a file in a form wins over the sample", async () => {
  const ann = (await openChat()).user("1");
  const answer = await ann.submit(await ann.run("minimize"), {}, { file: uploadOf("mine.txt", THREE) });
  expect(answer.text).toContain("3 states → 2");
});

test.each([
  ["typed", { input: TYPO }, {}],
  ["uploaded", {}, { file: uploadOf("mine.txt", TYPO) }],
])(
  "an error in %s text is private and has a caret, and Edit brings the text back",
  async (_how, options, uploads) => {
    const world = await openChat();
    const ann = world.user("1");
    const error = await ann.run("minimize", options, uploads);
    expect(error).toMatchObject({ isError: true, delivery: "private" });
    expect(error.text).toContain(`${TYPO}\n          ^^`);
    expect((await world.user("2").press(error, "Edit")).text).toContain("no longer works");

    const form = await ann.press(error, "Edit");
    expect(form.form.fields[0].value).toBe(TYPO);
    expect(await ann.submit(form, { input: THREE })).toMatchObject({ isError: false, delivery: "public" });
  },
);

describe.each(DATABASES)("on the %s database", (database) => {
  test("pages still turn after a restart, and an onlooker gets her own copy", async () => {
    const world = await openChat({ database });
    const first = await world.user("1").run("minimize", LONG_WORK);
    await world.restart();
    const second = await world.user("1").press(first, "▶");
    expect(second.delivery).toBe("replace");
    expect(labels(second)).toContain(`2/${first.pageCount}`);
    expect((await world.user("1").press(second, "◀")).text).toBe(first.text);

    const copy = await world.user("2").press(first, "▶");
    expect(copy).toMatchObject({ delivery: "private", text: second.text });
    expect((await world.user("2").press(copy, "▶")).delivery).toBe("replace");
  });

  test("`last` is her own previous input, or the result of a command that builds one", async () => {
    const world = await openChat({ database });
    const ann = world.user("1");
    await ann.run("minimize", { input: THREE });
    await ann.run("minimize", { input: TYPO });
    expect((await world.user("2").run("show", { input: "last" })).text).toContain("nothing yet");
    expect((await ann.run("minimize", { input: "last" })).text).toContain(`last is ${THREE}`);
    expect((await ann.run("show", { input: "last:result" })).text).toContain("2 states");

    await ann.run("combine", { op: "complement", a: THREE });
    expect((await ann.run("equiv", { a: "last", b: "ε|(a|b)*a" })).text).toMatch(/^Equivalent/);
  });
});

test("a button gives all the steps as text, Markdown or LaTeX", async () => {
  const ann = (await openChat()).user("1");
  const text = await ann.press(await ann.run("minimize", { input: THREE }), "As text");
  expect(text).toMatchObject({ delivery: "private", blocks: [{ name: "nerode.txt" }] });
  expect((await ann.press(text, "LaTeX")).blocks[0].text).toContain("\\begin{longtable}");
  expect((await ann.press(text, "Markdown")).blocks[0].text).toMatch(/\| *-+/);
});

test("an id that is made up, another user's or another server's does nothing", async () => {
  const world = await openChat();
  const secret = await world.user("1").run("minimize", { ...LONG_WORK, private: true });
  const open = await world.user("1").run("minimize", LONG_WORK);
  const prefix = (message) => message.rows[0][0].id.split(":")[0];
  for (const [user, id] of [
    [world.user("2"), `${prefix(secret)}:as:text`],
    [world.user("1", { guildId: "501" }), `${prefix(open)}:on:1`],
    [world.user("1"), `${prefix(open)}:control:99`],
    [world.user("1"), `${prefix(open)}:on:99`],
    [world.user("1"), "nothing:control:0"],
    [world.user("1"), "' or 1=1 --"],
  ]) {
    expect((await user.send({ type: "press", id })).text, id).toContain("no longer works");
  }
});

test("internal commands and hidden options cannot be called by name", async () => {
  const ann = (await openChat()).user("1");
  expect((await ann.run("internal read", { input: "a" })).text).toContain("no command");
  expect((await ann.run("privacy", { action: "delete", confirmed: true })).text).toContain(
    "no option confirmed",
  );
});

test("autocomplete offers what she typed first, then `last`, saved inputs and examples", async () => {
  const ann = (await openChat()).user("1");
  await ann.run("saved add", { name: "seventeen", input: THREE });
  const values = async (typed) => (await ann.suggest("equiv", "b", typed)).map(({ value }) => value);
  expect((await values("")).slice(0, 2)).toEqual(["last", "saved:seventeen"]);
  expect((await values("seven")).slice(0, 3)).toEqual(["seven", "saved:seventeen", "example:seven-states"]);
  expect(await values("a".repeat(101))).toEqual([]);
});

test("a flood from one user is turned away while another is served", async () => {
  const world = await openChat({ rate: { burst: 2, perSecond: 0.001 } });
  const outcomes = [];
  for (const id of "1112") outcomes.push((await world.user(id).run("saved list")).isError);
  expect(outcomes).toEqual([false, false, true, false]);
});

test("when the database cannot be written, she still gets her answer, without buttons", async () => {
  const world = await openChat();
  await sql`pragma query_only = on`.execute(world.store);
  const answer = await world.user("1").run("minimize", { input: THREE });
  expect(answer).toMatchObject({ isError: false, rows: [] });
  expect(answer.text).toContain("no buttons");
  expect(world.faults.splice(0)).not.toEqual([]);
});

test("the log holds neither input nor user ids", async () => {
  const world = await openChat();
  await world.user("424242424242").run("minimize", { input: "a; ->secret secret" });
  await world.user("424242424242").run("minimize", { input: "a; ->secret secreT; ((" });
  expect(world.logged).toHaveLength(2);
  expect(world.logged.join()).not.toMatch(/secret|424242424242/i);
});

test("Check automaton finds two automata in a message and offers to compare them", async () => {
  const ann = (await openChat()).user("1");
  const content = "is mine the same as the file?\n```\na b\n->p p q\n*q p q\n```";
  const found = await ann.send({ type: "message", content, uploads: [uploadOf("theirs.txt", THREE)] });
  expect(found.delivery).toBe("private");
  expect((await ann.press(found, /Compare/)).text).toMatch(/^Equivalent/);
});
