import { describe, expect, test } from "vitest";
import { expireOldRows } from "../../src/store/areas.ts";
import { keepMessage } from "../../src/store/messages.ts";
import { DAY } from "../../src/store/store.ts";
import { openChat } from "../harness/chat.ts";
import { DATABASES } from "../harness/store.ts";
import { ANN, allRows, BOB, liveASemester, STAFF } from "../store/semester.ts";

const tablesWith = (rows, text) =>
  Object.keys(rows)
    .filter((table) => rows[table].some((row) => row.includes(text)))
    .sort();

describe.each(DATABASES)("on the %s database", (database) => {
  test("she can export every table that names her, and deleting leaves only bare attempts until they end", async () => {
    const world = await openChat({ database });
    await liveASemester(world);
    const ann = world.user(ANN);
    const before = await allRows(world.store);
    const shown = await ann.run("privacy");
    expect(shown.text).toContain("Saved inputs, until you remove them: 1");

    const { text } = (await ann.press(shown, "Export")).blocks[0];
    const exported = Object.entries(JSON.parse(text)).filter(
      ([, rows]) => Array.isArray(rows) && rows.length > 0,
    );
    expect(exported.map(([table]) => table).sort()).toEqual(tablesWith(before, ANN));
    expect(text).toContain("größe");
    expect(text).not.toContain(BOB);
    expect(text).not.toContain("(a|b)*b");

    const question = await ann.press(shown, "Delete");
    expect(tablesWith(await allRows(world.store), ANN)).toEqual(tablesWith(before, ANN));
    expect((await ann.press(question, "Yes, delete it all")).text).toContain("What remains");
    const after = await allRows(world.store);
    expect(tablesWith(after, ANN)).toEqual(["submissions"]);
    expect(after.submissions.filter((row) => row.includes(ANN)).map((row) => JSON.parse(row).work)).toEqual([
      null,
      null,
    ]);
    expect(after.submissions.filter((row) => row.includes(BOB))).toEqual(
      before.submissions.filter((row) => row.includes(BOB)),
    );

    const staff = world.user(STAFF, { managesServer: true });
    for (const assignment of ["Sheet 1", "Sheet 2"]) await staff.run("assignment close", { assignment });
    await expireOldRows(world.store, world.now + 1);
    expect((await ann.run("privacy")).text).toContain("Nothing is stored");
    expect(tablesWith(await allRows(world.store), ANN)).toEqual([]);
  });

  test("after a month only what was saved or handed in is left", async () => {
    const world = await openChat({ database });
    await liveASemester(world);
    const before = await allRows(world.store);
    await expireOldRows(world.store, world.now + 29 * DAY);
    expect(await allRows(world.store)).toEqual(before);
    await expireOldRows(world.store, world.now + 31 * DAY);
    expect(tablesWith(await allRows(world.store), ANN)).toEqual([
      "assignment_instances",
      "saved_inputs",
      "submissions",
    ]);
  });

  test("only a user's newest thousand replies are kept", async () => {
    const { store, now } = await openChat({ database });
    await store.transaction().execute(async (batch) => {
      for (let at = 0; at <= 1001; at++) {
        const message = {
          id: `m${at}`,
          userId: at === 0 ? BOB : ANN,
          guildId: null,
          isPrivate: true,
          reply: {},
        };
        await keepMessage(batch, message, now + at);
      }
    });
    await expireOldRows(store, now);
    const oldest = await store.selectFrom("messages").select("id").orderBy("created_at").limit(2).execute();
    expect(oldest).toEqual([{ id: "m0" }, { id: "m2" }]);
  });
});
