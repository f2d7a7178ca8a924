import { type Area, DAY, type Store } from "./store.ts";

const KEPT_FOR = 30 * DAY;

export const RECENT_NAMES = ["last", "last:input", "last:result"] as const;
export type RecentName = (typeof RECENT_NAMES)[number];

export interface RecentInput {
  readonly name: RecentName;
  /** Empty when the text was too long to keep, so that an older one is not taken for it. */
  readonly text: string;
}

type Tables = { recent_inputs: { user_id: string; name: RecentName; text: string; created_at: number } };

export async function remember(
  store: Store,
  userId: string,
  inputs: readonly RecentInput[],
  now: number,
): Promise<void> {
  if (inputs.length === 0) return;
  await store
    .withTables<Tables>()
    .insertInto("recent_inputs")
    .values(inputs.map((input) => ({ ...input, user_id: userId, created_at: now })))
    .onConflict((conflict) =>
      conflict
        .columns(["user_id", "name"])
        .doUpdateSet((row) => ({ text: row.ref("excluded.text"), created_at: now })),
    )
    .execute();
}

export function recentInputs(store: Store, userId: string): Promise<RecentInput[]> {
  return store
    .withTables<Tables>()
    .selectFrom("recent_inputs")
    .select(["name", "text"])
    .where("user_id", "=", userId)
    .orderBy("name")
    .execute();
}

export const recentArea: Area = {
  async personalRows(store, userId) {
    return { recent_inputs: await recentInputs(store, userId) };
  },
  async forget(store, userId) {
    await store.withTables<Tables>().deleteFrom("recent_inputs").where("user_id", "=", userId).execute();
  },
  async expire(store, now) {
    await store
      .withTables<Tables>()
      .deleteFrom("recent_inputs")
      .where("created_at", "<", now - KEPT_FOR)
      .execute();
  },
};
