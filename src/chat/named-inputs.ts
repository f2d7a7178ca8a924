import { EXAMPLES } from "../../assets/examples.ts";
import { chat } from "../../assets/messages/chat.ts";
import { EXAMPLE_PREFIX } from "../command/bind.ts";
import type { Turn } from "../command/stateful.ts";
import type { Source } from "../notation/source.ts";
import type { Choice } from "../reply/controls.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import { RECENT_NAMES, recentInputs } from "../store/recent.ts";
import { findSaved, listSaved, shelvesOf } from "../store/saved.ts";
import { preview, SAVED_PREFIXES } from "../tutor/shelves.ts";

async function recentText(name: string, option: string, turn: Turn): Promise<string> {
  const recent = (await recentInputs(turn.store, turn.visitor.userId)).find((input) => input.name === name);
  if (recent?.text) return recent.text;
  throw new Refusal(phrase(recent ? chat.lastTooLong : chat.noLast, { name }), {
    option,
    fix: phrase(chat.typeIt),
  });
}

/**
 * `saved:x` and a bare `x` look on her own shelf and then the server's; `server:x` on the server's alone.
 * A bare name may also be a regex, so the note says what it was taken for.
 */
async function savedText(typed: string, option: string, turn: Turn): Promise<string | undefined> {
  const prefix = Object.values(SAVED_PREFIXES).find((candidate) => typed.startsWith(candidate));
  const name = typed.slice(prefix?.length ?? 0).trim();
  for (const shelf of shelvesOf(turn.visitor)) {
    if (prefix === SAVED_PREFIXES.server && shelf.scope === "user") continue;
    const text = await findSaved(turn.store, shelf, name);
    if (text !== undefined) return text;
  }
  if (prefix) throw new Refusal(phrase(chat.noSaved, { name }), { option, fix: phrase(chat.seeSaved) });
  return undefined;
}

/** What a typed name stands for, with a note that says so. Undefined when the text is no name. */
export async function resolveName(typed: string, option: string, turn: Turn): Promise<Source | undefined> {
  const name = typed.trim().toLowerCase();
  if (name.length > 60 || /\p{Cc}/u.test(name)) return undefined;
  const isRecent = RECENT_NAMES.some((recent) => recent === name);
  const text = isRecent ? await recentText(name, option, turn) : await savedText(name, option, turn);
  if (text === undefined) return undefined;
  return { text, option, notes: [phrase(chat.standsFor, { name, preview: preview(text, 60) })] };
}

/** The names that can stand for an input and that match what she has typed so far. */
export async function suggestNames(typed: string, turn: Turn): Promise<Choice[]> {
  const { store, visitor, voice } = turn;
  const recent = (await recentInputs(store, visitor.userId)).filter(({ text }) => text !== "");
  const last = recent.find(({ name }) => name === "last");
  const saved = (await Promise.all(shelvesOf(visitor).map((shelf) => listSaved(store, shelf)))).flat();
  const choices: Choice[] = [
    ...recent
      .filter((input) => input === last || input.text !== last?.text)
      .map(({ name, text }) => ({ value: name, label: `${name} · ${preview(text, 70)}` })),
    ...saved.map(({ scope, name, preview: text }) => {
      const value = SAVED_PREFIXES[scope] + name;
      return { value, label: `${value} · ${preview(text, 45)}` };
    }),
    ...Object.entries(EXAMPLES).map(([name, { title }]) => ({
      value: EXAMPLE_PREFIX + name,
      label: voice.label(chat.exampleChoice, { title: { message: title, args: {} } }),
    })),
  ];
  const sought = typed.trim().toLowerCase();
  return choices.filter(({ value, label }) => `${value} ${label}`.toLowerCase().includes(sought));
}
