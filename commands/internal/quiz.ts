import { z } from "zod";
import { PRACTICE } from "../../assets/messages/practice.ts";
import { defineCommand } from "../../src/command/command.ts";
import type { Group } from "../../src/core/exercises/recipe.ts";
import { poseToGroup, solveForGroup } from "../../src/solve/practice/group.ts";
import { exerciseOf } from "../../src/solve/practice/topics.ts";

/** A group's exercise: the question while it is open, and the solution once it is revealed. */
export default defineCommand({
  name: "internal quiz",
  description: PRACTICE.group,
  internal: true,
  options: z.object({ group: z.custom<Group>() }),
  async run({ group }, { voice }) {
    const exercise = await exerciseOf(group, voice);
    return {
      result: null,
      reply: () => (group.revealed ? solveForGroup : poseToGroup)(exercise, group, voice),
    };
  },
});
