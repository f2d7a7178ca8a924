import { describe, expect, test } from "vitest";
import { DATABASES, freshLocation } from "../harness/store.ts";
import { HIDDEN, NEARLY, RIGHT } from "../tutor/assignments/course.ts";
import { openDiscord, readyBot, startGame } from "./stage.ts";

/** A bot that can be killed at the moment when it tries to say something, which then nobody sees. */
async function mortalBot(database) {
  const location = await freshLocation(database);
  let lastWords = null;
  const inspect = (_method, _route, body) => {
    if (!lastWords?.test(JSON.stringify(body))) return;
    bot.child.kill("SIGKILL");
    throw new Error("killed");
  };
  const discord = await openDiscord({ inspect });
  let bot = await readyBot(discord, location);
  async function restart() {
    expect(await bot.stop("SIGKILL")).toBe("SIGKILL");
    lastWords = null;
    bot = await readyBot(discord, location);
  }
  async function killAt(words, act) {
    lastWords = words;
    await expect(act()).rejects.toThrow("killed");
    await restart();
  }
  return { discord, killAt };
}

describe.each(DATABASES)("SIGKILL on the %s database", (database) => {
  test("a move that was stored but never shown is there after the restart, and the game goes on", async () => {
    const { discord, killAt } = await mortalBot(database);
    const student = discord.member();
    const { board, sendWord } = await startGame(student);
    await killAt(/Pick i/, sendWord);
    // Had the word been lost, this would give the game up.
    const split = await student.press(board, "Give up");
    expect((await student.choose(split, /2/)).text).toMatch(/^You win/);
    expect(discord.registrations).toBe(1);
  });

  test("submissions survive, confirmed or not, and repeating the unconfirmed one costs no attempt", async () => {
    const { discord, killAt } = await mortalBot(database);
    const [tutor, student] = [discord.member({ managesServer: true }), discord.member()];
    await tutor.press(await tutor.command("assignment create", { ...HIDDEN, attempts: 3 }), "Publish");
    const handIn = (answer) => student.command("assignment submit", { answer });
    expect((await handIn(NEARLY)).text).toContain("2 attempts left");
    await killAt(/10 of 10/, () => handIn(RIGHT));
    const stored = async () =>
      Object.values((await tutor.command("assignment export", { all: true })).files).join();
    const before = await stored();
    for (const answer of [NEARLY, RIGHT]) expect(before).toContain(answer);
    expect((await handIn(RIGHT)).text).toMatch(/10 of 10.*1 attempt left/s);
    expect(await stored()).toBe(before);
  });
});

test("SIGTERM finishes the work in hand, and then the process ends", async () => {
  const discord = await openDiscord();
  const bot = await readyBot(discord, await freshLocation());
  // The file arrives only after the signal, so reading, computing and storing all come after it.
  const serve = async () => {
    bot.child.kill("SIGTERM");
    await bot.printed(/stopping/);
    return new Response("a b; ->p p q; *q r q; r p q");
  };
  const seen = await discord.member().command("minimize", { file: { name: "late.txt", serve } });
  expect(seen.text).toContain("3 states → 2");
  expect(seen.buttons).not.toEqual([]);
  expect(await bot.ended).toBe(0);
});

test("SIGTERM ends the process while the gateway is down", async () => {
  const discord = await openDiscord();
  const bot = await readyBot(discord, await freshLocation());
  discord.gateway.isDown = true;
  discord.gateway.drop();
  await bot.printed(/Disconnected/);
  expect(await bot.stop("SIGTERM")).toBe(0);
});
