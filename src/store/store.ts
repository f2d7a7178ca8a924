import type { Kysely } from "kysely";

/**
 * The database: SQLite or PostgreSQL. Each file in this folder declares its own tables and reaches
 * them through `withTables`. Only columns of type text, integer and bigint are used, so that every
 * query runs on both.
 */
export type Store = Kysely<Record<never, never>>;

/** Longer texts are not stored, or one user could fill the disk. */
export const KEPT_LENGTH = 100_000;

export const DAY = 24 * 60 * 60 * 1000;

/** What each area of the store does for privacy. `areas.ts` lists them all. */
export interface Area {
  /** What is stored about the user, as rows by table. It holds nothing that she may not see. */
  personalRows(store: Store, userId: string): Promise<Readonly<Record<string, readonly object[]>>>;
  forget(store: Store, userId: string, now: number): Promise<void>;
  /** Deletes what has grown too old. */
  expire(store: Store, now: number): Promise<void>;
}
