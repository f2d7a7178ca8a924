import { z } from "zod";
import { CREATE } from "../../assets/messages/assignment-drafts.ts";
import { ASSIGNED_TASKS } from "../../assets/messages/assignments.ts";
import { CHECK, OPERATIONS } from "../../assets/messages/check.ts";
import { defineCommand } from "../../src/command/command.ts";
import { choice, source } from "../../src/command/options.ts";
import { vet } from "../../src/solve/assignments/vet.ts";

export default defineCommand({
  name: "internal vet",
  description: CREATE.description,
  internal: true,
  options: z.object({
    task: choice(CHECK.task, ASSIGNED_TASKS),
    input: source(CHECK.input).optional(),
    b: source(CHECK.b).optional(),
    op: choice(CHECK.op, OPERATIONS).optional(),
    reference: source(CREATE.reference).optional(),
  }),
  run: vet,
});
