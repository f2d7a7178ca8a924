import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import type { FakeDiscord } from "./fake/discord.ts";

const MAIN = fileURLToPath(new URL("../../dist/src/cli/main.js", import.meta.url));

interface Location {
  readonly dataDir: string;
  readonly databaseUrl?: string;
}

/** The built `nerode start`, in a process of its own and pointed at a fake Discord. */
export class BotProcess {
  readonly child: ChildProcess;
  /** The exit code, or the signal that ended it. */
  readonly ended: Promise<number | string>;
  /** Standard output and the log. */
  output = "";

  constructor(
    discord: FakeDiscord,
    { dataDir, databaseUrl }: Location,
    settings: Record<string, string> = {},
  ) {
    // Neither this environment nor a developer's .env is passed on: either may name a real bot.
    const env = { DISCORD_TOKEN: discord.token, DATA_DIR: dataDir, DATABASE_URL: databaseUrl, ...settings };
    this.child = spawn(process.execPath, [MAIN, "start"], {
      cwd: dataDir,
      env: { ...env, DISCORD_API_URL: discord.apiUrl },
    });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => {
        this.output += text;
        this.child.emit("output");
      });
    }
    this.ended = once(this.child, "close").then(([code, signal]) => code ?? signal);
  }

  async printed(pattern: RegExp): Promise<void> {
    while (!pattern.test(this.output)) {
      const event = await Promise.race([once(this.child, "output"), this.ended]);
      if (!Array.isArray(event))
        throw new Error(`The bot ended before it printed ${pattern}:\n${this.output}`);
    }
  }

  ready(): Promise<void> {
    return this.printed(/oauth2\/authorize/);
  }

  stop(signal: NodeJS.Signals): Promise<number | string> {
    this.child.kill(signal);
    return this.ended;
  }
}
