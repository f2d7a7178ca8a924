import type { Area, Store } from "./store.ts";

/** Whose saved inputs: a user's or a server's. */
export interface Shelf {
  readonly scope: "user" | "server";
  readonly ownerId: string;
}

export interface SavedInput {
  readonly scope: Shelf["scope"];
  readonly name: string;
  /** The first 200 characters. */
  readonly preview: string;
}

type Tables = {
  saved_inputs: { scope: Shelf["scope"]; owner_id: string; name: string; text: string; created_at: number };
};

/** The shelves that a user can read, her own first. */
export function shelvesOf({ userId, guildId }: { userId: string; guildId: string | null }): Shelf[] {
  const own: Shelf = { scope: "user", ownerId: userId };
  return guildId === null ? [own] : [own, { scope: "server", ownerId: guildId }];
}

export function listSaved(store: Store, { scope, ownerId }: Shelf): Promise<SavedInput[]> {
  return store
    .withTables<Tables>()
    .selectFrom("saved_inputs")
    .select((row) => [
      "scope",
      "name",
      row.fn<string>("substr", ["text", row.lit(1), row.lit(200)]).as("preview"),
    ])
    .where((row) => row.and({ scope, owner_id: ownerId }))
    .orderBy("name")
    .execute();
}

export async function findSaved(
  store: Store,
  { scope, ownerId }: Shelf,
  name: string,
): Promise<string | undefined> {
  const saved = await store
    .withTables<Tables>()
    .selectFrom("saved_inputs")
    .select("text")
    .where((row) => row.and({ scope, owner_id: ownerId, name }))
    .executeTakeFirst();
  return saved?.text;
}

/** Replaces an input of the same name. */
export async function save(
  store: Store,
  shelf: Shelf,
  name: string,
  text: string,
  now: number,
): Promise<void> {
  await store
    .withTables<Tables>()
    .insertInto("saved_inputs")
    .values({ scope: shelf.scope, owner_id: shelf.ownerId, name, text, created_at: now })
    .onConflict((conflict) =>
      conflict.columns(["scope", "owner_id", "name"]).doUpdateSet({ text, created_at: now }),
    )
    .execute();
}

export async function removeSaved(store: Store, { scope, ownerId }: Shelf, name: string): Promise<void> {
  await store
    .withTables<Tables>()
    .deleteFrom("saved_inputs")
    .where((row) => row.and({ scope, owner_id: ownerId, name }))
    .execute();
}

export const savedArea: Area = {
  async personalRows(store, userId) {
    const rows = await store
      .withTables<Tables>()
      .selectFrom("saved_inputs")
      .select(["name", "text", "created_at"])
      .where((row) => row.and({ scope: "user", owner_id: userId }))
      .execute();
    return { saved_inputs: rows };
  },
  async forget(store, userId) {
    await store
      .withTables<Tables>()
      .deleteFrom("saved_inputs")
      .where((row) => row.and({ scope: "user", owner_id: userId }))
      .execute();
  },
  // What was saved on purpose stays until it is removed.
  async expire() {},
};
