import { z } from "zod";
import { PRACTICE } from "../../assets/messages/practice.ts";
import { defineCommand } from "../../src/command/command.ts";
import type { Recipe } from "../../src/core/exercises/recipe.ts";
import { groupAnswer, markForGroup } from "../../src/solve/practice/group.ts";
import { exerciseOf } from "../../src/solve/practice/topics.ts";

/** The result has the verdict. The reply only confirms the answer. */
export default defineCommand({
  name: "internal quiz-mark",
  description: PRACTICE.group,
  internal: true,
  options: groupAnswer.extend({ group: z.custom<Recipe>() }),
  async run({ group, ...given }, desk) {
    const result = await markForGroup(await exerciseOf(group, desk.voice), given, desk);
    return { result, reply: () => ({ verdict: desk.voice.say(PRACTICE.noted, result), pages: [] }) };
  },
});
