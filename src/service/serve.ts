import { createApi } from "../api/app.ts";
import { isLoopback } from "../api/guard.ts";
import type { Command } from "../command/command.ts";
import { allCommands } from "../command/registry.ts";
import { WorkerPool } from "../engine/pool.ts";
import type { Config } from "./config.ts";
import { runService } from "./lifetime.ts";
import { listen } from "./listen.ts";
import { createLog } from "./log.ts";
import { measured } from "./metrics.ts";

/** `nerode serve`: the API alone. It opens no database. */
export async function serve({ port, host }: { port: number; host: string }, config: Config): Promise<void> {
  if (!isLoopback(host) && config.API_TOKEN === undefined) {
    throw new Error(
      `Serving on ${host} needs API_TOKEN, or anyone who reaches it could use it. See .env.example.`,
    );
  }
  const log = createLog(config);
  const all = await allCommands();
  const commands = all.filter((command): command is Command => !command.stateful && !command.internal);
  await runService(log, async (open, stopped) => {
    // A grader's script sends many requests at once from one address.
    const pool = new WorkerPool({ workers: config.WORKERS, waitingPerClient: 200 });
    const engine = open(
      measured(
        pool,
        all.map(({ name }) => name),
      ),
    );
    const app = createApi({ commands, engine, log, token: config.API_TOKEN }).get("/metrics", engine.scrape);
    console.log(`Nerode's API is at ${open(await listen(app, port, host)).url}`);
    await stopped;
  });
}
