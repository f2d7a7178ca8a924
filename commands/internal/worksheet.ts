import { z } from "zod";
import { PRACTICE } from "../../assets/messages/practice.ts";
import { defineCommand } from "../../src/command/command.ts";
import type { Worksheet } from "../../src/core/exercises/recipe.ts";
import { exerciseOf } from "../../src/solve/practice/topics.ts";
import { action, workOn } from "../../src/solve/practice/worksheet.ts";

export default defineCommand({
  name: "internal worksheet",
  description: PRACTICE.start,
  internal: true,
  options: action.extend({ sheet: z.custom<Worksheet>() }),
  async run({ sheet, ...done }, desk) {
    return workOn(await exerciseOf(sheet, desk.voice), sheet, done, desk);
  },
});
