import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { type APIGatewayBotInfo, Routes, type Shard, ShardEvents, ShardingManager } from "discord.js";
import type { Logger } from "pino";
import { askDiscord, type Credentials } from "./connection.ts";

/** discord.js sets these variables in the processes that it forks. */
export const isShard = process.env.SHARDING_MANAGER === "true";
export const shardId = isShard ? Number(process.env.SHARDS) : 0;

/** Discord takes one login in five seconds for each slot of its `max_concurrency`. */
const LOGIN_GAP_MS = 5500;
const HEALTHY_AFTER_MS = 3_600_000;
const LONGEST_PAUSE_MS = 1_800_000;

interface ShardOptions extends Credentials {
  readonly count: number | "auto";
  readonly log: Logger;
}

/** Runs this same command line once for each shard, and keeps the processes alive. */
export async function startShards(options: ShardOptions): Promise<{ close(): Promise<void> }> {
  const { token, count, log } = options;
  // Left to count shards itself, discord.js would ask the real Discord whatever `apiUrl` says.
  const gateway = await askDiscord(
    options,
    (rest) => rest.get(Routes.gatewayBot()) as Promise<APIGatewayBotInfo>,
  );
  const totalShards = count === "auto" ? gateway.shards : count;
  const [, script, ...shardArgs] = process.argv;
  const { execArgv } = process;
  const manager = new ShardingManager(script, { token, totalShards, shardArgs, execArgv, respawn: false });
  const closing = new AbortController();
  const runs = Array.from({ length: totalShards }, (_, id) => {
    const turn = Math.floor(id / gateway.session_start_limit.max_concurrency);
    return keepAlive(manager.createShard(id), turn * LOGIN_GAP_MS, closing.signal, log);
  });
  return {
    async close(): Promise<void> {
      closing.abort();
      for (const shard of manager.shards.values()) shard.process?.kill("SIGTERM");
      await Promise.all(runs);
    },
  };
}

/** In a shard, ties its life to the manager's: an orphan would answer beside the shard of the next start. */
export function stopWithManager(): void {
  if (!isShard) return;
  process.once("disconnect", () => process.kill(process.pid, "SIGTERM"));
  // discord.js goes on reporting to a manager that is gone, which must not cut the work in hand short.
  process.on("error", () => {});
  process.channel?.unref();
}

/** Doubles with each crash in a row, so that a crash loop stays far below 1,000 logins a day. */
export function restartPause(crashes: number): number {
  return Math.min(1000 * 2 ** (crashes - 1), LONGEST_PAUSE_MS);
}

async function keepAlive(shard: Shard, firstPause: number, signal: AbortSignal, log: Logger): Promise<void> {
  let pause = firstPause;
  let crashes = 0;
  while (await sleep(pause, true, { signal }).catch(() => false)) {
    const startedAt = Date.now();
    await Promise.all([once(shard, ShardEvents.Death), shard.spawn(-1)]);
    if (signal.aborted) return;
    crashes = Date.now() - startedAt > HEALTHY_AFTER_MS ? 1 : crashes + 1;
    pause = restartPause(crashes);
    log.error({ shard: shard.id, crashes, restartInMs: pause }, "A shard has died");
  }
}
