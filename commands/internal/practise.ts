import { z } from "zod";
import { PRACTICE } from "../../assets/messages/practice.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { action } from "../../src/solve/practice/worksheet.ts";
import { continueWorksheet } from "../../src/tutor/practice/worksheets.ts";

export default defineStatefulCommand({
  name: "internal practise",
  description: PRACTICE.start,
  internal: true,
  private: true,
  options: action.extend({ sheet: z.string(), version: z.int() }),
  run: ({ sheet, version, ...done }, turn) => continueWorksheet(turn, sheet, version, done),
});
