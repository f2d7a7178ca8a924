import type { Store } from "../store.ts";

export async function up({ schema }: Store): Promise<void> {
  await schema
    .createTable("assignments")
    .addColumn("id", "text", (column) => column.primaryKey())
    .addColumn("guild_id", "text", (column) => column.notNull())
    .addColumn("title", "text", (column) => column.notNull())
    .addColumn("terms", "text", (column) => column.notNull())
    .addColumn("problem", "text")
    .addColumn("prints", "text", (column) => column.notNull())
    .addColumn("ends_at", "bigint")
    .addColumn("created_at", "bigint", (column) => column.notNull())
    .addUniqueConstraint("assignments_title", ["guild_id", "title"])
    .execute();
  await schema
    .createTable("assignment_instances")
    .addColumn("assignment_id", "text", (column) => column.notNull())
    .addColumn("user_id", "text", (column) => column.notNull())
    .addColumn("problem", "text", (column) => column.notNull())
    .addColumn("prints", "text", (column) => column.notNull())
    .addPrimaryKeyConstraint("assignment_instances_key", ["assignment_id", "user_id"])
    .execute();
  await schema
    .createTable("submissions")
    .addColumn("assignment_id", "text", (column) => column.notNull())
    .addColumn("user_id", "text", (column) => column.notNull())
    .addColumn("attempt", "integer", (column) => column.notNull())
    .addColumn("work", "text")
    .addColumn("created_at", "bigint", (column) => column.notNull())
    .addPrimaryKeyConstraint("submissions_key", ["assignment_id", "user_id", "attempt"])
    .execute();
  await schema.createIndex("submissions_by_user").on("submissions").column("user_id").execute();
}
