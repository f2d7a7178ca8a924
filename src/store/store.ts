import type { Kysely } from "kysely";

/**
 * The database: SQLite or PostgreSQL. Each file in this folder declares its own tables and reaches
 * them through `withTables`. Only columns of type text, integer and bigint are used, so that every
 * query runs on both.
 */
export type Store = Kysely<Record<never, never>>;
