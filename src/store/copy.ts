import { renameSync, rmSync, writeFileSync } from "node:fs";
import { type Kysely, sql } from "kysely";
import type { Store } from "./store.ts";

type AnyTables = Record<string, Record<string, unknown>>;

const BATCH = 200;

/** Writes a snapshot of an embedded database, which may be in use. The source is not migrated. */
export async function backUp(file: string, target: string): Promise<void> {
  const { default: Database } = await import("libsql");
  const partial = `${target}.partial`;
  writeFileSync(partial, "", { mode: 0o600 });
  const database = new Database(file);
  try {
    database.exec("PRAGMA busy_timeout = 5000");
    database.prepare("VACUUM INTO ?").run([partial]);
    renameSync(partial, target);
  } finally {
    database.close();
    rmSync(partial, { force: true });
  }
}

/** In the order of their creation, so that a table comes after those that it refers to. */
async function tablesOf(embedded: Kysely<AnyTables>): Promise<string[]> {
  const { rows } = await sql<{
    name: string;
  }>`select name from sqlite_master where type = 'table' order by rowid`.execute(embedded);
  return rows.map(({ name }) => name).filter((name) => !/^(sqlite|kysely)_/.test(name));
}

async function copyTable(table: string, from: Kysely<AnyTables>, to: Kysely<AnyTables>): Promise<number> {
  if (await to.selectFrom(table).selectAll().limit(1).executeTakeFirst()) {
    throw new Error(`The table ${table} in the target holds rows already. Copy into an empty database.`);
  }
  for (let copied = 0; ; copied += BATCH) {
    const rows = await from
      .selectFrom(table)
      .selectAll()
      .orderBy("rowid")
      .limit(BATCH)
      .offset(copied)
      .execute();
    if (rows.length > 0) await to.insertInto(table).values(rows).execute();
    if (rows.length < BATCH) return copied + rows.length;
  }
}

/** Copies a snapshot of an embedded database into an empty one, whole or not at all. Gives the rows per table. */
export function copyRows(embedded: Store, target: Store): Promise<Map<string, number>> {
  const inTransaction = <Result>(
    store: Store,
    work: (tables: Kysely<AnyTables>) => Promise<Result>,
  ): Promise<Result> => (store as Kysely<AnyTables>).transaction().execute(work);
  return inTransaction(embedded, (from) =>
    inTransaction(target, async (to) => {
      const counts = new Map<string, number>();
      for (const table of await tablesOf(from)) counts.set(table, await copyTable(table, from, to));
      return counts;
    }),
  );
}
