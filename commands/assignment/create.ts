import { z } from "zod";
import { CREATE } from "../../assets/messages/assignment-drafts.ts";
import { ASSIGNED_TASKS } from "../../assets/messages/assignments.ts";
import { CHECK, OPERATIONS } from "../../assets/messages/check.ts";
import { choice, integer, source, text } from "../../src/command/options.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { preview } from "../../src/tutor/assignments/create.ts";

export default defineStatefulCommand({
  name: "assignment create",
  description: CREATE.description,
  private: true,
  confidential: true,
  options: z.object({
    task: choice(CHECK.task, ASSIGNED_TASKS),
    title: text(CREATE.title),
    text: text(CREATE.text, { multiline: true }).optional(),
    input: source(CREATE.input).optional(),
    reference: source(CREATE.reference).optional(),
    b: source(CHECK.b).optional(),
    op: choice(CHECK.op, OPERATIONS).optional(),
    points: integer(CREATE.points, 1, 1000).default(10),
    attempts: integer(CREATE.attempts, 0, 100).default(3),
    deadline: text(CREATE.deadline).optional(),
    individual: choice(CREATE.individual, {
      easy: CREATE.easy,
      medium: CREATE.medium,
      hard: CREATE.hard,
    }).optional(),
  }),
  run: preview,
});
