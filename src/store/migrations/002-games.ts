import type { Store } from "../store.ts";

export async function up({ schema }: Store): Promise<void> {
  await schema
    .createTable("games")
    .addColumn("id", "text", (column) => column.primaryKey())
    .addColumn("version", "integer", (column) => column.notNull())
    .addColumn("host_id", "text", (column) => column.notNull())
    .addColumn("guest_id", "text")
    .addColumn("language", "text", (column) => column.notNull())
    .addColumn("state", "text", (column) => column.notNull())
    .addColumn("updated_at", "bigint", (column) => column.notNull())
    .execute();
  await schema.createIndex("games_by_host").on("games").column("host_id").execute();
  await schema.createIndex("games_by_guest").on("games").column("guest_id").execute();
}
