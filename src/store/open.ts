import { mkdirSync } from "node:fs";
import { join } from "node:path";
import {
  type Dialect,
  type DialectAdapter,
  Kysely,
  PostgresDialect,
  SqliteAdapter,
  SqliteDialect,
} from "kysely";
import { migrate } from "./migrate.ts";
import type { Store } from "./store.ts";

/** PostgreSQL when `databaseUrl` is set, and else the embedded database in `dataDir`. */
export interface StoreLocation {
  readonly dataDir: string;
  readonly databaseUrl?: string;
}

export function embeddedFile(dataDir: string): string {
  return join(dataDir, "nerode.db");
}

/** Opens the database, creating it and bringing its tables up to date when needed. */
export async function openStore({ dataDir, databaseUrl }: StoreLocation): Promise<Store> {
  const store: Store = new Kysely({
    dialect: databaseUrl ? await postgres(databaseUrl) : await embedded(dataDir),
  });
  try {
    await migrate(store);
  } catch (error) {
    await store.destroy();
    throw error;
  }
  return store;
}

/** SQLite can roll back a change of tables, though kysely assumes not. So a killed migration leaves no half. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class EmbeddedDialect extends SqliteDialect {
  override createAdapter(): DialectAdapter {
    return new TransactionalAdapter();
  }
}

async function embedded(dataDir: string): Promise<Dialect> {
  const { default: Database } = await import("libsql");
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const database = new Database(embeddedFile(dataDir));
  // Waiting for a lock blocks the thread that must acknowledge within 3 s, so the wait is short.
  database.exec("PRAGMA busy_timeout = 250; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL");
  database.exec("PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON");
  return new EmbeddedDialect({ database });
}

async function postgres(connectionString: string): Promise<Dialect> {
  const { default: pg } = await import("pg");
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    connectionTimeoutMillis: 2000,
    statement_timeout: 10_000,
  });
  // An idle connection that breaks is replaced. Without a listener it would end the process.
  pool.on("error", () => {});
  return new PostgresDialect({ pool });
}
