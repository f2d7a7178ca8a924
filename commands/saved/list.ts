import { z } from "zod";
import { saved } from "../../assets/messages/saved.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { type Page, paragraph } from "../../src/reply/reply.ts";
import { code, joinText, plain } from "../../src/reply/text.ts";
import { listSaved, shelvesOf } from "../../src/store/saved.ts";
import { preview, SAVED_PREFIXES } from "../../src/tutor/shelves.ts";

const ON_A_PAGE = 15;

export default defineStatefulCommand({
  name: "saved list",
  description: saved.list,
  private: true,
  options: z.object({}),
  async run(_options, { store, visitor, voice }) {
    const inputs = (await Promise.all(shelvesOf(visitor).map((shelf) => listSaved(store, shelf)))).flat();
    if (inputs.length === 0)
      return { verdict: voice.say(saved.none), pages: [[paragraph(voice.say(saved.howToAdd))]] };
    const lines = inputs.map((input) => [
      ...code(SAVED_PREFIXES[input.scope] + input.name),
      ...plain(` ${preview(input.preview, 50)}`),
    ]);
    const pages: Page[] = [];
    for (let at = 0; at < lines.length; at += ON_A_PAGE)
      pages.push([paragraph(joinText(lines.slice(at, at + ON_A_PAGE), "\n"))]);
    return { verdict: voice.say(saved.count, { count: inputs.length }), pages };
  },
});
