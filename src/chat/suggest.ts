import { specsOf } from "../command/options.ts";
import type { AnyCommand, Turn } from "../command/stateful.ts";
import type { Choice } from "../reply/controls.ts";
import { clip } from "../reply/text.ts";
import { suggestNames } from "./named-inputs.ts";

const ENTRIES = 25;
const LENGTH = 100;
/** Names come first, but leave the command's own entries most of the list. */
const NAMES_BEFORE_OWN = 5;

export async function suggest(
  command: AnyCommand,
  option: string,
  typed: string,
  turn: Turn,
): Promise<Choice[]> {
  const spec = specsOf(command.options).find(({ name }) => name === option);
  if (!spec) return [];
  const own = [
    ...(command.suggestions?.[option]?.(typed, turn.voice) ?? []),
    ...((command.stateful && (await command.lookups?.[option]?.(typed, turn))) || []),
  ];
  const names = spec.kind === "source" ? await suggestNames(typed, turn) : [];
  const found = [...names.slice(0, NAMES_BEFORE_OWN), ...own, ...names.slice(NAMES_BEFORE_OWN)];
  // Enter picks the first entry, so that must be her own text: `a*` is not to turn into an example.
  const asTyped = spec.kind === "source" && typed.trim() !== "" ? [{ label: typed, value: typed }] : [];
  if (asTyped.length > 0 && typed.length > LENGTH) return [];
  return [...asTyped, ...found]
    .filter(
      ({ value }, at, all) =>
        value.length <= LENGTH && all.findIndex((other) => other.value === value) === at,
    )
    .slice(0, ENTRIES)
    .map(({ label, value }) => ({ label: clip(label, LENGTH), value }));
}
