import { z } from "zod";
import { ASSIGNMENT } from "../../assets/messages/assignments.ts";
import { text } from "../../src/command/options.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { assignmentNamed, suggestAssignments } from "../../src/tutor/assignments/lookup.ts";
import { announcement, listAssignments } from "../../src/tutor/assignments/statement.ts";

export default defineStatefulCommand({
  name: "assignment list",
  description: ASSIGNMENT.list,
  options: z.object({ assignment: text(ASSIGNMENT.listOption).optional() }),
  lookups: { assignment: suggestAssignments },
  async run({ assignment }, turn) {
    return assignment === undefined
      ? listAssignments(turn)
      : announcement(await assignmentNamed(assignment, turn), turn);
  },
});
