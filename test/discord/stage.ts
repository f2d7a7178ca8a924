import pino from "pino";
import { onTestFinished } from "vitest";
import { z } from "zod";
import { defineCommand } from "../../src/command/command.ts";
import { choice, integer, source } from "../../src/command/options.ts";
import { startBot } from "../../src/discord/bot.ts";
import { plain } from "../../src/reply/text.ts";
import { BotProcess } from "./bot-process.ts";
import { FakeDiscord } from "./fake/discord.ts";

export async function openDiscord(options = {}) {
  const discord = await FakeDiscord.start(options);
  onTestFinished(() => discord.close());
  return discord;
}

/** The real bot in this process, on a fake Discord, until the test ends. */
export async function openBot(chat, { discord = undefined, ...options } = {}) {
  discord ??= await openDiscord();
  const logged = [];
  const log = pino({ level: "trace" }, { write: (line) => logged.push(line) });
  const bot = await startBot({ token: discord.token, apiUrl: discord.apiUrl, chat, log, ...options });
  onTestFinished(() => bot.close());
  return { discord, bot, logged };
}

/** The built bot in a process of its own, until the test ends. */
export function launchBot(discord, location, settings = {}) {
  const bot = new BotProcess(discord, location, settings);
  onTestFinished(() => bot.stop("SIGKILL"));
  return bot;
}

export async function readyBot(discord, location, settings = {}) {
  const bot = launchBot(discord, location, settings);
  await bot.ready();
  return bot;
}

/** Starts a game on aⁿbⁿ. `sendWord` plays the winning word, and may be called again. */
export async function startGame(student) {
  const board = await student.command("pump play", { language: "{a^n b^n | n >= 0}" });
  const [, n] = /≥ (\d+)/.exec(board.text);
  const sendWord = async () =>
    student.submit(await student.press(board, "Type a word"), { word: `a^${n} b^${n}` });
  return { board, sendWord };
}

/** The chat of `openChat`'s world, whichever it is after a restart. */
export function onWorld(world) {
  return { plan: (...args) => world.chat.plan(...args), suggest: (...args) => world.chat.suggest(...args) };
}

export const said = (en) => ({ en, de: `${en} auf Deutsch` });

export const ECHO = defineCommand({
  name: "echo",
  description: said("Echoes"),
  options: z.object({
    input: source(said("The input")),
    times: integer(said("How often"), 1, 9).optional(),
    method: choice(said("How"), { plain: said("Plain") }).optional(),
  }),
  run: () => ({ result: null, reply: () => ({ verdict: plain("echo"), pages: [] }) }),
});

export function message(verdict, rest = {}) {
  const rows = [[{ type: "button", id: "next", label: "Next" }]];
  return { verdict: plain(verdict), blocks: [], notes: [], pageCount: 1, rows, isError: false, ...rest };
}

/** A bot with the one command /echo, whose chat plans whatever the test last put in `script.plan`. */
export async function openScripted(options = {}) {
  const script = {
    events: [],
    plan: () => ({ type: "message", delivery: "public", answer: async () => message("first") }),
    suggest: async () => [],
    /** Answers once the bot has deferred, so that the slow path is taken whatever the machine's speed. */
    slowly(delivery, answer, meanwhile = (_interaction) => {}) {
      script.plan = () => ({
        type: "message",
        delivery,
        answer: () =>
          new Promise((resolve) =>
            stage.discord.once("acknowledged", (interaction) => {
              meanwhile(interaction);
              resolve(answer);
            }),
          ),
      });
    },
    atOnce(delivery, answer) {
      script.plan = () => ({ type: "message", delivery, answer: async () => answer });
    },
  };
  const chat = {
    async plan(event, visitor) {
      script.events.push({ event, visitor });
      return script.plan(event);
    },
    suggest: (...args) => script.suggest(...args),
  };
  const stage = await openBot(chat, { commands: [ECHO], ...options });
  return { ...stage, script, student: stage.discord.member() };
}
