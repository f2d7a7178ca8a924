import { z } from "zod";
import { CREATE } from "../../assets/messages/assignment-drafts.ts";
import { CHECK } from "../../assets/messages/check.ts";
import { defineCommand } from "../../src/command/command.ts";
import { source } from "../../src/command/options.ts";
import { pose } from "../../src/solve/assignments/pose.ts";

export default defineCommand({
  name: "internal pose",
  description: CREATE.input,
  internal: true,
  options: z.object({ input: source(CHECK.input), b: source(CHECK.b).optional() }),
  run: ({ input, b }, { voice }) => ({ result: null, reply: () => pose(b ? [input, b] : [input], voice) }),
});
