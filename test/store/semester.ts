import { expect } from "vitest";

export const STAFF = "7000001";
export const ANN = "7000002";
export const BOB = "7000003";

/** Fills every table by using the product. Gives the messages whose controls are still open. */
export async function liveASemester(world) {
  const staff = world.user(STAFF, { managesServer: true });
  const [ann, bob] = [world.user(ANN), world.user(BOB)];
  await staff.run("settings", { epsilon: "λ" });
  await staff.run("saved add", { name: "sheet", input: "(ab)*", server: true });
  for (const draft of [
    { task: "regex", title: "Sheet 1", text: "The words that end in b.", reference: "(a|b)*b", attempts: 2 },
    { task: "subset", title: "Sheet 2", individual: "easy", deadline: "2027-02-01 12:00" },
  ]) {
    await staff.press(await staff.run("assignment create", draft), "Publish");
  }
  await ann.run("assignment list", { assignment: "Sheet 2" });
  await ann.run("assignment submit", { assignment: "Sheet 2", answer: "a b; ->p p p" });
  for (const student of [ann, bob])
    await student.run("assignment submit", { assignment: "Sheet 1", answer: "a*b" });
  await ann.run("saved add", { name: "größe", input: "a b; ->ä ä ö; *ö ä ö" });

  const group = await staff.run("practice group", { topic: "classes", level: 1 });
  await ann.press(group, "Pick one", ["0"]);
  const open = {
    group,
    game: await ann.fill(await ann.run("pump play", { language: "{a^n b^n | n >= 0}" }), "Type a word", {
      word: "a^n b^n",
    }),
    practice: await ann.run("practice start", { topic: "minimize", level: 1, seed: 1 }),
    steps: await ann.run("minimize", { input: "example:seven-states", method: "hopcroft" }),
  };
  return Object.fromEntries(Object.entries(open).map(([name, { rows, text }]) => [name, { rows, text }]));
}

/** Carries on where `liveASemester` stopped, and expects to find everything as it was left. */
export async function carryOn(world, open) {
  const staff = world.user(STAFF, { managesServer: true });
  const ann = world.user(ANN);
  expect((await ann.run("show", { input: "last" })).text).toContain("7 states");
  expect((await ann.run("equiv", { a: "saved:größe", b: "server:sheet" })).text).toMatch(
    /^Not equivalent: λ/,
  );
  expect((await ann.press(open.game, "i = 2")).text).toMatch(/^You win/);
  expect((await staff.press(open.group, "Reveal")).text).toMatch(/^Right answers: 0 of 1/);
  for (const message of [open.steps, open.practice]) {
    for (const { id, disabled, choices } of message.rows.flat()) {
      if (disabled) continue;
      const answer = await ann.send({ type: "press", id, values: choices && [choices[0].value] });
      expect(answer.isError ?? false, answer.text).toBe(false);
    }
  }
  const second = await ann.run("assignment submit", { assignment: "Sheet 1", answer: "(a*b)+" });
  expect(second.text).toContain("10 of 10");
  expect((await ann.run("assignment submit", { assignment: "Sheet 1", answer: "b" })).isError).toBe(true);
  const { blocks } = await staff.run("assignment export", { assignment: "Sheet 1" });
  expect(blocks.find(({ type }) => type === "file").text).toMatch(new RegExp(`${BOB}.*a\\*b`));
}

/** Every row of every table, in an order that does not depend on the database. */
export async function allRows(store): Promise<Record<string, string[]>> {
  const tables = {};
  for (const { name } of await store.introspection.getTables()) {
    tables[name] = (await store.selectFrom(name).selectAll().execute())
      .map((row) => JSON.stringify(row))
      .sort();
  }
  return tables;
}
