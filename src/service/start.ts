import { Hono } from "hono";
import { sql } from "kysely";
import type { Logger } from "pino";
import { createChat } from "../chat/chat.ts";
import { allCommands } from "../command/registry.ts";
import { startBot } from "../discord/bot.ts";
import { isShard, shardId, startShards } from "../discord/shards.ts";
import { traceOf } from "../engine/failure.ts";
import { startPlayground } from "../playground/server.ts";
import { expireOldRows } from "../store/areas.ts";
import type { Store } from "../store/store.ts";
import type { Config } from "./config.ts";
import { openDatabase } from "./database.ts";
import { configuredEngine } from "./engine.ts";
import { runService } from "./lifetime.ts";
import { listen } from "./listen.ts";
import { createLog } from "./log.ts";
import { type MeasuredEngine, measured } from "./metrics.ts";

const HOUR = 60 * 60 * 1000;

/** Deletes old rows now and every hour. */
function keepExpiring(store: Store, log: Logger): { close(): Promise<void> } {
  const expire = (): Promise<void> =>
    expireOldRows(store, Date.now()).catch((error: unknown) =>
      log.error({ trace: traceOf(error) }, "expiry"),
    );
  let latest = expire();
  const timer = setInterval(() => {
    latest = expire();
  }, HOUR);
  return {
    close() {
      clearInterval(timer);
      return latest;
    },
  };
}

function healthApp(store: Store, engine: MeasuredEngine, isConnected: () => boolean): Hono {
  return new Hono().get("/metrics", engine.scrape).get("/healthz", async (context) => {
    const database = await sql`select 1`.execute(store).then(
      () => true,
      () => false,
    );
    const connected = isConnected();
    const isWell = database && connected;
    return context.json({ status: isWell ? "ok" : "failing", database, connected }, isWell ? 200 : 503);
  });
}

/** `nerode start`: the bot, its shards, or the playground. */
export async function start(config: Config): Promise<void> {
  const log = createLog(config);
  const {
    DISCORD_TOKEN: token,
    DISCORD_API_URL: apiUrl,
    DISCORD_SHARDS: count,
    HEALTH_PORT: healthPort,
  } = config;
  await runService(log, async (open, stopped) => {
    // Before any shard starts, so that migrations run once.
    const store = await openDatabase(config);
    open({ close: () => store.destroy() });
    if (!isShard) open(keepExpiring(store, log));
    if (token && count && !isShard) {
      open(await startShards({ token, apiUrl, count, log }));
      return stopped;
    }

    const names = (await allCommands()).map(({ name }) => name);
    const engine = open(measured(configuredEngine(config, log), names));
    const chat = createChat({ store, engine, log });
    const bot = token ? open(await startBot({ token, apiUrl, chat, log })) : undefined;
    if (healthPort !== undefined) {
      open(
        await listen(
          healthApp(store, engine, () => bot?.isConnected() ?? true),
          healthPort + shardId,
        ),
      );
    }
    if (bot) {
      console.log(`Nerode is online. Invite it to a server: ${bot.inviteUrl}`);
      if (bot.userInstallUrl) console.log(`Or add it to your own account: ${bot.userInstallUrl}`);
      return Promise.race([stopped, bot.lost.then((error) => Promise.reject(error))]);
    }
    const { url } = open(await startPlayground({ chat, port: config.PORT, log }));
    console.log(
      `Nerode's playground is at ${url}\nFor the Discord bot, set DISCORD_TOKEN in .env (see the README).`,
    );
    return stopped;
  });
}
