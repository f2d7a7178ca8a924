import type { Logger } from "pino";
import type { Engine } from "../engine/engine.ts";
import { WorkerPool } from "../engine/pool.ts";
import { RemoteEngine } from "../engine/remote.ts";
import type { Config } from "./config.ts";

/** The servers at CORE_URL when it is set, and else workers in this process. */
export function configuredEngine(
  { CORE_URL: urls, API_TOKEN: token, WORKERS: workers }: Config,
  log: Logger,
): Engine {
  if (!urls) return new WorkerPool({ workers });
  const onTrouble = (url: string, trouble: string): void =>
    log.warn({ host: new URL(url).host, trouble }, "core");
  return new RemoteEngine({ urls, token, onTrouble });
}
