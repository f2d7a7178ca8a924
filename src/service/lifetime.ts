import { setFlagsFromString } from "node:v8";
import type { Logger } from "pino";

type Opener = <Part extends { close(): Promise<unknown> }>(part: Part) => Part;

/**
 * Runs a service until SIGTERM or SIGINT, or until `run` fails. The parts passed to `open` are then
 * closed, last first, so that each finishes its work while those below it still stand.
 * A second signal ends the process at once.
 */
export async function runService(
  log: Logger,
  run: (open: Opener, stopped: Promise<void>) => Promise<void>,
): Promise<void> {
  // V8 would let a heap grow fourfold between collections, and pictures and statements are freed only in those.
  setFlagsFromString("--heap-growing-percent=30");
  const parts: { close(): Promise<unknown> }[] = [];
  const stopped = new Promise<void>((resolve) => {
    let signalledAt: number | undefined;
    const stop = (): void => {
      // Ctrl-C under `npm start` arrives twice, from the terminal and from npm.
      if (signalledAt !== undefined && Date.now() - signalledAt > 1000) process.exit(130);
      signalledAt ??= Date.now();
      resolve();
    };
    process.on("SIGTERM", stop).on("SIGINT", stop);
    // npm passes SIGTERM to its shell, which may die without passing it on.
    if (process.env.npm_lifecycle_event === "start") {
      const shell = process.ppid;
      setInterval(() => process.ppid === shell || resolve(), 250).unref();
    }
  });
  try {
    await run((part) => {
      parts.unshift(part);
      return part;
    }, stopped);
    log.info("stopping");
  } finally {
    for (const part of parts) await part.close();
    // discord.js ignores `destroy` between two tries to reconnect, and would keep the process alive.
    setTimeout(() => process.exit(), 500).unref();
  }
}
