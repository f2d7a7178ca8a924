import type { Attempt } from "../core/exercises/progress.ts";
import type { Worksheet } from "../core/exercises/recipe.ts";
import { type Area, DAY, type Store } from "./store.ts";

/** Her progress is computed from her finished worksheets, so they last a course and its resit. */
const FINISHED_KEPT_FOR = 365 * DAY;
const OPEN_KEPT_FOR = 30 * DAY;

type Tables = { worksheets: Worksheet & { user_id: string; updated_at: number } };

export async function createWorksheet(
  store: Store,
  userId: string,
  sheet: Worksheet,
  now: number,
): Promise<void> {
  await store
    .withTables<Tables>()
    .insertInto("worksheets")
    .values({ ...sheet, user_id: userId, updated_at: now })
    .execute();
}

export function findWorksheet(store: Store, userId: string, id: string): Promise<Worksheet | undefined> {
  return store
    .withTables<Tables>()
    .selectFrom("worksheets")
    .select(["id", "topic", "level", "seed", "version", "step", "slips", "outcome"])
    .where("id", "=", id)
    .where("user_id", "=", userId)
    .executeTakeFirst();
}

/** Compare and set: stores the sheet only if it follows the stored version, and says whether it did. */
export async function advanceWorksheet(store: Store, sheet: Worksheet, now: number): Promise<boolean> {
  const { id, version, step, slips, outcome } = sheet;
  const { numUpdatedRows } = await store
    .withTables<Tables>()
    .updateTable("worksheets")
    .set({ version, step, slips, outcome, updated_at: now })
    .where("id", "=", id)
    .where("version", "=", version - 1)
    .executeTakeFirst();
  return numUpdatedRows > 0n;
}

/** Her finished exercises, oldest first. */
export async function attemptsOf(store: Store, userId: string): Promise<Attempt[]> {
  const rows = await store
    .withTables<Tables>()
    .selectFrom("worksheets")
    .select(["topic", "level", "outcome"])
    .where("user_id", "=", userId)
    .where("outcome", "is not", null)
    .orderBy("updated_at")
    .execute();
  return rows.map(({ topic, level, outcome }) => ({ topic, level, solved: outcome === "solved" }));
}

export const practiceArea: Area = {
  async personalRows(store, userId) {
    const worksheets = await store
      .withTables<Tables>()
      .selectFrom("worksheets")
      .select(["topic", "level", "seed", "slips", "outcome", "updated_at"])
      .where("user_id", "=", userId)
      .execute();
    return { worksheets };
  },
  async forget(store, userId) {
    await store.withTables<Tables>().deleteFrom("worksheets").where("user_id", "=", userId).execute();
  },
  async expire(store, now) {
    const sheets = store.withTables<Tables>().deleteFrom("worksheets");
    await sheets.where("updated_at", "<", now - FINISHED_KEPT_FOR).execute();
    await sheets
      .where("updated_at", "<", now - OPEN_KEPT_FOR)
      .where("outcome", "is", null)
      .execute();
  },
};
