import type { RunJob, Success } from "../src/engine/engine.ts";
import { execute } from "../src/engine/execute.ts";
import type { RawOptions } from "../src/reply/controls.ts";
import { DEFAULT_CONVENTIONS } from "../src/reply/conventions.ts";
import { unstyled } from "../src/reply/text.ts";

/** Does a command as a worker does. A failure must stop the run, or it would count as a fast reply. */
export async function perform(
  command: string,
  options: RawOptions,
  depth: RunJob["depth"],
): Promise<Success> {
  const outcome = await execute({
    type: "run",
    command,
    options,
    depth,
    locale: "en",
    conventions: DEFAULT_CONVENTIONS,
  });
  if (!outcome.ok) throw new Error(`/${command} failed: ${unstyled(outcome.reason)}`);
  return outcome;
}

export function picturesIn({ drawn }: Success): number {
  return drawn?.blocks.filter((block) => block.type === "image").length ?? 0;
}
