import type { Task } from "../core/checking/task.ts";
import type { BooleanOperation } from "../core/closure/product.ts";
import type { Text } from "../reply/text.ts";
import type { Store } from "./store.ts";

/** What is the same for every student. */
export interface Terms {
  readonly task: Task | "pumping";
  readonly text?: string;
  readonly op?: BooleanOperation | "complement";
  readonly points: number;
  /** Without it there is no limit. */
  readonly attempts?: number;
  /** With it, each student gets an instance of her own, drawn from the seed and her id. */
  readonly generator?: { readonly level: number; readonly seed: string };
}

/** What an answer is checked against. */
export interface Problem {
  readonly input: string;
  readonly b?: string;
  /** Whether `input` is the reference, which students must not see. */
  readonly secret: boolean;
  readonly alphabet: readonly string[];
  /** A generated secret in words. */
  readonly description?: Text;
}

export interface Assignment extends Terms {
  readonly id: string;
  readonly title: string;
  /** The deadline, or the moment at which it was closed. */
  readonly endsAt: number | null;
}

export type AssignmentTables = {
  assignments: {
    id: string;
    guild_id: string;
    title: string;
    terms: string;
    problem: string | null;
    prints: string;
    ends_at: number | null;
    created_at: number;
  };
  assignment_instances: { assignment_id: string; user_id: string; problem: string; prints: string };
};

export function isOpen({ endsAt }: Pick<Assignment, "endsAt">, now: number): boolean {
  return endsAt === null || now < endsAt;
}

/** Does nothing when the id or the title is taken. `prints` are the fingerprints of what students are given. */
export async function addAssignment(
  store: Store,
  guildId: string,
  { id, title, endsAt, ...terms }: Assignment,
  posed: { problem?: Problem; prints: readonly string[] },
  now: number,
): Promise<void> {
  await store
    .withTables<AssignmentTables>()
    .insertInto("assignments")
    .values({
      id,
      guild_id: guildId,
      title,
      terms: JSON.stringify(terms),
      problem: posed.problem ? JSON.stringify(posed.problem) : null,
      prints: JSON.stringify(posed.prints),
      ends_at: endsAt,
      created_at: now,
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** A server's assignments, newest first. They hold no reference: that takes `findProblem`. */
export async function assignmentsOf(store: Store, guildId: string): Promise<Assignment[]> {
  const rows = await store
    .withTables<AssignmentTables>()
    .selectFrom("assignments")
    .select(["id", "title", "terms", "ends_at"])
    .where("guild_id", "=", guildId)
    .orderBy("created_at", "desc")
    .orderBy("title")
    .execute();
  return rows.map(({ id, title, terms, ends_at }) => ({ ...JSON.parse(terms), id, title, endsAt: ends_at }));
}

export async function setEnd(store: Store, id: string, endsAt: number): Promise<void> {
  await store
    .withTables<AssignmentTables>()
    .updateTable("assignments")
    .set({ ends_at: endsAt })
    .where("id", "=", id)
    .execute();
}

/** The problem of all students, or else this student's own once it has been drawn. */
export async function findProblem(
  store: Store,
  { id, generator }: Assignment,
  userId: string,
): Promise<Problem | undefined> {
  const tables = store.withTables<AssignmentTables>();
  const query = generator
    ? tables
        .selectFrom("assignment_instances")
        .select("problem")
        .where("assignment_id", "=", id)
        .where("user_id", "=", userId)
    : tables.selectFrom("assignments").select("problem").where("id", "=", id);
  const row = await query.executeTakeFirst();
  return row?.problem ? JSON.parse(row.problem) : undefined;
}

/** An instance is kept, so that a later release's generator cannot change a task that is under way. */
export async function keepInstance(
  store: Store,
  id: string,
  userId: string,
  problem: Problem,
  prints: readonly string[],
): Promise<void> {
  await store
    .withTables<AssignmentTables>()
    .insertInto("assignment_instances")
    .values({
      assignment_id: id,
      user_id: userId,
      problem: JSON.stringify(problem),
      prints: JSON.stringify(prints),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** The open assignments that give this student an input, with its fingerprints. One indexed query. */
export async function givenInputs(
  store: Store,
  guildId: string,
  userId: string,
  now: number,
): Promise<{ title: string; task: Terms["task"]; prints: string[] }[]> {
  const rows = await store
    .withTables<AssignmentTables>()
    .selectFrom("assignments as a")
    .leftJoin("assignment_instances as i", (join) =>
      join.onRef("i.assignment_id", "=", "a.id").on("i.user_id", "=", userId),
    )
    .select(["a.title", "a.terms", "a.prints", "i.prints as own"])
    .where("a.guild_id", "=", guildId)
    .where((row) => row.or([row("a.ends_at", "is", null), row("a.ends_at", ">", now)]))
    .execute();
  return rows
    .map(({ title, terms, prints, own }) => ({
      title,
      task: JSON.parse(terms).task,
      prints: JSON.parse(own ?? prints),
    }))
    .filter(({ prints }) => prints.length > 0);
}
