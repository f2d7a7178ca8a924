import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { execute } from "../../src/engine/execute.ts";
import { DEFAULT_CONVENTIONS } from "../../src/reply/conventions.ts";
import type { BotProcess } from "../../test/discord/bot-process.ts";
import type { FakeDiscord } from "../../test/discord/fake/discord.ts";
import type { Member } from "../../test/discord/fake/member.ts";
import type { Seen } from "../../test/discord/fake/seen.ts";
import { median } from "../measure.ts";
import type { Figure } from "./figure.ts";
import { homework } from "./hall.ts";

const AT_ONCE = 4;
const SAMPLES = 200;

/** The condition is not linear, which takes Z3. */
function proof(number: number): { language: string; word: string } {
  const more = 1 + (number % 97);
  return { language: `{a^i b^j c^k | i*j = k*k + ${more}}`, word: `a^(n^2+${more}) b c^n` };
}

/** The bot does not say whether it has loaded Z3, so the proof is tried in this process too. */
async function checkThatProofsUseZ3(): Promise<void> {
  const audience = { locale: "en", conventions: DEFAULT_CONVENTIONS } as const;
  await execute({ type: "run", command: "pump prove", options: proof(0), depth: "result", ...audience });
  const loaded = Object.keys(createRequire(import.meta.url).cache);
  if (!loaded.some((path) => path.includes("z3-solver"))) throw new Error("The proofs no longer need Z3");
}

/** Mostly `/minimize`. Where Z3 is wanted, every tenth command is a proof that needs it. */
function command(student: Member, number: number, withZ3: boolean): Promise<Seen> {
  const input = homework(number);
  if (withZ3 && number % 10 === 0) return student.command("pump prove", proof(number));
  if (number % 5 === 1) return student.command("equiv", { a: input, b: homework(number + 1) });
  if (number % 5 === 2)
    return student.command("run", { file: { name: "dfa.txt", content: input }, words: "abba" });
  return student.command("minimize", { input });
}

/** The resident memory of the bot with its workers, while a new user sends each command. */
export async function memory(
  discord: FakeDiscord,
  bot: BotProcess,
  { commands, withZ3 }: { commands: number; withZ3: boolean },
): Promise<Figure[]> {
  if (withZ3) await checkThatProofsUseZ3();
  const megabytes: number[] = [];
  const step = Math.ceil(commands / SAMPLES);
  let [sent, failed] = [0, 0];
  async function keepSending(): Promise<void> {
    while (sent < commands) {
      const number = sent++;
      const seen = await command(discord.member(), number, withZ3);
      discord.interactions.delete(seen.interaction.token);
      if (seen.isError) failed++;
      if (number % step > 0) continue;
      megabytes.push((Number(execFileSync("ps", ["-o", "rss=", "-p", `${bot.child.pid}`])) * 1024) / 1e6);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, keepSending));
  const fifth = (at: number): number =>
    median(megabytes.slice((at * megabytes.length) / 5, ((at + 1) * megabytes.length) / 5));
  return [
    { what: "memory, highest sample (MB)", value: Math.max(...megabytes), atMost: withZ3 ? 900 : 500 },
    { what: "memory, median of the second fifth (MB)", value: fifth(1) },
    { what: "growth from there to the last fifth (%)", value: 100 * (fifth(4) / fifth(1) - 1), atMost: 10 },
    { what: "commands that failed", value: failed, atMost: 0 },
  ];
}
