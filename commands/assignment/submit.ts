import { z } from "zod";
import { ASSIGNMENT } from "../../assets/messages/assignments.ts";
import { source, text } from "../../src/command/options.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { assignmentNamed, suggestAssignments } from "../../src/tutor/assignments/lookup.ts";
import { submit } from "../../src/tutor/assignments/submit.ts";

export default defineStatefulCommand({
  name: "assignment submit",
  description: ASSIGNMENT.submit,
  private: true,
  confidential: true,
  options: z.object({
    answer: source(ASSIGNMENT.answer),
    assignment: text(ASSIGNMENT.option).optional(),
    i: text(ASSIGNMENT.i).optional(),
  }),
  lookups: { assignment: suggestAssignments },
  async run({ assignment, answer, i }, turn) {
    return submit(await assignmentNamed(assignment, turn), answer, i, turn);
  },
});
