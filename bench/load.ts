import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { BotProcess } from "../test/discord/bot-process.ts";
import { FakeDiscord } from "../test/discord/fake/discord.ts";
import type { Figure, Scenario } from "./load/figure.ts";
import { lectureHall, withExpensiveUser } from "./load/hall.ts";
import { memory } from "./load/memory.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { students: { type: "string", default: "300" }, commands: { type: "string", default: "10000" } },
});
const [students, commands] = [Number(values.students), Number(values.commands)];

const SCENARIOS: Record<string, Scenario> = {
  hall: (discord) => lectureHall(discord, students),
  expensive: (discord) => withExpensiveUser(discord, students),
  memory: (discord, bot) => memory(discord, bot, { commands, withZ3: false }),
  "memory-z3": (discord, bot) => memory(discord, bot, { commands, withZ3: true }),
};

/** Each scenario gets a fresh bot with an empty database. The fake Discord shares its cores. */
async function onFreshBot(scenario: Scenario): Promise<Figure[]> {
  const discord = await FakeDiscord.start();
  const dataDir = mkdtempSync(join(tmpdir(), "nerode-load-"));
  const bot = new BotProcess(discord, { dataDir });
  try {
    await bot.ready();
    await discord.member().command("minimize", { input: "a*" });
    return await scenario(discord, bot);
  } finally {
    await bot.stop("SIGKILL");
    await discord.close();
    rmSync(dataDir, { recursive: true });
  }
}

const chosen = positionals.length > 0 ? positionals : Object.keys(SCENARIOS);
if (!chosen.every((name) => Object.hasOwn(SCENARIOS, name)) || !(students >= 1 && commands >= 50)) {
  console.error(`Usage: load.ts [${Object.keys(SCENARIOS).join(" | ")}]… [--students N] [--commands N]`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
console.log(`${students} students in 10 s; memory over ${commands} commands\n`);
console.log("| scenario | figure | measured | at most |\n|---|---|--:|--:|");
for (const name of chosen) {
  for (const { what, value, atMost } of await onFreshBot(SCENARIOS[name])) {
    const isMissed = atMost !== undefined && !(value <= atMost);
    console.log(
      `| ${name} | ${what} | ${Math.round(value)}${isMissed ? " (missed)" : ""} | ${atMost ?? ""} |`,
    );
    if (isMissed) process.exitCode = 1;
  }
}
