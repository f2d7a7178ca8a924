import type { Game } from "../core/pumping/game.ts";
import { type Area, DAY, type Store } from "./store.ts";

const KEPT_FOR = 30 * DAY;

export interface StoredGame {
  readonly game: Game;
  /** The language as it was typed. */
  readonly language: string;
}

type Row = { version: number; host_id: string; guest_id: string | null; state: string; updated_at: number };
type Tables = { games: Row & { id: string; language: string } };

function rowOf(game: Game, now: number): Row {
  const { version, host, guest } = game;
  return { version, host_id: host, guest_id: guest, state: JSON.stringify(game), updated_at: now };
}

export async function createGame(store: Store, { game, language }: StoredGame, now: number): Promise<void> {
  await store
    .withTables<Tables>()
    .insertInto("games")
    .values({ id: game.id, language, ...rowOf(game, now) })
    .execute();
}

export async function findGame(store: Store, id: string): Promise<StoredGame | undefined> {
  const row = await store
    .withTables<Tables>()
    .selectFrom("games")
    .select(["language", "state"])
    .where("id", "=", id)
    .executeTakeFirst();
  return row && { game: JSON.parse(row.state), language: row.language };
}

/** Compare and set: stores the game only if it follows the stored version, and says whether it did. */
export async function advanceGame(store: Store, game: Game, now: number): Promise<boolean> {
  const { numUpdatedRows } = await store
    .withTables<Tables>()
    .updateTable("games")
    .set(rowOf(game, now))
    .where("id", "=", game.id)
    .where("version", "=", game.version - 1)
    .executeTakeFirst();
  return numUpdatedRows > 0n;
}

export const gamesArea: Area = {
  async personalRows(store, userId) {
    const rows = await store
      .withTables<Tables>()
      .selectFrom("games")
      .select(["language", "state", "updated_at"])
      .where((where) => where("host_id", "=", userId).or("guest_id", "=", userId))
      .execute();
    const games = rows.map(({ state, ...row }) => {
      const { mode, position }: Game = JSON.parse(state);
      return { ...row, mode, position };
    });
    return { games };
  },
  async forget(store, userId) {
    await store
      .withTables<Tables>()
      .deleteFrom("games")
      .where((where) => where("host_id", "=", userId).or("guest_id", "=", userId))
      .execute();
  },
  async expire(store, now) {
    await store
      .withTables<Tables>()
      .deleteFrom("games")
      .where("updated_at", "<", now - KEPT_FOR)
      .execute();
  },
};
