import { describe, expect, test } from "vitest";
import { openChat } from "../harness/chat.ts";
import { DATABASES } from "../harness/store.ts";

describe.each(DATABASES)("on the %s database", (database) => {
  test("a server's language and notation reach its students' replies, and no other server's", async () => {
    const world = await openChat({ database });
    const staff = world.user("1", { managesServer: true });
    await staff.run("settings", { epsilon: "λ" });
    expect((await staff.run("settings", { language: "de" })).text).toContain("Einstellungen geändert");
    const call = ["equiv", { a: "a*", b: "aa*" }];
    expect((await world.user("2").run(...call)).text).toMatch(/^Nicht äquivalent.*λ/);
    expect((await world.user("2", { guildId: "501" }).run(...call)).text).toMatch(/^Not equivalent.*ε/);
  });
});

test("students may look, the staff role may change, and only managers may hand that role out", async () => {
  const world = await openChat();
  const manager = world.user("1", { managesServer: true });
  const tutor = world.user("2", { roleIds: ["77"] });
  expect((await tutor.run("settings")).isError).toBe(false);
  expect((await tutor.run("settings", { hints_only: true })).isError).toBe(true);

  const withRole = await manager.run("settings", { staff_role: "77" });
  expect((await tutor.run("settings", { hints_only: true })).isError).toBe(false);
  expect((await tutor.run("settings", { staff_role: "78" })).text).toContain("Manage Server");
  expect((await manager.run("settings", { staff_role: "500" })).text).toContain("@everyone");

  await manager.press(withRole, "Remove the staff role");
  expect((await tutor.run("settings", { hints_only: false })).isError).toBe(true);
});

test("a time zone is checked and stored by its proper name", async () => {
  const staff = (await openChat()).user("1", { managesServer: true });
  expect((await staff.run("settings", { time_zone: "Berlin" })).text).toContain("not a time zone");
  expect((await staff.run("settings", { time_zone: "europe/vienna" })).text).toContain("Europe/Vienna");
  expect(await staff.suggest("settings", "time_zone", "new york")).toMatchObject([
    { value: "America/New_York" },
  ]);
});
