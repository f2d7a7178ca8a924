import { z } from "zod";
import { FIND } from "../../assets/messages/find.ts";
import { defineCommand } from "../../src/command/command.ts";
import { explainFinds } from "../../src/explain/finds.ts";
import { findIn, isFind, tryReading } from "../../src/notation/chat/find.ts";
import { decodeFile } from "../../src/notation/decode.ts";
import { phrase } from "../../src/reply/message.ts";
import { Refusal } from "../../src/reply/refusal.ts";

/** "Check automaton" on a chat message. */
export default defineCommand({
  name: "internal find",
  internal: true,
  description: FIND.description,
  options: z.object({
    content: z.string().max(10_000).default(""),
    files: z
      .array(z.object({ name: z.string(), base64: z.string() }))
      .max(10)
      .default([]),
  }),
  async run({ content, files }, { voice }) {
    const attached = files.map(({ name, base64 }) =>
      tryReading(() => decodeFile(name, Buffer.from(base64, "base64"), "input")),
    );
    const findings = [...(await findIn(content)), ...(await Promise.all(attached))];
    const finds = findings.filter(isFind);
    const mistakes = findings.filter((finding) => finding instanceof Error);
    if (finds.length === 0)
      throw mistakes[0] ?? new Refusal(phrase(FIND.nothing), { fix: phrase(FIND.nothingFix) });
    return {
      result: {
        found: finds.map(({ source, reading }) => ({ kind: reading.input.kind, text: source.text })),
      },
      reply: () => explainFinds(finds, mistakes, voice),
    };
  },
});
