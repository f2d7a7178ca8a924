import type { OptionDefinition } from "./command-rules.ts";
import type { FakeDiscord } from "./discord.ts";
import { APPLICATION_ID } from "./gateway.ts";
import { type Interaction, type Posted, snowflake } from "./interaction.ts";
import { Seen } from "./seen.ts";

export interface Profile {
  readonly id?: string;
  readonly name?: string;
  /** As Discord spells it: "en-US", "de". */
  readonly locale?: string;
  /** Null for a direct message. Members share one server by default. */
  readonly guildId?: string | null;
  readonly managesServer?: boolean;
  readonly roleIds?: readonly string[];
}

/** A file to upload. `serve` or `url` stands in for a file host that misbehaves. */
export interface Attachment {
  readonly name: string;
  readonly content?: string | Buffer;
  readonly serve?: () => Response | Promise<Response>;
  readonly url?: string;
}

type Value = string | number | boolean | Attachment;
type Label = string | RegExp;

const CHANNEL_ID = "100000000000000003";
const VALUE_TYPES: Record<number, string> = { 4: "number", 5: "boolean", 11: "object" };

/** Someone who uses Discord. Her methods throw where its client would not let her go on. */
export class Member {
  readonly id: string;

  constructor(
    private readonly discord: FakeDiscord,
    private readonly profile: Profile,
  ) {
    this.id = profile.id ?? snowflake();
  }

  async command(name: string, given: Readonly<Record<string, Value>> = {}): Promise<Seen> {
    const known = this.optionsOf(name);
    const missing = known.find((option) => option.required && !(option.name in given));
    if (missing) throw new Error(`/${name} requires ${missing.name}`);
    const attachments: Record<string, object> = {};
    const options = Object.entries(given).map(([key, value]) => {
      const option = known.find((option) => option.name === key);
      if (!option || !allows(option, value)) throw new Error(`/${name} does not take this ${key}: ${value}`);
      return {
        name: key,
        type: option.type,
        value: typeof value === "object" ? this.attach(value, attachments) : value,
      };
    });
    return this.see(2, { ...invocation(name, options), resolved: { attachments } });
  }

  async suggest(name: string, option: string, typed: string): Promise<{ name: string; value: unknown }[]> {
    const known = this.optionsOf(name).find((known) => known.name === option);
    if (!known?.autocomplete) throw new Error(`/${name} does not complete ${option}`);
    const focused = { name: option, type: known.type, value: typed, focused: true };
    const result = await this.send(4, invocation(name, [focused])).result;
    return "choices" in result ? [...result.choices] : [];
  }

  /** Right-click on a message, then the bot's entry under Apps. */
  async checkMessage(content: string, files: readonly Attachment[] = []): Promise<Seen> {
    const command = this.discord.commands.find(({ type }) => type === 3);
    if (!command) throw new Error("No message command is registered");
    const attachments = {};
    for (const file of files) this.attach(file, attachments);
    const id = snowflake();
    const messages = {
      [id]: { id, channel_id: CHANNEL_ID, content, attachments: Object.values(attachments) },
    };
    return this.see(2, {
      id: snowflake(),
      type: 3,
      name: command.name,
      target_id: id,
      resolved: { messages },
    });
  }

  async press(seen: Seen, label: Label): Promise<Seen> {
    const button = pick(seen.buttons, label, seen);
    if (button.disabled) throw new Error(`${label} is disabled`);
    return this.see(3, { component_type: 2, custom_id: button.custom_id }, this.visible(seen));
  }

  /** Picks options, by their labels, in the message's first select or in the one at `index`. */
  async choose(seen: Seen, labels: Label | readonly Label[], index = 0): Promise<Seen> {
    const select = seen.selects[index];
    const values = [labels].flat().map((label) => pick(select?.options ?? [], label, seen).value);
    if (values.length > select.max_values) throw new Error(`The select takes ${select.max_values} at most`);
    return this.see(3, { component_type: 3, custom_id: select.custom_id, values }, this.visible(seen));
  }

  /** Sends a form. Fields that are not given keep what they were filled in with. */
  async submit(seen: Seen, given: Readonly<Record<string, string | Attachment>> = {}): Promise<Seen> {
    if (!seen.form) throw new Error(`Expected a form, but got: ${seen.text}`);
    const inputs = seen.form.components.map(({ component }) => component);
    const stray = Object.keys(given).find((key) => !inputs.some((input) => input.custom_id === key));
    if (stray) throw new Error(`The form has no field ${stray}`);
    const attachments = {};
    const components = inputs.map(({ type, custom_id, required }) => {
      const value = given[custom_id] ?? seen.fields[custom_id] ?? "";
      if (typeof value === "object") {
        return { type: 18, component: { type, custom_id, values: [this.attach(value, attachments)] } };
      }
      if ((required && !value) || value.length > 4000) throw new Error(`The form refuses this ${custom_id}`);
      return { type: 18, component: { type, custom_id, ...(type === 4 ? { value } : { values: [] }) } };
    });
    return this.see(
      5,
      { custom_id: seen.form.custom_id, components, resolved: { attachments } },
      seen.source,
    );
  }

  /** Presses a control by its id alone, as a modified client could: also one that she cannot see. */
  forge(id: string, values?: readonly string[]): Promise<Seen> {
    const source = { id: snowflake(), isPrivate: false, userId: this.id, files: [] };
    return this.see(3, { component_type: values ? 3 : 2, custom_id: id, values }, source);
  }

  /** Sends any interaction, and does not wait for its answer. */
  send(type: number, data: object, source?: Posted): Interaction {
    const { name = "student", locale = "en-US", guildId = "100000000000000002", ...rights } = this.profile;
    const interaction = this.discord.begin(type, this.id, source);
    const user = { id: this.id, username: name, global_name: name };
    const member = { user, roles: rights.roleIds ?? [], permissions: rights.managesServer ? "2080" : "2048" };
    this.discord.gateway.dispatch(guildId ?? undefined, {
      id: interaction.id,
      token: interaction.token,
      application_id: APPLICATION_ID,
      type,
      data,
      locale,
      channel: { id: CHANNEL_ID, type: guildId ? 0 : 1 },
      ...(guildId ? { guild_id: guildId, member } : { user }),
      ...(source && { message: { id: source.id, channel_id: CHANNEL_ID, flags: source.isPrivate ? 64 : 0 } }),
      entitlements: [],
      authorizing_integration_owners: {},
      attachment_size_limit: this.discord.limits.fileBytes,
    });
    return interaction;
  }

  private async see(type: number, data: object, source?: Posted): Promise<Seen> {
    const interaction = this.send(type, data, source);
    return new Seen(interaction, await interaction.result, source);
  }

  private visible({ message }: Seen): Posted | undefined {
    if (message?.isPrivate && message.userId !== this.id)
      throw new Error("That message is private to another");
    return message;
  }

  private optionsOf(name: string): readonly OptionDefinition[] {
    const [first, second] = name.split(" ");
    const command = this.discord.commands.find((command) => command.name === first);
    const found =
      second && command?.type === 1 ? command.options?.find(({ name }) => name === second) : command;
    if (!found) throw new Error(`/${name} is not registered`);
    return ("options" in found ? (found.options ?? []) : []) as OptionDefinition[];
  }

  private attach(
    { name, content = "", serve, url }: Attachment,
    attachments: Record<string, object>,
  ): string {
    const id = snowflake();
    const bytes = Buffer.from(content);
    const address = url ?? this.discord.host(serve ?? (() => new Response(bytes)));
    attachments[id] = { id, filename: name, size: bytes.length, url: address };
    return id;
  }
}

function invocation(name: string, options: object[]): object {
  const [first, second] = name.split(" ");
  return {
    id: snowflake(),
    type: 1,
    name: first,
    options: second ? [{ type: 1, name: second, options }] : options,
  };
}

function allows({ type, choices, min_value, max_value }: OptionDefinition, value: Value): boolean {
  if (typeof value !== (VALUE_TYPES[type] ?? "string")) return false;
  if (typeof value === "number") return value >= (min_value ?? value) && value <= (max_value ?? value);
  return choices ? choices.some((choice) => choice.value === value) : String(value).length <= 6000;
}

function pick<Item extends { label: string }>(items: readonly Item[], label: Label, seen: Seen): Item {
  const item = items.find((item) =>
    typeof label === "string" ? item.label === label : label.test(item.label),
  );
  if (!item) throw new Error(`No ${label} among [${items.map((item) => item.label)}] under: ${seen.text}`);
  return item;
}
