import { z } from "zod";
import { TASKS } from "../../assets/messages/check.ts";
import { PRACTICE } from "../../assets/messages/practice.ts";
import { defineCommand } from "../../src/command/command.ts";
import type { Task } from "../../src/solve/check/exercise.ts";
import { instanceOf } from "../../src/solve/practice/instances.ts";

/** A generated input for an assignment. The assignment words the task, so the reply has only the description. */
export default defineCommand({
  name: "internal instance",
  description: PRACTICE.start,
  internal: true,
  options: z.object({
    task: z.enum([...(Object.keys(TASKS) as Task[]), "pumping"]),
    level: z.literal([1, 2, 3]),
    seed: z.int(),
  }),
  run({ task, level, seed }, { voice }) {
    const result = instanceOf(task, level, seed, voice);
    return { result, reply: () => ({ verdict: result.description ?? [], pages: [] }) };
  },
});
