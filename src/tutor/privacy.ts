import { privacy, tables } from "../../assets/messages/privacy.ts";
import type { Turn } from "../command/stateful.ts";
import type { Button, RawOptions } from "../reply/controls.ts";
import type { Message } from "../reply/message.ts";
import { type Block, paragraph, type Reply } from "../reply/reply.ts";
import { joinText } from "../reply/text.ts";
import { forgetUser, personalRows } from "../store/areas.ts";

function button(label: Message, options: RawOptions, { voice }: Turn): Button {
  return { type: "button", label: voice.label(label), call: { command: "privacy", options }, replaces: true };
}

/** A line for each kind of thing that is stored; no block when nothing is. */
async function inventory({ store, visitor, voice }: Turn): Promise<Block[]> {
  const lines = Object.entries(await personalRows(store, visitor.userId))
    .filter(([, rows]) => rows.length > 0)
    .map(([table, rows]) => voice.say(privacy.line, { what: voice.say(tables[table]), count: rows.length }));
  return lines.length > 0 ? [paragraph(joinText(lines, "\n"))] : [];
}

export async function showData(turn: Turn): Promise<Reply> {
  const { voice } = turn;
  const stored = await inventory(turn);
  if (stored.length === 0) return { verdict: voice.say(privacy.nothing), pages: [] };
  return {
    verdict: voice.say(privacy.stored),
    pages: [[...stored, paragraph(voice.say(privacy.basics))]],
    controls: [
      { ...button(privacy.export, { action: "export" }, turn), replaces: false },
      button(privacy.delete, { action: "delete" }, turn),
    ],
  };
}

export async function exportData({ store, visitor, voice }: Turn): Promise<Reply> {
  const rows = await personalRows(store, visitor.userId);
  const text = JSON.stringify({ user_id: visitor.userId, ...rows });
  return {
    verdict: voice.say(privacy.exported),
    pages: [[{ type: "file", name: "nerode-data.json", text }]],
  };
}

export function askToDelete(turn: Turn): Reply {
  return {
    verdict: turn.voice.say(privacy.sure),
    pages: [[paragraph(turn.voice.say(privacy.consequences))]],
    controls: [
      { ...button(privacy.confirm, { action: "delete", confirmed: true }, turn), style: "danger" },
      button(privacy.cancel, {}, turn),
    ],
  };
}

/** The reply has no controls, so it is not stored itself. */
export async function deleteData(turn: Turn): Promise<Reply> {
  const { store, visitor, voice, now } = turn;
  await forgetUser(store, visitor.userId, now);
  const rest = await inventory(turn);
  return {
    verdict: voice.say(privacy.deleted),
    pages: rest.length > 0 ? [[paragraph(voice.say(privacy.remains)), ...rest]] : [],
  };
}
