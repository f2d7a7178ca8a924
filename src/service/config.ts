import { existsSync, readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { z } from "zod";

export const portSchema = z.coerce
  .number()
  .pipe(z.int().min(0).max(65_535))
  .describe("a port number from 0 to 65535");

const webAddress = z.url({ protocol: /^https?$/ }).transform((url) => url.replace(/\/+$/, ""));

/** Each description completes "… must be". `.env.example` says what the settings do. */
export const SETTINGS = {
  DISCORD_TOKEN: z
    .string()
    .regex(/^[!-~]+$/)
    .optional()
    .describe("the bot's token, without spaces"),
  DISCORD_API_URL: webAddress
    .refine((url) => url.endsWith("/api"))
    .optional()
    .describe("an http(s) address that ends in /api"),
  DISCORD_SHARDS: z
    .union([z.literal("auto"), z.coerce.number().pipe(z.int().min(1))])
    .optional()
    .describe("a number of shards, or auto"),
  DATA_DIR: z.string().default("data").describe("a folder"),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//)
    .optional()
    .describe("an address that starts with postgres://"),
  PORT: portSchema.default(3000).describe(portSchema.description ?? ""),
  HEALTH_PORT: portSchema.optional().describe(portSchema.description ?? ""),
  CORE_URL: z
    .string()
    .transform((list) => list.split(",").map((url) => url.trim()))
    .pipe(z.array(webAddress))
    .optional()
    .describe("http(s) addresses, separated by commas"),
  API_TOKEN: z
    .string()
    .regex(/^[\w.~+/-]{16,}=*$/)
    .optional()
    .describe("at least 16 letters and digits"),
  WORKERS: z.coerce.number().pipe(z.int().min(2).max(64)).optional().describe("a number from 2 to 64"),
  LOG_LEVEL: z
    .enum(["debug", "info", "warn", "error", "silent"])
    .default("info")
    .describe("debug, info, warn, error or silent"),
};

const schema = z.object(SETTINGS);
export type Config = z.output<typeof schema>;

/** An error names the setting and never its value, which may be a secret. */
export function parseConfig(environment: Readonly<Record<string, string | undefined>>): Config {
  const set = Object.entries(environment).flatMap(([name, value]) =>
    value?.trim() ? [[name, value.trim()]] : [],
  );
  const parsed = schema.safeParse(Object.fromEntries(set));
  if (parsed.success) return parsed.data;
  const names = new Set(parsed.error.issues.map(({ path }) => path[0] as keyof typeof SETTINGS));
  throw new Error(
    [...names].map((name) => `${name} must be ${SETTINGS[name].description}. See .env.example.`).join("\n"),
  );
}

/** The environment, and under it the file `.env` of the working folder. */
export function loadConfig(): Config {
  const file = existsSync(".env") ? parseEnv(readFileSync(".env", "utf8").replace(/^\ufeff/, "")) : {};
  return parseConfig({ ...file, ...process.env });
}
