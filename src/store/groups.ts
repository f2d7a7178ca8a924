import type { Group, GroupAnswer } from "../core/exercises/recipe.ts";
import { type Area, DAY, type Store } from "./store.ts";

const KEPT_FOR = 30 * DAY;

type Tables = {
  group_exercises: Group & { created_at: number };
  group_answers: GroupAnswer & { group_id: string; created_at: number };
};

export async function createGroup(store: Store, group: Group, now: number): Promise<void> {
  await store
    .withTables<Tables>()
    .insertInto("group_exercises")
    .values({ ...group, created_at: now })
    .execute();
}

export function findGroup(store: Store, id: string): Promise<Group | undefined> {
  return store
    .withTables<Tables>()
    .selectFrom("group_exercises")
    .selectAll()
    .where("id", "=", id)
    .executeTakeFirst();
}

/** Replaces her earlier answer. One statement, so that an answer is stored before the reveal or not at all. */
export async function answerGroup(
  store: Store,
  id: string,
  given: GroupAnswer,
  now: number,
): Promise<boolean> {
  const tables = store.withTables<Tables>();
  const whileOpen = tables
    .selectFrom("group_exercises")
    .select(({ val, cast }) => [
      "id",
      val(given.user_id).as("user_id"),
      val(given.answer).as("answer"),
      val(given.verdict).as("verdict"),
      cast(val(now), "bigint").as("created_at"),
    ])
    .where("id", "=", id)
    .where("revealed", "=", 0);
  const { numInsertedOrUpdatedRows } = await tables
    .insertInto("group_answers")
    .columns(["group_id", "user_id", "answer", "verdict", "created_at"])
    .expression(whileOpen)
    .onConflict((conflict) =>
      conflict.columns(["group_id", "user_id"]).doUpdateSet({ ...given, created_at: now }),
    )
    .executeTakeFirst();
  return Boolean(numInsertedOrUpdatedRows);
}

export async function closeGroup(store: Store, id: string): Promise<void> {
  await store
    .withTables<Tables>()
    .updateTable("group_exercises")
    .set({ revealed: 1 })
    .where("id", "=", id)
    .execute();
}

export function answersTo(store: Store, id: string): Promise<GroupAnswer[]> {
  return store
    .withTables<Tables>()
    .selectFrom("group_answers")
    .select(["user_id", "answer", "verdict"])
    .where("group_id", "=", id)
    .orderBy("created_at")
    .execute();
}

export const groupsArea: Area = {
  /** Without seeds and verdicts, which would give an open exercise away. */
  async personalRows(store, userId) {
    const tables = store.withTables<Tables>();
    const posed = tables.selectFrom("group_exercises").select(["topic", "level", "created_at"]);
    const answers = tables.selectFrom("group_answers").select(["answer", "created_at"]);
    return {
      group_exercises: await posed.where("host_id", "=", userId).execute(),
      group_answers: await answers.where("user_id", "=", userId).execute(),
    };
  },
  async forget(store, userId) {
    const tables = store.withTables<Tables>();
    await tables.deleteFrom("group_answers").where("user_id", "=", userId).execute();
    await tables.updateTable("group_exercises").set({ host_id: "" }).where("host_id", "=", userId).execute();
  },
  async expire(store, now) {
    for (const table of ["group_answers", "group_exercises"] as const) {
      await store
        .withTables<Tables>()
        .deleteFrom(table)
        .where("created_at", "<", now - KEPT_FOR)
        .execute();
    }
  },
};
