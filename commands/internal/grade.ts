import { z } from "zod";
import { ASSIGNED_TASKS, ASSIGNMENT } from "../../assets/messages/assignments.ts";
import { CHECK, OPERATIONS } from "../../assets/messages/check.ts";
import { defineCommand } from "../../src/command/command.ts";
import { choice, source } from "../../src/command/options.ts";
import { grade } from "../../src/solve/assignments/grade.ts";

export default defineCommand({
  name: "internal grade",
  description: ASSIGNMENT.submit,
  internal: true,
  options: z.object({
    task: choice(CHECK.task, ASSIGNED_TASKS),
    input: source(CHECK.input),
    answer: source(CHECK.answer),
    b: source(CHECK.b).optional(),
    op: choice(CHECK.op, OPERATIONS).optional(),
    secret: z.boolean(),
    i: z.string().optional(),
  }),
  run: grade,
});
