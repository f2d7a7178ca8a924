import { FRONT_END } from "../../assets/messages/front-ends.ts";
import type { Message } from "../reply/message.ts";
import { Voice } from "../reply/voice.ts";
import { type OptionSpec, specsOf } from "./options.ts";
import type { AnyCommand } from "./stateful.ts";

/** The commands that a newcomer is shown first. */
export const FEATURED = ["minimize", "equiv", "run", "pump play", "practice start"];

export interface MenuOption extends Pick<OptionSpec, "name" | "description" | "choices" | "min" | "max"> {
  readonly kind: OptionSpec["kind"] | "file";
  /** Text is never required here, since leaving it out opens a form. */
  readonly required: boolean;
  /** Whether the command needs it in the end, be it through a form. */
  readonly needed: boolean;
  readonly completes: boolean;
}

export interface MenuEntry {
  readonly name: string;
  readonly description: Message;
  readonly options: readonly MenuOption[];
}

const EXTRA = { required: false, needed: false, completes: false };

/** The commands as a chat offers them: with file twins and `private`, and without the internal ones. */
export function menuOf(commands: readonly AnyCommand[]): MenuEntry[] {
  return commands
    .filter((command) => !command.internal)
    .map((command) => ({
      name: command.name,
      description: command.description,
      options: optionsOf(command),
    }));
}

function optionsOf(command: AnyCommand): MenuOption[] {
  const specs = specsOf(command.options);
  const completed = { ...command.suggestions, ...(command.stateful && command.lookups) };
  const options: MenuOption[] = specs.map((spec) => ({
    ...spec,
    required: spec.required && spec.kind !== "source" && spec.kind !== "text",
    needed: spec.required,
    completes: spec.kind === "source" || spec.name in completed,
  }));
  for (const { name: option, fileTwin } of specs) {
    if (fileTwin === undefined) continue;
    const [en, de] = [new Voice("en"), new Voice("de")].map((voice) =>
      voice.label(FRONT_END.fileOption, { option }),
    );
    options.push({ ...EXTRA, name: fileTwin, kind: "file", description: { en, de } });
  }
  if (!(command.stateful && command.private)) {
    options.push({ ...EXTRA, name: "private", kind: "flag", description: FRONT_END.privateOption });
  }
  return options;
}
