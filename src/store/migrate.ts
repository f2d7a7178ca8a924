import { readdirSync } from "node:fs";
import { extname } from "node:path";
import { type Migration, Migrator } from "kysely";
import type { Store } from "./store.ts";

const FOLDER = new URL("./migrations/", import.meta.url);
const EXTENSION = extname(import.meta.url);

/** Each file in `migrations/` exports `up`. They run in the order of their names; a released one never changes. */
async function getMigrations(): Promise<Record<string, Migration>> {
  const migrations: Record<string, Migration> = {};
  for (const file of readdirSync(FOLDER).filter((name) => name.endsWith(EXTENSION))) {
    migrations[file.slice(0, -EXTENSION.length)] = await import(new URL(file, FOLDER).href);
  }
  return migrations;
}

export async function migrate(store: Store): Promise<void> {
  const { error } = await new Migrator({ db: store, provider: { getMigrations } }).migrateToLatest();
  if (error instanceof Error && error.message.includes("is missing")) {
    throw new Error("It was written by a newer Nerode. Upgrade, or restore a backup.", { cause: error });
  }
  if (error) throw error;
}
