import { promisify } from "node:util";
import { deflateRaw, inflateRaw } from "node:zlib";
import { sql } from "kysely";
import type { Reply } from "../reply/reply.ts";
import { type Area, DAY, type Store } from "./store.ts";

const KEPT_FOR = 30 * DAY;
const KEPT_PER_USER = 1000;

/** A reply that was sent, kept so that its pages and controls work after a restart or on another shard. */
export interface SentMessage {
  readonly id: string;
  readonly userId: string;
  readonly guildId: string | null;
  /** Whether its user alone sees it, and so may press its controls. */
  readonly isPrivate: boolean;
  readonly reply: Reply;
  /** Set on a private error or a form about a public command: the next try is public again. */
  readonly retriesPublicly?: boolean;
  /** The options of its call that its user typed herself. Only those may name, or become, `last`. */
  readonly typed?: readonly string[];
}

type Content = Pick<SentMessage, "reply" | "retriesPublicly" | "typed">;

type Tables = {
  messages: {
    id: string;
    user_id: string;
    guild_id: string | null;
    private: number;
    /** `Content` as JSON, deflated, in base64. Controls repeat their input, so it shrinks well. */
    content: string;
    created_at: number;
  };
};

export async function keepMessage(store: Store, message: SentMessage, now: number): Promise<void> {
  const { id, userId, guildId, isPrivate, ...content } = message;
  const packed = await promisify(deflateRaw)(JSON.stringify(content));
  await store
    .withTables<Tables>()
    .insertInto("messages")
    .values({
      id,
      user_id: userId,
      guild_id: guildId,
      private: Number(isPrivate),
      content: packed.toString("base64"),
      created_at: now,
    })
    .execute();
}

async function unpack(content: string): Promise<Content> {
  return JSON.parse((await promisify(inflateRaw)(Buffer.from(content, "base64"))).toString());
}

export async function findMessage(store: Store, id: string): Promise<SentMessage | undefined> {
  const row = await store
    .withTables<Tables>()
    .selectFrom("messages")
    .selectAll()
    .where("id", "=", id)
    .executeTakeFirst();
  if (!row) return undefined;
  return {
    id,
    userId: row.user_id,
    guildId: row.guild_id,
    isPrivate: row.private === 1,
    ...(await unpack(row.content)),
  };
}

export const messagesArea: Area = {
  async personalRows(store, userId) {
    const rows = await store
      .withTables<Tables>()
      .selectFrom("messages")
      .select(["guild_id", "content", "created_at"])
      .where("user_id", "=", userId)
      .orderBy("created_at")
      .execute();
    const messages: object[] = [];
    for (const { content, ...row } of rows) {
      // Calls stay out: they may hold what a game or an exercise has not yet revealed.
      const { verdict, pages } = (await unpack(content)).reply;
      messages.push({ ...row, verdict, pages });
    }
    return { messages };
  },
  async forget(store, userId) {
    await store.withTables<Tables>().deleteFrom("messages").where("user_id", "=", userId).execute();
  },
  async expire(store, now) {
    await store
      .withTables<Tables>()
      .deleteFrom("messages")
      .where("created_at", "<", now - KEPT_FOR)
      .execute();
    await sql`
      delete from messages where id in (
        select id from (
          select id, row_number() over (partition by user_id order by created_at desc) as place from messages
        ) as ranked where place > ${KEPT_PER_USER}
      )`.execute(store);
  },
};
