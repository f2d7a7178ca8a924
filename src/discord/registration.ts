import { isDeepStrictEqual } from "node:util";
import {
  type APIApplication,
  type APIApplicationCommand,
  type APIApplicationCommandBasicOption,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  ApplicationCommandOptionType as OptionType,
  type REST,
  type RESTPutAPIApplicationCommandsJSONBody,
  Routes,
} from "discord.js";
import { FRONT_END } from "../../assets/messages/front-ends.ts";
import type { MenuEntry, MenuOption } from "../command/menu.ts";
import type { Message } from "../reply/message.ts";
import { Voice } from "../reply/voice.ts";
import { label } from "./label.ts";

type Definitions = RESTPutAPIApplicationCommandsJSONBody;

const OPTION_TYPES = {
  source: OptionType.String,
  text: OptionType.String,
  choice: OptionType.String,
  integer: OptionType.Integer,
  flag: OptionType.Boolean,
  user: OptionType.User,
  role: OptionType.Role,
  file: OptionType.Attachment,
} as const;

interface Registration {
  readonly application: APIApplication;
  readonly definitions: Definitions;
  /** Whether Discord already has these definitions. It allows only 200 creations a day. */
  readonly isCurrent: boolean;
}

export async function fetchRegistration(rest: REST, menu: readonly MenuEntry[]): Promise<Registration> {
  const application = (await rest.get(Routes.currentApplication())) as APIApplication;
  const registered = (await rest.get(Routes.applicationCommands(application.id), {
    query: new URLSearchParams({ with_localizations: "true" }),
  })) as APIApplicationCommand[];
  const definitions = definitionsOf(menu, allowsUserInstall(application));
  return { application, definitions, isCurrent: isDeepStrictEqual(gist(registered), gist(definitions)) };
}

export function allowsUserInstall(application: APIApplication): boolean {
  return ApplicationIntegrationType.UserInstall in (application.integration_types_config ?? {});
}

function definitionsOf(menu: readonly MenuEntry[], userInstall: boolean): Definitions {
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  const { Guild, BotDM, PrivateChannel } = InteractionContextType;
  const reach = userInstall
    ? { integration_types: [GuildInstall, UserInstall], contexts: [Guild, BotDM, PrivateChannel] }
    : { integration_types: [GuildInstall], contexts: [Guild, BotDM] };
  const definitions: Definitions = [];
  for (const name of new Set(menu.map((entry) => entry.name.split(" ")[0]))) {
    const members = menu.filter((entry) => entry.name.split(" ")[0] === name);
    const common = { type: ApplicationCommandType.ChatInput as const, name, ...reach };
    if (members[0].name === name) {
      definitions.push({ ...common, ...described(members[0].description), options: optionsOf(members[0]) });
      continue;
    }
    const options = members.map((entry) => ({
      type: OptionType.Subcommand as const,
      name: entry.name.split(" ")[1],
      ...described(entry.description),
      options: optionsOf(entry),
    }));
    const description = label(options.map((option) => option.name).join(", "), 100);
    definitions.push({ ...common, description, options });
  }
  return [
    ...definitions,
    { type: ApplicationCommandType.Message, ...named(FRONT_END.checkAutomaton), ...reach },
  ];
}

function optionsOf({ options }: MenuEntry): APIApplicationCommandBasicOption[] {
  return options.toSorted((a, b) => Number(b.required) - Number(a.required)).map(optionOf);
}

function optionOf(option: MenuOption): APIApplicationCommandBasicOption {
  const choices =
    option.choices && Object.entries(option.choices).map(([value, name]) => ({ value, ...named(name) }));
  return {
    type: OPTION_TYPES[option.kind],
    name: option.name,
    ...described(option.description),
    required: option.required,
    ...(choices ? { choices } : option.completes && { autocomplete: true }),
    ...(option.kind === "integer" && { min_value: option.min, max_value: option.max }),
  } as APIApplicationCommandBasicOption;
}

function spoken(message: Message): string[] {
  return [new Voice("en"), new Voice("de")].map((voice) => label(voice.label(message), 100));
}

function named(message: Message): { name: string; name_localizations: { de: string } } {
  const [name, de] = spoken(message);
  return { name, name_localizations: { de } };
}

function described(message: Message): { description: string; description_localizations: { de: string } } {
  const [description, de] = spoken(message);
  return { description, description_localizations: { de } };
}

const OUR_FIELDS = (
  "type name name_localizations description description_localizations de options required " +
  "choices value autocomplete min_value max_value integration_types contexts"
).split(" ");

/** Discord returns commands in any order, with fields of its own, and without those at their default. */
function gist(commands: readonly object[]): Set<string> {
  const essence = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.length > 0 ? value.map(essence) : undefined;
    if (value === null || value === false || value === "") return undefined;
    if (typeof value !== "object") return value;
    return Object.fromEntries(OUR_FIELDS.map((field) => [field, essence(Reflect.get(value, field))]));
  };
  return new Set(commands.map((command) => JSON.stringify(essence(command))));
}
