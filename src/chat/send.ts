import { randomBytes } from "node:crypto";
import { chat } from "../../assets/messages/chat.ts";
import type { Failure } from "../engine/engine.ts";
import { failureBlocks } from "../engine/failure-reply.ts";
import type { Control } from "../reply/controls.ts";
import type { DrawnReply, Reply } from "../reply/reply.ts";
import type { Voice } from "../reply/voice.ts";
import { keepMessage, type SentMessage } from "../store/messages.ts";
import { KEPT_LENGTH } from "../store/store.ts";
import { controlRows, needsKeeping } from "./control-rows.ts";
import type { ChatMessage } from "./protocol.ts";
import { type ChatTurn, present } from "./turn.ts";

export function newMessageId(): string {
  return randomBytes(12).toString("base64url");
}

export function keep(
  message: Omit<SentMessage, "userId" | "guildId">,
  { store, visitor, now }: ChatTurn,
): Promise<void> {
  return keepMessage(store, { ...message, userId: visitor.userId, guildId: visitor.guildId }, now);
}

function holdsLongText(value: unknown): boolean {
  if (typeof value === "string") return value.length > KEPT_LENGTH;
  return typeof value === "object" && value !== null && Object.values(value).some(holdsLongText);
}

export function isKeepable(control: Control): boolean {
  return !holdsLongText(control.call.options);
}

/** The reply as it is stored: without the blocks and controls that hold long texts. */
function keepable(reply: Reply): Reply {
  const pages = reply.pages.map((page) => page.filter((block) => !holdsLongText(block)));
  return { ...reply, pages, controls: reply.controls?.filter(isKeepable) };
}

export async function drawPage(reply: Reply, page: number, turn: ChatTurn): Promise<DrawnReply> {
  const blocks = reply.pages[page] ?? [];
  const written = blocks.filter(
    (block) => block.type === "text" || block.type === "code" || block.type === "file",
  );
  // Without pictures no worker is needed, so a confirmation cannot fail for a full queue.
  if (written.length === blocks.length) {
    return {
      verdict: reply.verdict,
      blocks: written,
      notes: reply.notes ?? [],
      pageCount: reply.pages.length,
    };
  }
  return present((await turn.submit({ type: "draw", reply, view: page })).drawn);
}

/** Keeps the reply for its controls. When the store fails, the answer still goes out, without them. */
export async function withControls(
  reply: Reply,
  drawn: DrawnReply,
  { isPrivate, page = 0 }: { isPrivate: boolean; page?: number },
  turn: ChatTurn,
): Promise<ChatMessage> {
  const kept = keepable(reply);
  if (!needsKeeping(kept)) return { ...drawn, rows: [], isError: false };
  const id = newMessageId();
  const rows = controlRows(id, kept, page, turn.voice);
  try {
    await keep({ id, isPrivate, reply: kept }, turn);
    return { ...drawn, rows, isError: false };
  } catch (error) {
    turn.report(error);
    return { ...drawn, notes: [...drawn.notes, turn.voice.say(chat.noControls)], rows: [], isError: false };
  }
}

export function errorMessage(failure: Failure, voice: Voice): ChatMessage {
  const blocks = failureBlocks(failure, voice);
  return { verdict: failure.reason, blocks, notes: [], pageCount: 1, rows: [], isError: true };
}
