import type { Store } from "../store.ts";

export async function up({ schema }: Store): Promise<void> {
  await schema
    .createTable("settings")
    .addColumn("guild_id", "text", (column) => column.notNull())
    .addColumn("name", "text", (column) => column.notNull())
    .addColumn("value", "text", (column) => column.notNull())
    .addPrimaryKeyConstraint("settings_key", ["guild_id", "name"])
    .execute();
  await schema
    .createTable("messages")
    .addColumn("id", "text", (column) => column.primaryKey())
    .addColumn("user_id", "text", (column) => column.notNull())
    .addColumn("guild_id", "text")
    .addColumn("private", "integer", (column) => column.notNull())
    .addColumn("content", "text", (column) => column.notNull())
    .addColumn("created_at", "bigint", (column) => column.notNull())
    .execute();
  await schema.createIndex("messages_by_user").on("messages").column("user_id").execute();
  await schema.createIndex("messages_by_age").on("messages").column("created_at").execute();
  await schema
    .createTable("recent_inputs")
    .addColumn("user_id", "text", (column) => column.notNull())
    .addColumn("name", "text", (column) => column.notNull())
    .addColumn("text", "text", (column) => column.notNull())
    .addColumn("created_at", "bigint", (column) => column.notNull())
    .addPrimaryKeyConstraint("recent_inputs_key", ["user_id", "name"])
    .execute();
  await schema
    .createTable("saved_inputs")
    .addColumn("scope", "text", (column) => column.notNull())
    .addColumn("owner_id", "text", (column) => column.notNull())
    .addColumn("name", "text", (column) => column.notNull())
    .addColumn("text", "text", (column) => column.notNull())
    .addColumn("created_at", "bigint", (column) => column.notNull())
    .addPrimaryKeyConstraint("saved_inputs_key", ["scope", "owner_id", "name"])
    .execute();
}
