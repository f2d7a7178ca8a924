import pino, { type Logger } from "pino";
import type { Config } from "./config.ts";

function secretsOf({ DISCORD_TOKEN, API_TOKEN, DATABASE_URL }: Config): string[] {
  const password = DATABASE_URL?.match(/^[^/]*\/\/[^:/]*:(.+)@/)?.[1];
  return [DISCORD_TOKEN, API_TOKEN, DATABASE_URL, password].filter((secret) => secret !== undefined);
}

/** The text without the configured secrets, wherever a library may have quoted them. */
export function withoutSecrets(text: string, config: Config): string {
  return secretsOf(config).reduce((rest, secret) => rest.replaceAll(secret, "[secret]"), text);
}

/** JSON lines on standard error. */
export function createLog(config: Config): Logger {
  const hooks = { streamWrite: (line: string): string => withoutSecrets(line, config) };
  return pino({ level: config.LOG_LEVEL, hooks }, pino.destination({ dest: 2, sync: true }));
}
