import { existsSync } from "node:fs";
import { backUp, copyRows } from "../store/copy.ts";
import { embeddedFile, openStore } from "../store/open.ts";
import type { Store } from "../store/store.ts";
import type { Config } from "./config.ts";
import { withoutSecrets } from "./log.ts";

/** The configured database, or an error of one line that holds no password. */
export async function openDatabase(config: Config): Promise<Store> {
  const { DATA_DIR: dataDir, DATABASE_URL: databaseUrl } = config;
  try {
    return await openStore({ dataDir, databaseUrl });
  } catch (error) {
    const cause = error instanceof Error ? error.message || ("code" in error && error.code) : error;
    const which = databaseUrl ? "at DATABASE_URL" : embeddedFile(dataDir);
    throw new Error(withoutSecrets(`Cannot open the database ${which}: ${cause}`, config));
  }
}

function existingFile({ DATA_DIR }: Config): string {
  const file = embeddedFile(DATA_DIR);
  if (!existsSync(file))
    throw new Error(`There is no database at ${file}. Set DATA_DIR to the bot's folder.`);
  return file;
}

/** `nerode backup` */
export async function backup(target: string, config: Config): Promise<void> {
  if (config.DATABASE_URL)
    throw new Error("DATABASE_URL is set, so the data is in PostgreSQL. Back it up with pg_dump.");
  if (existsSync(target)) throw new Error(`${target} exists already. Choose another name.`);
  await backUp(existingFile(config), target);
  console.log(`Wrote ${target}. To restore it, stop the bot and put it into an empty DATA_DIR as nerode.db.`);
}

/** `nerode copy-database` */
export async function copyDatabase(config: Config): Promise<void> {
  if (!config.DATABASE_URL) throw new Error("Set DATABASE_URL to the PostgreSQL database to copy into.");
  existingFile(config);
  const from = await openDatabase({ ...config, DATABASE_URL: undefined });
  try {
    const to = await openDatabase(config);
    const counts = await copyRows(from, to).finally(() => to.destroy());
    for (const [table, count] of counts) console.log(`${table}: ${count} rows`);
  } finally {
    await from.destroy();
  }
}
