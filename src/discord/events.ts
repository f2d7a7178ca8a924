import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIApplicationCommandInteractionDataOption,
  type APIAttachment,
  type APIInteraction,
  type APIMessageApplicationCommandInteractionData,
  type APIModalSubmission,
  type APIPingInteraction,
  ApplicationCommandType,
  ComponentType,
  InteractionType,
  ApplicationCommandOptionType as OptionType,
  PermissionFlagsBits,
  PermissionsBitField,
} from "discord.js";
import type { ChatEvent, Upload, Visitor } from "../chat/protocol.ts";

/** An interaction that is answered by a message or a form. */
export type Request = Exclude<
  APIInteraction,
  APIPingInteraction | APIApplicationCommandAutocompleteInteraction
>;

type Options = readonly APIApplicationCommandInteractionDataOption[];
type ToUpload = (attachment: APIAttachment) => Upload;

export function visitorOf(interaction: Request | APIApplicationCommandAutocompleteInteraction): Visitor {
  const { member, guild_id, locale } = interaction;
  const user = member?.user ?? interaction.user;
  if (!user) throw new TypeError("An interaction has no user");
  return {
    userId: user.id,
    userName: member?.nick ?? user.global_name ?? user.username,
    guildId: guild_id ?? null,
    locale: locale === "de" ? "de" : "en",
    managesServer: new PermissionsBitField(BigInt(member?.permissions ?? 0)).has(
      PermissionFlagsBits.ManageGuild,
    ),
    roleIds: member?.roles ?? [],
  };
}

/** Undefined for the kinds of command that we do not register. */
export function eventOf(request: Request, toUpload: ToUpload): ChatEvent | undefined {
  if (request.type === InteractionType.ModalSubmit) return formEvent(request.data, toUpload);
  if (request.type === InteractionType.MessageComponent) {
    const { data } = request;
    return { type: "press", id: data.custom_id, ...("values" in data && { values: data.values }) };
  }
  const { data } = request;
  if (data.type === ApplicationCommandType.Message) return messageEvent(data, toUpload);
  if (data.type !== ApplicationCommandType.ChatInput) return undefined;
  const [command, given] = unnested(data.name, data.options);
  const options: Record<string, unknown> = {};
  const uploads: Record<string, Upload> = {};
  for (const option of given) {
    const attachment = option.type === OptionType.Attachment && data.resolved?.attachments?.[option.value];
    if (attachment) uploads[option.name] = toUpload(attachment);
    else if ("value" in option) options[option.name] = option.value;
  }
  return { type: "command", command, options, uploads };
}

/** What is being typed, and where. */
export function focusOf({
  data,
}: APIApplicationCommandAutocompleteInteraction): [command: string, option: string, typed: string] {
  const [command, given] = unnested(data.name, data.options);
  const focused = given.find((option) => "focused" in option && option.focused);
  return focused && "value" in focused ? [command, focused.name, String(focused.value)] : [command, "", ""];
}

function unnested(name: string, options: Options = []): [command: string, options: Options] {
  const [first] = options;
  return first?.type === OptionType.Subcommand
    ? [`${name} ${first.name}`, first.options ?? []]
    : [name, options];
}

function formEvent(
  { custom_id: id, components, resolved }: APIModalSubmission,
  toUpload: ToUpload,
): ChatEvent {
  const fields: Record<string, string> = {};
  const uploads: Record<string, Upload> = {};
  for (const component of components.flatMap((part) => ("component" in part ? part.component : []))) {
    if (component.type === ComponentType.TextInput) fields[component.custom_id] = component.value ?? "";
    const attachment =
      component.type === ComponentType.FileUpload && resolved?.attachments?.[component.values?.[0]];
    if (attachment) uploads[component.custom_id] = toUpload(attachment);
  }
  return { type: "form", id, fields, uploads };
}

function messageEvent(data: APIMessageApplicationCommandInteractionData, toUpload: ToUpload): ChatEvent {
  const message = data.resolved.messages[data.target_id];
  // A forwarded message has its text and files in a snapshot.
  const parts = [message, ...(message.message_snapshots ?? []).map((snapshot) => snapshot.message)];
  const texts = parts.flatMap(({ content, components = [] }) => [
    content,
    ...components.map((component) => (component.type === ComponentType.TextDisplay ? component.content : "")),
  ]);
  return {
    type: "message",
    content: texts.filter(Boolean).join("\n\n"),
    uploads: parts.flatMap((part) => part.attachments.map(toUpload)),
  };
}
