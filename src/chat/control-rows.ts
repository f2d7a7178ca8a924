import { chat } from "../../assets/messages/chat.ts";
import type { TranscriptFormat } from "../engine/engine.ts";
import type { Reply } from "../reply/reply.ts";
import type { Voice } from "../reply/voice.ts";
import type { ShownControl } from "./protocol.ts";

const ROWS = 5;
const BUTTONS_IN_ROW = 5;

/** What a control's id asks of the kept message that it names. */
export type Slot =
  | { readonly type: "control"; readonly index: number }
  | { readonly type: "page"; readonly page: number }
  | { readonly type: "transcript"; readonly format: TranscriptFormat };

export function controlId(messageId: string, index: number): string {
  return `${messageId}:control:${index}`;
}

export function parseId(id: string): { messageId: string; slot: Slot } | undefined {
  const [, messageId, kind, value] = /^([\w-]+):(\w+):(\w+)$/.exec(id) ?? [];
  if (kind === "as" && (value === "text" || value === "markdown" || value === "latex")) {
    return { messageId, slot: { type: "transcript", format: value } };
  }
  if (!/^\d{1,4}$/.test(value ?? "")) return undefined;
  if (kind === "control") return { messageId, slot: { type: "control", index: Number(value) } };
  // Both arrows may lead to one page, yet ids must differ within a message.
  return kind === "back" || kind === "on"
    ? { messageId, slot: { type: "page", page: Number(value) } }
    : undefined;
}

/** Whether the reply has steps that are worth having as text. */
function hasSteps({ pages }: Reply): boolean {
  return pages.length > 1 || pages.flat().some((block) => block.type === "table");
}

export function needsKeeping(reply: Reply): boolean {
  return hasSteps(reply) || (reply.controls ?? []).length > 0;
}

function viewRow(messageId: string, reply: Reply, page: number, voice: Voice): ShownControl[] {
  if (!hasSteps(reply)) return [];
  const asText: ShownControl = {
    type: "button",
    id: `${messageId}:as:text`,
    label: voice.label(chat.asText),
  };
  const count = reply.pages.length;
  if (count <= 1) return [asText];
  return [
    { type: "button", id: `${messageId}:back:${(page + count - 1) % count}`, label: "◀" },
    { type: "button", id: `${messageId}:at:${page}`, label: `${page + 1}/${count}`, disabled: true },
    { type: "button", id: `${messageId}:on:${(page + 1) % count}`, label: "▶" },
    asText,
  ];
}

/** Paging first, then the reply's own controls in their order. A select has a row to itself. */
export function controlRows(messageId: string, reply: Reply, page: number, voice: Voice): ShownControl[][] {
  const rows: ShownControl[][] = [];
  for (const [index, control] of (reply.controls ?? []).entries()) {
    const id = controlId(messageId, index);
    if (control.type === "select") {
      const { placeholder, many } = control;
      // A value may be empty or longer than Discord allows, so its position stands in for it.
      const choices = control.choices.map((choice, at) => ({ ...choice, value: String(at) }));
      if (choices.length > 0) rows.push([{ type: "select", id, placeholder, choices, many }]);
      continue;
    }
    const button: ShownControl = { type: "button", id, label: control.label, style: control.style };
    const open = rows.find((row) => row[0].type === "button" && row.length < BUTTONS_IN_ROW);
    if (open) open.push(button);
    else rows.push([button]);
  }
  const view = viewRow(messageId, reply, page, voice);
  const all = view.length > 0 ? [view, ...rows] : rows;
  if (all.length > ROWS) throw new Error("A reply has more controls than a message can hold");
  return all;
}

/** The other formats, offered under a transcript. */
export function transcriptRow(messageId: string, voice: Voice): ShownControl[] {
  return (["markdown", "latex"] as const).map((format) => ({
    type: "button",
    id: `${messageId}:as:${format}`,
    label: voice.label(chat[format]),
  }));
}
