import { z } from "zod";
import { HINTS_ONLY } from "../../assets/messages/hints-only.ts";
import { defineCommand } from "../../src/command/command.ts";
import { fingerprintOf } from "../../src/solve/assignments/fingerprint.ts";

export default defineCommand({
  name: "internal fingerprint",
  description: HINTS_ONLY.description,
  internal: true,
  options: z.object({ texts: z.array(z.string()), skipAutomata: z.boolean().default(false) }),
  async run({ texts, skipAutomata }, { voice }) {
    const prints = await Promise.all(
      texts.map((text) => fingerprintOf({ text, option: "input" }, voice, skipAutomata)),
    );
    return {
      result: prints.filter((print) => print !== undefined),
      reply: () => ({ verdict: [], pages: [] }),
    };
  },
});
