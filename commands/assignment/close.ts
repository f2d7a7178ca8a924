import { z } from "zod";
import { ASSIGNMENT } from "../../assets/messages/assignments.ts";
import { text } from "../../src/command/options.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { instant } from "../../src/reply/text.ts";
import { setEnd } from "../../src/store/assignments.ts";
import { deadlineIn } from "../../src/tutor/assignments/create.ts";
import { assignmentNamed, suggestAssignments } from "../../src/tutor/assignments/lookup.ts";
import { requireStaff } from "../../src/tutor/rights.ts";

export default defineStatefulCommand({
  name: "assignment close",
  description: ASSIGNMENT.close,
  private: true,
  options: z.object({
    assignment: text(ASSIGNMENT.option).optional(),
    deadline: text(ASSIGNMENT.closeAt).optional(),
  }),
  lookups: { assignment: suggestAssignments },
  async run({ assignment, deadline }, turn) {
    requireStaff(turn);
    const { id, title, endsAt } = await assignmentNamed(assignment, turn);
    const end =
      deadline === undefined ? Math.min(endsAt ?? turn.now, turn.now) : await deadlineIn(deadline, turn);
    await setEnd(turn.store, id, end);
    return {
      verdict: turn.voice.say(end > turn.now ? ASSIGNMENT.closes : ASSIGNMENT.over, {
        title,
        time: instant(end),
      }),
      pages: [],
    };
  },
});
