import { z } from "zod";
import { CREATE } from "../../assets/messages/assignment-drafts.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import type { Assignment, Problem } from "../../src/store/assignments.ts";
import { publish } from "../../src/tutor/assignments/create.ts";

export default defineStatefulCommand({
  name: "internal publish",
  description: CREATE.publish,
  internal: true,
  private: true,
  confidential: true,
  options: z.object({ assignment: z.custom<Assignment>(), problem: z.custom<Problem>().optional() }),
  run: ({ assignment, problem }, turn) => publish(assignment, problem, turn),
});
