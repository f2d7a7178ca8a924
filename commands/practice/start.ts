import { PRACTICE } from "../../assets/messages/practice.ts";
import { integer } from "../../src/command/options.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { LAST_SEED, recipeFor, startWorksheet, wishes } from "../../src/tutor/practice/worksheets.ts";

export default defineStatefulCommand({
  name: "practice start",
  description: PRACTICE.start,
  private: true,
  options: wishes.extend({ seed: integer(PRACTICE.seed, 0, LAST_SEED).optional() }),
  examples: [{ topic: "minimize", level: 1 }],
  run: async (wish, turn) => startWorksheet(turn, await recipeFor(turn, wish)),
});
