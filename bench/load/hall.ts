import { setTimeout as sleep } from "node:timers/promises";
import { asNfa } from "../../src/core/automata/dfa.ts";
import { LIMITS } from "../../src/core/limits.ts";
import { writeTable } from "../../src/notation/table/write.ts";
import type { FakeDiscord } from "../../test/discord/fake/discord.ts";
import { randomDfa } from "../inputs.ts";
import { median } from "../measure.ts";
import type { Figure } from "./figure.ts";

const WINDOW_MS = 10_000;
const GIVE_UP_MS = 120_000;

/** A random DFA of 5 to 9 states, another for each seed. */
export function homework(seed: number): string {
  return writeTable(asNfa(randomDfa(5 + (seed % 5), seed)));
}

/** Milliseconds until a student has her picture, or infinity. */
async function timeToPicture(discord: FakeDiscord, seed: number): Promise<number> {
  const begun = performance.now();
  const asked = discord.member().command("minimize", { input: homework(seed) });
  const seen = await Promise.race([asked, sleep(GIVE_UP_MS, undefined, { ref: false })]).catch(
    () => undefined,
  );
  return seen?.images.length ? performance.now() - begun : Number.POSITIVE_INFINITY;
}

/** The students' commands come evenly spread over the window. */
export async function lectureHall(discord: FakeDiscord, students: number): Promise<Figure[]> {
  discord.interactions.clear();
  const waits = await Promise.all(
    Array.from({ length: students }, (_, seed) =>
      sleep((seed * WINDOW_MS) / students).then(() => timeToPicture(discord, seed)),
    ),
  );
  // The last moments may hold interactions of another user that are not due yet.
  const sent = [...discord.interactions.values()];
  await sleep(discord.limits.acknowledgeMs);
  const delays = sent.map((one) => one.acknowledgedAfterMs ?? Number.POSITIVE_INFINITY).sort((a, b) => a - b);
  return [
    { what: "acknowledgement, p99 (ms)", value: delays[Math.ceil(0.99 * delays.length) - 1], atMost: 250 },
    { what: "acknowledgement, slowest (ms)", value: Math.max(...delays), atMost: 3000 },
    { what: "picture, median (ms)", value: median(waits) },
    { what: "picture, slowest (ms)", value: Math.max(...waits), atMost: 15_000 },
    {
      what: "students without a picture",
      value: waits.filter((ms) => !Number.isFinite(ms)).length,
      atMost: 0,
    },
  ];
}

/** One user sends two inputs a second, each at a limit: of states, of a file, of a diagram, of a search. */
export async function withExpensiveUser(discord: FakeDiscord, students: number): Promise<Figure[]> {
  const hog = discord.member();
  const table = (size: number): string => writeTable(asNfa(randomDfa(size, 1)));
  const file = { name: "huge.txt", content: table(LIMITS.inputBytes / 30) };
  const calls: Parameters<typeof hog.command>[] = [
    ["minimize", { input: `(a|b)*a(a|b)^${Math.floor(Math.log2(LIMITS.states)) - 1}` }],
    ["equiv", { a_file: file, b_file: file }],
    ["minimize", { input: table(40), method: "pairs" }],
    ["convert", { input: table(200), to: "regex" }],
    ["pump prove", { language: "{a^i b^j c^k | i*j = k*k + 7}", word: "a^(n^2+7) b c^n" }],
  ];
  let sent = 0;
  const flood = setInterval(() => hog.command(...calls[sent++ % calls.length]).catch(() => {}), 500);
  try {
    await sleep(3000);
    const figures = await lectureHall(discord, students);
    return [...figures, { what: "expensive commands sent", value: sent }];
  } finally {
    clearInterval(flood);
  }
}
