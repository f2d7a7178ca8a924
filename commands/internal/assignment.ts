import { z } from "zod";
import { ASSIGNMENT } from "../../assets/messages/assignments.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { assignmentNamed } from "../../src/tutor/assignments/lookup.ts";
import { ownView } from "../../src/tutor/assignments/statement.ts";

export default defineStatefulCommand({
  name: "internal assignment",
  description: ASSIGNMENT.openOne,
  internal: true,
  private: true,
  options: z.object({ assignment: z.string() }),
  async run({ assignment }, turn) {
    return ownView(await assignmentNamed(assignment, turn), turn);
  },
});
