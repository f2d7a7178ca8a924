import { z } from "zod";
import { PRACTICE } from "../../assets/messages/practice.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { revealGroup } from "../../src/tutor/practice/groups.ts";

export default defineStatefulCommand({
  name: "internal quiz-reveal",
  description: PRACTICE.group,
  internal: true,
  options: z.object({ group: z.string() }),
  run: ({ group }, turn) => revealGroup(turn, group),
});
