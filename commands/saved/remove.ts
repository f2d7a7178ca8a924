import { z } from "zod";
import { chat } from "../../assets/messages/chat.ts";
import { saved } from "../../assets/messages/saved.ts";
import { flag, text } from "../../src/command/options.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { phrase } from "../../src/reply/message.ts";
import { Refusal } from "../../src/reply/refusal.ts";
import { findSaved, listSaved, removeSaved, shelvesOf } from "../../src/store/saved.ts";
import { SAVED_PREFIXES, shelfAndName } from "../../src/tutor/shelves.ts";

export default defineStatefulCommand({
  name: "saved remove",
  description: saved.remove,
  private: true,
  options: z.object({ name: text(saved.name), server: flag(saved.server).optional() }),
  lookups: {
    async name(typed, { store, visitor, isStaff }) {
      const shelves = shelvesOf(visitor).filter(({ scope }) => scope === "user" || isStaff);
      return (await Promise.all(shelves.map((shelf) => listSaved(store, shelf))))
        .flat()
        .map(({ scope, name }) => SAVED_PREFIXES[scope] + name)
        .filter((handle) => handle.includes(typed.trim().toLowerCase()))
        .map((handle) => ({ label: handle, value: handle }));
    },
  },
  async run({ name: typed, server }, turn) {
    const { store, voice } = turn;
    const { shelf, name } = shelfAndName(typed, server, turn);
    const handle = SAVED_PREFIXES[shelf.scope] + name;
    const input = await findSaved(store, shelf, name);
    if (input === undefined)
      throw new Refusal(phrase(chat.noSaved, { name: handle }), { fix: phrase(chat.seeSaved) });
    await removeSaved(store, shelf, name);
    const call = { command: "saved add", options: { name: handle, input } };
    return {
      verdict: voice.say(saved.removed, { name: handle }),
      pages: [],
      controls: [{ type: "button", label: voice.label(saved.undo), call, replaces: true }],
    };
  },
});
