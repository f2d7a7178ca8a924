import { z } from "zod";
import { RESULTS } from "../../assets/messages/assignment-results.ts";
import { ASSIGNMENT } from "../../assets/messages/assignments.ts";
import { mention, text } from "../../src/command/options.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { assignmentNamed, suggestAssignments } from "../../src/tutor/assignments/lookup.ts";
import { results, resultsOf } from "../../src/tutor/assignments/results.ts";
import { requireStaff } from "../../src/tutor/rights.ts";

export default defineStatefulCommand({
  name: "assignment results",
  description: RESULTS.description,
  private: true,
  options: z.object({
    assignment: text(ASSIGNMENT.option).optional(),
    student: mention("user", RESULTS.student).optional(),
  }),
  lookups: { assignment: suggestAssignments },
  async run({ assignment, student }, turn) {
    requireStaff(turn);
    const named = await assignmentNamed(assignment, turn);
    return student === undefined ? results(named, turn) : resultsOf(student, named, turn);
  },
});
