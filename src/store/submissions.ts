import type { Grade } from "../core/checking/credit.ts";
import type { AssignmentTables } from "./assignments.ts";
import { type Area, DAY, type Store } from "./store.ts";

const KEPT_AFTER_END = 365 * DAY;

/** The attempt under which an answer waits that could not be decided. It does not count. */
export const UNDECIDED = 0;

export interface Work extends Grade {
  readonly userName: string;
  readonly answer: string;
}

export interface Submission {
  readonly userId: string;
  readonly attempt: number;
  /** Null once the student has deleted her data. */
  readonly work: Work | null;
  readonly at: number;
}

type Tables = AssignmentTables & {
  submissions: {
    assignment_id: string;
    user_id: string;
    attempt: number;
    work: string | null;
    created_at: number;
  };
};

/** Of one student, or of all, in the order of their attempts. */
export async function submissionsTo(store: Store, id: string, userId?: string): Promise<Submission[]> {
  const all = store
    .withTables<Tables>()
    .selectFrom("submissions")
    .selectAll()
    .where("assignment_id", "=", id);
  const rows = await (userId === undefined ? all : all.where("user_id", "=", userId))
    .orderBy("user_id")
    .orderBy("attempt")
    .execute();
  return rows.map((row) => ({
    userId: row.user_id,
    attempt: row.attempt,
    work: JSON.parse(row.work ?? "null"),
    at: row.created_at,
  }));
}

/**
 * False when that attempt is taken. The primary key decides, so of two submissions at once only one
 * can have the last attempt, even in two processes. An undecided answer replaces the one before.
 */
export async function addSubmission(
  store: Store,
  id: string,
  { userId, attempt, work, at }: Submission,
): Promise<boolean> {
  const content = { work: JSON.stringify(work), created_at: at };
  const { numInsertedOrUpdatedRows } = await store
    .withTables<Tables>()
    .insertInto("submissions")
    .values({ assignment_id: id, user_id: userId, attempt, ...content })
    .onConflict((conflict) => {
      const key = conflict.columns(["assignment_id", "user_id", "attempt"]);
      return attempt === UNDECIDED ? key.doUpdateSet(content) : key.doNothing();
    })
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n;
}

export const assignmentsArea: Area = {
  async personalRows(store, userId) {
    const tables = store.withTables<Tables>();
    const submissions = await tables
      .selectFrom("submissions as s")
      .innerJoin("assignments as a", "a.id", "s.assignment_id")
      .select(["a.guild_id", "a.title", "s.attempt", "s.work", "s.created_at"])
      .where("s.user_id", "=", userId)
      .orderBy("s.created_at")
      .execute();
    // An instance may hold its reference, so only the fact that there is one is told.
    const instances = await tables
      .selectFrom("assignment_instances as i")
      .innerJoin("assignments as a", "a.id", "i.assignment_id")
      .select(["a.guild_id", "a.title"])
      .where("i.user_id", "=", userId)
      .execute();
    return {
      submissions: submissions.map(({ work, ...row }) => ({
        ...row,
        ...JSON.parse(work ?? "{}"),
        group: undefined,
      })),
      assignment_instances: instances,
    };
  },

  /** While an assignment is open, the bare fact of an attempt stays. Otherwise deleting would buy new attempts. */
  async forget(store, userId, now) {
    const tables = store.withTables<Tables>();
    await tables.updateTable("submissions").set({ work: null }).where("user_id", "=", userId).execute();
    await tables.deleteFrom("assignment_instances").where("user_id", "=", userId).execute();
    await dropBareAttempts(store, now);
  },

  async expire(store, now) {
    const tables = store.withTables<Tables>();
    const old = tables
      .selectFrom("assignments")
      .select("id")
      .where((row) => row(row.fn.coalesce("ends_at", "created_at"), "<", now - KEPT_AFTER_END));
    await tables.deleteFrom("submissions").where("assignment_id", "in", old).execute();
    await tables.deleteFrom("assignment_instances").where("assignment_id", "in", old).execute();
    await tables.deleteFrom("assignments").where("id", "in", old).execute();
    await dropBareAttempts(store, now);
  },
};

async function dropBareAttempts(store: Store, now: number): Promise<void> {
  const tables = store.withTables<Tables>();
  const ended = tables.selectFrom("assignments").select("id").where("ends_at", "<=", now);
  await tables
    .deleteFrom("submissions")
    .where("work", "is", null)
    .where((row) => row.or([row("attempt", "=", UNDECIDED), row("assignment_id", "in", ended)]))
    .execute();
}
