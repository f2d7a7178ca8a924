import { z } from "zod";
import { saved } from "../../assets/messages/saved.ts";
import { defineCommand } from "../../src/command/command.ts";
import { source } from "../../src/command/options.ts";
import { readInput } from "../../src/solve/input.ts";

/** Reads an input and no more. The reply's notes say how. */
export default defineCommand({
  name: "internal read",
  internal: true,
  description: saved.read,
  options: z.object({ input: source(saved.input) }),
  async run({ input }, desk) {
    const { kind } = await readInput(input, desk);
    return { result: { kind }, reply: () => ({ verdict: [], pages: [] }) };
  },
});
