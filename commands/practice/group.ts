import { PRACTICE } from "../../assets/messages/practice.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { startGroup } from "../../src/tutor/practice/groups.ts";
import { recipeFor, wishes } from "../../src/tutor/practice/worksheets.ts";

export default defineStatefulCommand({
  name: "practice group",
  description: PRACTICE.group,
  options: wishes,
  examples: [{ topic: "words", level: 1 }],
  run: async (wish, turn) => startGroup(turn, await recipeFor(turn, wish)),
});
