import { expect, test } from "vitest";
import { checkDiscord } from "../../src/discord/doctor.ts";
import { DATABASES, freshLocation } from "../harness/store.ts";
import { launchBot, openBot, openDiscord, readyBot, startGame } from "./stage.ts";

const TABLE = "a b; ->z0 z0 z1; z1 z2 z3; z2 z2 z4; *z3 z5 z3; z4 z2 z6; *z5 z5 z6; *z6 z5 z6";

test("`nerode start` registers and invites, and a student minimizes, compares and wins a game", async () => {
  const discord = await openDiscord();
  const bot = await readyBot(discord, await freshLocation());
  expect(bot.output).toContain(`authorize?client_id=${discord.application.id}`);
  const student = discord.member();

  const minimized = await student.submit(await student.command("minimize"), { input: TABLE });
  expect(minimized).toMatchObject({ text: expect.stringContaining("7 states → 3"), isPrivate: false });
  expect(minimized.images.length).toBeGreaterThanOrEqual(3);
  for (const { png, alt } of minimized.images) {
    expect([png.toString("latin1", 1, 4), alt]).toEqual(["PNG", expect.stringMatching(/\w/)]);
  }

  const file = { name: "mine.txt", content: "a b\n->A A B\nB A Z\n*Z Z Z\n" };
  expect((await student.suggest("equiv", "a", "")).map(({ value }) => value)).toContain("last");
  expect((await student.command("equiv", { a: TABLE, b_file: file })).text).toMatch(/^Equivalent/);
  const different = await student.command("equiv", { a: TABLE, b: "(a|b)*bb", private: true });
  expect(different).toMatchObject({ text: expect.stringMatching(/^Not equivalent.*bba/), isPrivate: true });

  const typo = await student.command("minimize", { input: "(a|b*" });
  expect(typo).toMatchObject({ isError: true, isPrivate: true });
  const mended = await student.submit(await student.press(typo, "Edit"), { input: "(a|b)*" });
  expect(mended).toMatchObject({ isError: false, isPrivate: false });

  const posted = await student.checkMessage(`Is this right?\n\`\`\`\n${file.content}\`\`\``);
  expect((await student.press(posted, /Minimize/)).text).toContain("3 states");

  const split = await (await startGame(student)).sendWord();
  expect(await discord.member().choose(split, /2/)).toMatchObject({ isError: true, isPrivate: true });
  expect(await student.choose(split, /2/)).toMatchObject({
    text: expect.stringMatching(/^You win/),
    replaced: true,
  });
  expect(discord.rejections).toEqual([]);
});

test("a wrong token ends `nerode start` with one line", async () => {
  const bot = launchBot(await openDiscord(), await freshLocation(), { DISCORD_TOKEN: "wrong.token" });
  expect(await bot.ended).toBe(2);
  expect(bot.output).toMatch(/^Discord rejects DISCORD_TOKEN[^\n]*\n$/);
});

test.runIf(DATABASES.includes("postgres"))("a game goes on across two bots on one PostgreSQL", async () => {
  const [discord, location] = [await openDiscord(), await freshLocation("postgres")];
  const student = discord.member();
  const first = await readyBot(discord, location);
  const { sendWord } = await startGame(student);
  // The newest session gets the interactions, and the older one again once that has ended.
  const second = await readyBot(discord, { ...location, dataDir: (await freshLocation()).dataDir });
  const split = await sendWord();
  expect(await second.stop("SIGTERM")).toBe(0);
  expect((await student.choose(split, /2/)).text).toMatch(/^You win/);
  expect(await first.stop("SIGTERM")).toBe(0);
  expect([first, second].map(({ output }) => output.match(/"command":"internal move"/g).length)).toEqual([
    1, 1,
  ]);
});

test("the doctor tells a wrong token, missing commands and a diverted gateway from a healthy bot", async () => {
  const discord = await openDiscord();
  const complaints = async (token = discord.token) =>
    (await checkDiscord({ token, apiUrl: discord.apiUrl })).filter(({ ok }) => !ok).map(({ text }) => text);
  expect(await complaints("wrong")).toEqual([expect.stringContaining("rejects DISCORD_TOKEN")]);
  expect(await complaints()).toEqual([expect.stringContaining("missing or out of date")]);
  expect([discord.registrations, discord.gateway.logins]).toEqual([0, []]);
  await openBot({}, { discord });
  expect(await complaints()).toEqual([]);
  discord.application.interactions_endpoint_url = "https://example.org";
  expect(await complaints()).toEqual([expect.stringContaining("Interactions Endpoint URL")]);
});
