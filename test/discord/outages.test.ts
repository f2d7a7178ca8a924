import { once } from "node:events";
import { expect, test, vi } from "vitest";
import { message, openScripted } from "./stage.ts";

const QUICK = { patience: { retryAfterMs: [5, 5] } };

test("after the gateway drops, the bot resumes and answers what it missed", async () => {
  const { discord, student, bot } = await openScripted();
  discord.gateway.drop();
  const [seen] = await Promise.all([student.command("echo"), once(discord.gateway, "resume")]);
  expect(seen.text).toBe("first");
  expect(discord.gateway.logins).toHaveLength(1);
  await vi.waitUntil(() => bot.isConnected(), 10_000);
});

test("a token that is reset while the bot runs ends the session with one line", async () => {
  const { discord, bot } = await openScripted();
  discord.gateway.drop(4004);
  expect((await bot.lost).message).toMatch(/^Discord rejects DISCORD_TOKEN/);
  expect(bot.isConnected()).toBe(false);
});

test.each([
  [429, 1],
  [502, 6],
])("a reply arrives once, with its file, although Discord answers %i", async (status, times) => {
  const { discord, script, student } = await openScripted(QUICK);
  discord.outages.push({ request: /callback/, status, times }, { request: /^PATCH/, status, times });
  script.slowly("public", message("late", { blocks: [{ type: "file", name: "a.txt", text: "a*" }] }));
  const seen = await student.command("echo");
  expect(seen).toMatchObject({ text: "late", files: { "a.txt": "a*" }, isPrivate: false });
  expect(seen.interaction.posted).toHaveLength(1);
  expect(discord.outages.map((outage) => outage.times)).toEqual([0, 0]);
});

test("an acknowledgement that took effect although its answer was lost is followed by the reply", async () => {
  const { discord, script, student } = await openScripted(QUICK);
  discord.outages.push({ request: /callback/, status: 500, times: 1, takesEffect: true });
  script.slowly("public", message("late"));
  expect((await student.command("echo")).text).toBe("late");
  expect(discord.rejections).toEqual([40060]);
});

test.each([
  ["atOnce", /callback/],
  ["slowly", /^PATCH/],
])("when Discord refuses a reply sent %s, she is told so in private", async (pace, request) => {
  const { discord, script, student } = await openScripted(QUICK);
  discord.outages.push({ request, status: 400, times: 1 });
  script[pace]("public", message("refused"));
  const seen = await student.command("echo");
  expect(seen.text).toMatch(/Discord did not take it/);
  expect(seen.interaction.posted.filter((posted) => !posted.isDeleted)).toMatchObject([{ isPrivate: true }]);
});

test.each(["public", "replace"])(
  "when the %s message is deleted, she gets the answer in private",
  async (delivery) => {
    const { script, student } = await openScripted();
    const first = await student.command("echo");
    script.slowly(delivery, message("still here"), (interaction) => interaction.delete());
    expect(await student.press(first, "Next")).toMatchObject({ text: "still here", isPrivate: true });
  },
);

test("an expired token is tried once and logged without secrets, and the bot goes on", async () => {
  const { discord, script, student, logged } = await openScripted(QUICK);
  script.slowly("public", message("her private text"), (interaction) =>
    Object.assign(interaction, { isExpired: true }),
  );
  const { token } = student.send(2, { type: 1, name: "echo" });
  await vi.waitUntil(() => logged.join().includes("code 50027"), 10_000);
  expect(discord.rejections).toEqual([50027]);
  for (const secret of [token, discord.token, "her private text"])
    expect(logged.join()).not.toContain(secret);
  script.atOnce("public", message("next"));
  expect((await student.command("echo")).text).toBe("next");
});
