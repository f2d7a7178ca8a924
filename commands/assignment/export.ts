import { z } from "zod";
import { RESULTS } from "../../assets/messages/assignment-results.ts";
import { ASSIGNMENT } from "../../assets/messages/assignments.ts";
import { flag, text } from "../../src/command/options.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { exportGrades } from "../../src/tutor/assignments/export.ts";
import { assignmentNamed, suggestAssignments } from "../../src/tutor/assignments/lookup.ts";
import { requireStaff } from "../../src/tutor/rights.ts";

export default defineStatefulCommand({
  name: "assignment export",
  description: RESULTS.export,
  private: true,
  options: z.object({
    assignment: text(ASSIGNMENT.option).optional(),
    all: flag(RESULTS.all).default(false),
  }),
  lookups: { assignment: suggestAssignments },
  async run({ assignment, all }, turn) {
    requireStaff(turn);
    return exportGrades(await assignmentNamed(assignment, turn), all, turn);
  },
});
