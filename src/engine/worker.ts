import { constants, getPriority, setPriority } from "node:os";
import { workerData } from "piscina";
import { allCommands } from "../command/registry.ts";
import { DEFAULT_CONVENTIONS } from "../reply/conventions.ts";
import type { Job, Outcome } from "./engine.ts";
import { execute } from "./execute.ts";

// Acknowledgements must not wait for a core. Only on Linux is a priority the thread's, and not the process's.
if (process.platform === "linux")
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

// Loads the commands, Graphviz and the fonts before the first student has to wait for them.
if (workerData?.warmUp) {
  await allCommands();
  const audience = { locale: "en", conventions: DEFAULT_CONVENTIONS } as const;
  await execute({
    type: "run",
    command: "minimize",
    options: { input: "(a|b)*a" },
    depth: "first-page",
    ...audience,
  });
}

/** Chat shows no result, and taking in a big one would stall its thread for half a second. */
export default async function work(job: Job): Promise<Outcome> {
  const outcome = await execute(job);
  return outcome.ok && job.type === "run" && job.depth === "first-page"
    ? { ...outcome, result: null }
    : outcome;
}
