import { sql } from "kysely";
import { checkDiscord } from "../discord/doctor.ts";
import { DEFAULT_CONVENTIONS } from "../reply/conventions.ts";
import { unstyled } from "../reply/text.ts";
import type { Config } from "./config.ts";
import { openDatabase } from "./database.ts";
import { configuredEngine } from "./engine.ts";
import { createLog, withoutSecrets } from "./log.ts";

interface Finding {
  readonly ok: boolean;
  readonly text: string;
}

async function checkToken({
  DISCORD_TOKEN: token,
  DISCORD_API_URL: apiUrl,
}: Config): Promise<readonly Finding[]> {
  if (token) return checkDiscord({ token, apiUrl });
  return [{ ok: true, text: "No DISCORD_TOKEN is set, so `nerode start` serves the playground." }];
}

async function checkDatabase(config: Config): Promise<Finding[]> {
  const store = await openDatabase(config);
  try {
    // It changes nothing, yet needs the right to write and the lock.
    await sql`update settings set value = value where guild_id = ''`.execute(store);
    if (config.DATABASE_URL) return [{ ok: true, text: "PostgreSQL is up to date and writable." }];
    const { rows } = await sql<{ quick_check: string }>`pragma quick_check`.execute(store);
    if (rows[0].quick_check !== "ok")
      return [{ ok: false, text: "The embedded database is damaged. Restore a backup." }];
    return [{ ok: true, text: "The embedded database is up to date, sound and writable." }];
  } finally {
    await store.destroy();
  }
}

async function checkFonts(): Promise<Finding[]> {
  // Loading the module registers the bundled fonts, and throws when one is missing.
  await import("../render/fonts.ts");
  return [{ ok: true, text: "The bundled fonts load." }];
}

async function checkComputing(config: Config): Promise<Finding[]> {
  const engine = configuredEngine(config, createLog(config));
  const call = {
    command: "minimize",
    options: { input: "a b; ->p p q; *q p q" },
    depth: "first-page",
  } as const;
  const outcome = await engine.submit(
    { type: "run", ...call, locale: "en", conventions: DEFAULT_CONVENTIONS },
    "doctor",
  );
  await engine.close();
  const who = config.CORE_URL ? "The server at CORE_URL" : "A worker";
  return [
    {
      ok: outcome.ok,
      text: outcome.ok ? `${who} computes and draws.` : `${who} fails: ${unstyled(outcome.reason)}`,
    },
  ];
}

/** `nerode doctor`: a line for each check, and exit code 1 when one fails. */
export async function doctor(config: Config): Promise<void> {
  for (const check of [checkToken, checkDatabase, checkFonts, checkComputing]) {
    const findings = await check(config).catch((error: Error) => [{ ok: false, text: error.message }]);
    for (const { ok, text } of findings) {
      console.log(`${ok ? "✓" : "✗"} ${withoutSecrets(text, config)}`);
      if (!ok) process.exitCode = 1;
    }
  }
}
