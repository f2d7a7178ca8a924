import { describe, expect, test } from "vitest";
import { openChat } from "../harness/chat.ts";
import { DATABASES } from "../harness/store.ts";

describe.each(DATABASES)("on the %s database", (database) => {
  test("a saved input is hers alone, by any spelling of its name, until she removes it", async () => {
    const world = await openChat({ database });
    const ann = world.user("1");
    expect((await ann.run("saved add", { name: "Blatt-3", input: "a*b" })).text).toContain(
      "Saved as saved:blatt-3",
    );
    for (const input of ["saved:blatt-3", "Blatt-3"]) {
      expect((await ann.run("equiv", { a: input, b: "b|a+b" })).text).toMatch(/^Equivalent/);
    }
    expect((await world.user("2").run("show", { input: "saved:blatt-3" })).isError).toBe(true);

    const removed = await ann.run("saved remove", { name: "blatt-3" });
    expect((await ann.run("saved list")).text).toContain("Nothing is saved");
    await ann.press(removed, "Undo");
    expect((await ann.run("saved list")).text).toContain("saved:blatt-3 a*b");
  });

  test("only staff change the server's inputs, and only that server sees them", async () => {
    const world = await openChat({ database });
    const entry = { name: "task", input: "ab*", server: true };
    expect((await world.user("2").run("saved add", entry)).text).toContain("Only the course's staff");
    await world.user("1", { managesServer: true }).run("saved add", entry);
    expect((await world.user("2").run("saved remove", { name: "server:task" })).isError).toBe(true);
    expect((await world.user("2").run("show", { input: "server:task" })).isError).toBe(false);
    expect((await world.user("2", { guildId: "501" }).run("show", { input: "server:task" })).isError).toBe(
      true,
    );
  });
});

test("saving over a name can be undone, and unreadable input is not saved", async () => {
  const ann = (await openChat()).user("1");
  await ann.run("saved add", { name: "x1", input: "a*" });
  expect((await ann.run("saved add", { name: "x1", input: "(a" })).isError).toBe(true);
  await ann.press(await ann.run("saved add", { name: "x1", input: "b*" }), "Undo");
  expect((await ann.run("saved list")).text).toContain("saved:x1 a*");
  expect((await ann.run("saved add", { name: "last", input: "a" })).text).toContain("cannot be a name");
});
