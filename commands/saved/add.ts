import { z } from "zod";
import { saved } from "../../assets/messages/saved.ts";
import { flag, source, text } from "../../src/command/options.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import type { Button } from "../../src/reply/controls.ts";
import { phrase } from "../../src/reply/message.ts";
import { Refusal } from "../../src/reply/refusal.ts";
import { paragraph } from "../../src/reply/reply.ts";
import { findSaved, listSaved, save } from "../../src/store/saved.ts";
import { KEPT_LENGTH } from "../../src/store/store.ts";
import { SAVED_PREFIXES, shelfAndName } from "../../src/tutor/shelves.ts";
import read from "../internal/read.ts";

const SHELF_SIZE = 100;

export default defineStatefulCommand({
  name: "saved add",
  description: saved.add,
  private: true,
  options: z.object({
    name: text(saved.name, { sample: "sheet1" }),
    input: source(saved.input, "a b\n->p p q\n*q p q"),
    server: flag(saved.server).optional(),
  }),
  async run({ name: typed, input, server }, turn) {
    const { store, voice } = turn;
    const { shelf, name } = shelfAndName(typed, server, turn);
    if (input.text.length > KEPT_LENGTH)
      throw new Refusal(phrase(saved.tooLong, { max: KEPT_LENGTH }), { code: "limit" });
    const { notes } = (await turn.compute(read, { input })).reply;
    const earlier = await findSaved(store, shelf, name);
    if (earlier === undefined && (await listSaved(store, shelf)).length >= SHELF_SIZE) {
      throw new Refusal(phrase(saved.full, { max: SHELF_SIZE }), {
        code: "limit",
        fix: phrase(saved.removeOne),
      });
    }
    await save(store, shelf, name, input.text, turn.now);

    const handle = SAVED_PREFIXES[shelf.scope] + name;
    const controls: Button[] = [
      {
        type: "button",
        label: voice.label(saved.show),
        call: { command: "show", options: { input: input.text } },
      },
    ];
    if (earlier !== undefined) {
      const call = { command: "saved add", options: { name: handle, input: earlier } };
      controls.push({ type: "button", label: voice.label(saved.undo), call, replaces: true });
    }
    return {
      verdict: voice.say(earlier === undefined ? saved.stored : saved.replaced, { name: handle }),
      pages: [[paragraph(voice.say(saved.usage, { name: handle }))]],
      notes,
      controls,
    };
  },
});
