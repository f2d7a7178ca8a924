import { z } from "zod";
import { EXPORT, EXPORT_FORMATS } from "../assets/messages/export.ts";
import { defineCommand } from "../src/command/command.ts";
import { choice, source, text } from "../src/command/options.ts";
import { explainExport } from "../src/explain/export.ts";
import { exported } from "../src/solve/export.ts";
import { readInput } from "../src/solve/input.ts";
import { regularOf } from "../src/solve/regular.ts";
import { withoutHierarchy } from "../src/solve/statecharts/flatten.ts";

export default defineCommand({
  name: "export",
  description: EXPORT.command,
  options: z.object({
    input: source(EXPORT.input, "      a   b\n->q0  q0  q1\n *q1  q0  q1"),
    format: choice(EXPORT.format, EXPORT_FORMATS).default("table"),
    alphabet: text(EXPORT.alphabet).optional(),
  }),
  result: z.object({ text: z.string() }),
  examples: [
    { input: "a b; ->q0 q0 q1; *q1 q0 q1", format: "tikz" },
    { input: "a b; ->q0 q0 q1; *q1 q0 q1", format: "jflap" },
  ],
  async run({ input, format, alphabet }, desk) {
    const read = await withoutHierarchy(await readInput(input, desk, { alphabet }), desk);
    const automaton = read.kind === "machine" ? read.machine : await regularOf(read, desk, input.option);
    const written = await exported(automaton, format, desk);
    return {
      result: { text: written },
      output: written,
      reply: () =>
        explainExport(
          { text: written, format, size: automaton.size },
          { input: input.text, alphabet },
          desk.voice,
        ),
    };
  },
});
