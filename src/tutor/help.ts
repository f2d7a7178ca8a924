import { help } from "../../assets/messages/help.ts";
import type { Declaration } from "../command/command.ts";
import { FEATURED } from "../command/menu.ts";
import { specsOf } from "../command/options.ts";
import type { Button, Choice, RawOptions, Select } from "../reply/controls.ts";
import { type Page, paragraph, type Reply } from "../reply/reply.ts";
import { clip, code, joinText, type Text } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";

const ENTRIES_ON_A_PAGE = 16;
const BUTTONS = 10;

/** The first word of a command's name, which its subcommands share. */
export function familyOf({ name }: Declaration): string {
  return name.split(" ")[0];
}

export function exampleLine(name: string, options: RawOptions): string {
  return [`/${name}`, ...Object.entries(options).map(([option, value]) => `${option}:${value}`)].join(" ");
}

export function familyChoices(commands: readonly Declaration[]): Choice[] {
  return [...new Set(commands.map(familyOf))].map((value) => ({ label: `/${value}`, value }));
}

function entry({ name, description }: Declaration, voice: Voice): Text {
  return voice.say(help.entry, { name, description: voice.say(description) });
}

function picker(commands: readonly Declaration[], voice: Voice): Select {
  const call = { command: "help", options: {} };
  return {
    type: "select",
    placeholder: voice.label(help.pick),
    option: "command",
    choices: familyChoices(commands),
    call,
    replaces: true,
  };
}

export function overview(commands: readonly Declaration[], voice: Voice): Reply {
  const pages: Page[] = [
    [
      paragraph(voice.say(help.typing)),
      paragraph(code("/minimize input:a b; ->p p q; *q p q")),
      paragraph(voice.say(help.otherForms)),
      paragraph(voice.say(help.pressOne)),
    ],
  ];
  for (let at = 0; at < commands.length; at += ENTRIES_ON_A_PAGE) {
    pages.push([
      paragraph(
        joinText(
          commands.slice(at, at + ENTRIES_ON_A_PAGE).map((command) => entry(command, voice)),
          "\n",
        ),
      ),
    ]);
  }
  const buttons = FEATURED.flatMap((name) => commands.filter((command) => command.name === name)).map(
    ({ name, examples }): Button => ({
      type: "button",
      label: `/${name}`,
      call: { command: name, options: examples?.[0] ?? {} },
    }),
  );
  return { verdict: voice.say(help.heading), pages, controls: [...buttons, picker(commands, voice)] };
}

/** A page for each command of one family, with its options and its examples. */
export function familyHelp(family: readonly Declaration[], all: readonly Declaration[], voice: Voice): Reply {
  const buttons: Button[] = [];
  const pages = family.map((command): Page => {
    const specs = specsOf(command.options);
    const options = specs.map(({ name, description, choices }) => [
      ...voice.say(help.optionEntry, { name, description: voice.say(description) }),
      ...(choices
        ? [
            {
              text: ` (${Object.values(choices)
                .map((choice) => voice.label(choice))
                .join(", ")})`,
            },
          ]
        : []),
    ]);
    const examples = (command.examples ?? []).slice(0, Math.floor(BUTTONS / family.length)).map((example) => {
      const label = voice.label(help.example, { number: buttons.length + 1 });
      buttons.push({ type: "button", label, call: { command: command.name, options: example } });
      return paragraph([{ text: `${label}: ` }, ...code(clip(exampleLine(command.name, example), 200))]);
    });
    return [paragraph(joinText([entry(command, voice), ...options], "\n")), ...examples];
  });
  return { verdict: code(`/${familyOf(family[0])}`), pages, controls: [...buttons, picker(all, voice)] };
}
