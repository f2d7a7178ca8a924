import { once } from "node:events";
import { expect, test } from "vitest";
import { restartPause } from "../../src/discord/shards.ts";
import { freshLocation } from "../harness/store.ts";
import { launchBot, openDiscord } from "./stage.ts";

/** A server's shard is the upper bits of its id, modulo the number of shards. */
const serverOn = (shard) => String(BigInt(2e10 + shard) << 22n);

function processOf(bot, shard) {
  const lines = bot.output.split("\n").filter((line) => line.includes("Connected to the gateway"));
  return lines.map((line) => JSON.parse(line)).findLast((line) => line.shard === shard).pid;
}

test("each shard serves its servers, a dead one is restarted, and SIGTERM ends them all", async () => {
  const discord = await openDiscord({ shards: 2 });
  const bot = launchBot(discord, await freshLocation(), { DISCORD_SHARDS: "auto" });
  await bot.printed(/Nerode is online.*Nerode is online/s);
  expect(discord.gateway.logins.map(({ shard }) => shard.join("/")).sort()).toEqual(["0/2", "1/2"]);
  expect(discord.registrations).toBe(1);

  const [here, there] = [0, 1].map((shard) => discord.member({ id: "7", guildId: serverOn(shard) }));
  await here.command("saved add", { name: "sheet", input: "(a|b)*abb" });
  const first = processOf(bot, 1);
  process.kill(first, "SIGKILL");
  expect(await once(discord.gateway, "identify")).toEqual([1]);
  expect((await there.command("saved list")).text).toContain("sheet");
  expect(bot.output).toMatch(/"shard":1,"crashes":1,"restartInMs":1000/);
  // The output closes only when every process that shares it has ended.
  expect(await bot.stop("SIGTERM")).toBe(0);
});

test("a shard stops in order when its manager is killed", async () => {
  const bot = launchBot(await openDiscord(), await freshLocation(), { DISCORD_SHARDS: "1" });
  await bot.ready();
  expect(await bot.stop("SIGKILL")).toBe("SIGKILL");
  expect(bot.output).toContain("stopping");
  expect(bot.output).not.toContain("Error");
});

test("a shard that crashes at every start spends under 60 logins a day", () => {
  let logins = 1;
  for (let now = restartPause(1); now < 86_400_000; now += restartPause(logins)) logins++;
  expect(logins).toBeLessThan(60);
});
