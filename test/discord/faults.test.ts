import { once } from "node:events";
import { createServer } from "node:net";
import { sql } from "kysely";
import Database from "libsql";
import { expect, onTestFinished, test } from "vitest";
import { embeddedFile } from "../../src/store/open.ts";
import { openChat } from "../harness/chat.ts";
import { DATABASES, freshLocation } from "../harness/store.ts";
import { openBot, openDiscord, readyBot } from "./stage.ts";

const privateError = (pattern) => ({ isError: true, isPrivate: true, text: expect.stringMatching(pattern) });

test("an upload that fails or stalls gets a private error that says what to do", async () => {
  const { discord } = await openBot((await openChat()).chat, { patience: { uploadMs: 200 } });
  for (const serve of [() => new Response("", { status: 500 }), () => new Promise(() => {})]) {
    const seen = await discord.member().command("minimize", { file: { name: "a.jff", serve } });
    expect(seen).toMatchObject(privateError(/could not fetch a\.jff.*Attach the file again/s));
    expect(seen.interaction.posted.filter((posted) => !posted.isDeleted)).toHaveLength(1);
  }
});

const TROUBLES = {
  async locked({ location }) {
    const other = new Database(embeddedFile(location.dataDir));
    other.exec("BEGIN EXCLUSIVE");
    return () => other.exec("ROLLBACK");
  },
  async full({ store }) {
    // SQLite raises this limit to the file's present size.
    await sql`PRAGMA max_page_count = 1`.execute(store);
    return () => sql`PRAGMA max_page_count = 1000000`.execute(store);
  },
};

test.each(["locked", "full"])(
  "with a %s database, answers still come and nothing is falsely confirmed",
  async (trouble) => {
    const world = await openChat();
    const { discord } = await openBot(world.chat, { discord: await openDiscord({ acknowledgeMs: 100_000 }) });
    const student = discord.member();
    // The padding needs a new page of the database.
    const input = `a b; ->p p q;${" ".repeat(5000)}*q r q; r p q`;
    const mend = await TROUBLES[trouble](world);

    const answer = await student.command("minimize", { input });
    expect(answer.text).toContain("3 states → 2");
    expect(answer.text.includes("could not be kept")).toBe(answer.buttons.length === 0);
    expect(answer.images).not.toEqual([]);
    expect(await student.command("saved add", { name: "sheet", input })).toMatchObject(
      privateError(/on our side/),
    );
    expect(world.faults.splice(0)).not.toEqual([]);

    await mend();
    expect((await student.command("saved list")).text).not.toContain("sheet");
    await student.command("saved add", { name: "sheet", input });
    expect((await student.command("saved list")).text).toContain("sheet");
  },
);

test("an unreachable CORE_URL gives a private error, and the log keeps every secret", async () => {
  const core = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  onTestFinished(() => void core.close());
  await once(core, "listening");
  const location = await freshLocation(DATABASES.at(-1));
  const API_TOKEN = "the-secret-token-of-the-core";
  const settings = { CORE_URL: `http://127.0.0.1:${core.address().port}`, API_TOKEN, LOG_LEVEL: "debug" };
  const discord = await openDiscord();
  const bot = await readyBot(discord, location, settings);
  const student = discord.member({ name: "her-name" });

  const seen = await student.command("minimize", { input: "her|input" });
  expect(seen).toMatchObject(privateError(/cannot be reached/));
  expect((await student.press(seen, "Edit")).fields.input).toBe("her|input");

  discord.outages.push({ request: /callback/, status: 400, times: 1 });
  await student.command("minimize", { input: "her|input" });
  discord.gateway.drop(4004);
  expect(await bot.ended).toBe(2);
  expect(bot.output).toMatch(/could not be delivered.*rejects DISCORD_TOKEN/s);
  const secrets = [discord.token, API_TOKEN, location.databaseUrl, ...discord.interactions.keys()];
  for (const secret of [...secrets, "her|input", "her-name"].filter(Boolean)) {
    expect(bot.output).not.toContain(secret);
  }
});
