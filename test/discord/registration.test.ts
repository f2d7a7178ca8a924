import pino from "pino";
import { expect, test } from "vitest";
import { z } from "zod";
import { integer, mention, text } from "../../src/command/options.ts";
import { startBot } from "../../src/discord/bot.ts";
import { ECHO, openBot, openDiscord, openScripted, said } from "./stage.ts";

const DUEL = {
  name: "pump duel",
  stateful: true,
  private: true,
  description: said("Duels"),
  options: z.object({
    word: text(said("The word")),
    n: integer(said("The number"), 1, 9),
    rival: mention("user", said("The rival")).optional(),
    hidden: z.string().optional(),
  }),
  lookups: { word: async () => [] },
};

test("a source is optional, completes and has a file twin, and everything is translated", async () => {
  const { discord } = await openScripted();
  const [echo, check] = discord.commands;
  expect(echo).toMatchObject({ integration_types: [0, 1], contexts: [0, 1, 2] });
  expect(echo.options).toMatchObject([
    {
      name: "input",
      required: false,
      autocomplete: true,
      description_localizations: { de: said("The input").de },
    },
    { name: "times", type: 4, min_value: 1, max_value: 9 },
    { name: "method", choices: [{ value: "plain", name_localizations: { de: "Plain auf Deutsch" } }] },
    { name: "file", type: 11 },
    { name: "private", type: 5 },
  ]);
  expect(check).toMatchObject({
    type: 3,
    name: "Check automaton",
    name_localizations: { de: "Automaten prüfen" },
  });
});

test("subcommands are grouped with required options first, and internal commands are left out", async () => {
  const { discord } = await openScripted({
    commands: [DUEL, { ...ECHO, name: "internal echo", internal: true }],
  });
  expect(discord.commands.map(({ name }) => name)).toEqual(["pump", "Check automaton"]);
  expect(discord.commands[0].options).toMatchObject([
    {
      name: "duel",
      options: [
        { name: "n", required: true },
        { name: "word", autocomplete: true },
        { name: "rival", type: 6 },
      ],
    },
  ]);
});

test("commands are registered again only when one of them changed", async () => {
  const discord = await openDiscord();
  const registrationsAfter = async (commands) => {
    await (await openBot({}, { discord, commands })).bot.close();
    return discord.registrations;
  };
  expect(await registrationsAfter([ECHO, DUEL])).toBe(1);
  expect(await registrationsAfter([ECHO, DUEL])).toBe(1);
  expect(await registrationsAfter([ECHO, { ...DUEL, description: { en: "Duels", de: "Duelle" } }])).toBe(2);
  expect(await registrationsAfter([ECHO])).toBe(3);
});

test("the bot asks for no intents and no permissions", async () => {
  const { discord, bot } = await openScripted();
  expect(discord.gateway.logins).toEqual([{ intents: 0, shard: [0, 1] }]);
  const query = Object.fromEntries(new URL(bot.inviteUrl).searchParams);
  expect(query).toEqual({
    client_id: discord.application.id,
    scope: "applications.commands bot",
    permissions: "0",
  });
  expect(bot.userInstallUrl).toContain("integration_type=1");
});

test("an application without user installs registers for servers alone", async () => {
  const discord = await openDiscord();
  discord.application.integration_types_config = { 0: {} };
  const { bot } = await openScripted({ discord });
  expect(discord.commands[0].integration_types).toEqual([0]);
  expect(bot.userInstallUrl).toBeUndefined();
});

test.each(["wrong.token", "zwei Wörter\n"])(
  "the wrong token %j gives one line and spends no login",
  async (token) => {
    const discord = await openDiscord();
    const start = startBot({ token, apiUrl: discord.apiUrl, chat: {}, log: pino(), commands: [] });
    await expect(start).rejects.toThrow(/^Discord rejects DISCORD_TOKEN\.[^\n]*Reset Token\.$/);
    expect(discord.gateway.logins).toEqual([]);
  },
);

test("a Discord that is down at the start gives one line", async () => {
  const discord = await openDiscord();
  discord.outages.push({ request: /^GET/, status: 503, times: 99 });
  await expect(openScripted({ discord })).rejects.toThrow("Discord cannot be reached (HTTP 503)");
});
