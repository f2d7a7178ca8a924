import { z } from "zod";
import { failures } from "../assets/messages/failures.ts";
import { help } from "../assets/messages/help.ts";
import { text } from "../src/command/options.ts";
import { listedCommands } from "../src/command/registry.ts";
import { defineStatefulCommand } from "../src/command/stateful.ts";
import { phrase } from "../src/reply/message.ts";
import { Refusal } from "../src/reply/refusal.ts";
import { familyChoices, familyHelp, familyOf, overview } from "../src/tutor/help.ts";

export default defineStatefulCommand({
  name: "help",
  description: help.command,
  private: true,
  options: z.object({ command: text(help.option).optional() }),
  lookups: {
    command: async (typed) =>
      familyChoices(await listedCommands()).filter(({ label }) => label.includes(typed.trim().toLowerCase())),
  },
  async run({ command }, { voice }) {
    const commands = await listedCommands();
    if (command === undefined) return overview(commands, voice);
    const name = command.trim().toLowerCase().replace(/^\//, "");
    const family = commands.filter((each) => each.name === name || familyOf(each) === name);
    if (family.length > 0) return familyHelp(family, commands, voice);
    const names = familyChoices(commands)
      .map(({ value }) => value)
      .join(", ");
    throw new Refusal(phrase(failures.unknownCommand, { name }), {
      fix: phrase(failures.useOneOf, { names }),
    });
  },
});
