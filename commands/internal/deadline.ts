import { z } from "zod";
import { CREATE } from "../../assets/messages/assignment-drafts.ts";
import { defineCommand } from "../../src/command/command.ts";

export default defineCommand({
  name: "internal deadline",
  description: CREATE.deadline,
  internal: true,
  options: z.object({ deadline: z.string(), zone: z.string(), now: z.number() }),
  async run({ deadline, zone, now }) {
    const { readDeadline } = await import("../../src/notation/deadline.ts");
    return { result: readDeadline(deadline, zone, now), reply: () => ({ verdict: [], pages: [] }) };
  },
});
