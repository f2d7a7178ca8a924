import type { Interaction, Posted, Result } from "./interaction.ts";
import { readMarkdown } from "./markdown.ts";
import { type Component, flattened } from "./message-rules.ts";
import type { Modal } from "./rules.ts";

/** A message or a form, as its user saw it when it arrived. */
export class Seen {
  readonly message?: Posted;
  readonly form?: Modal;
  private readonly parts: readonly Component[];
  private readonly sent: ReadonlyMap<string, Buffer>;

  constructor(
    readonly interaction: Interaction,
    result: Result,
    /** The message whose control led here. */
    readonly source?: Posted,
  ) {
    if ("message" in result) this.message = result.message;
    if ("form" in result) this.form = result.form;
    this.parts = flattened(this.message?.body?.components ?? []);
    this.sent = new Map(this.message?.files.map(({ name, bytes }) => [name, bytes]));
  }

  get isPrivate(): boolean {
    return this.message?.isPrivate ?? true;
  }

  /** Errors, and nothing else, come in a box. */
  get isError(): boolean {
    return this.parts.some(({ type }) => type === 17);
  }

  /** Whether it took the place of the message whose control was pressed. */
  get replaced(): boolean {
    return this.message !== undefined && this.message === this.source;
  }

  get markdown(): string {
    return this.parts.flatMap((part) => (part.type === 10 ? part.content : [])).join("\n");
  }

  /** Without markup. Mentions and timestamps stay as `<@id>` and `<t:seconds:F>`. */
  get text(): string {
    return readMarkdown(this.markdown)
      .map(({ text }) => text)
      .join("");
  }

  get images(): { alt?: string; png: Buffer }[] {
    const items = this.parts.flatMap((part) => (part.type === 12 ? part.items : []));
    return items.map(({ media, description }) => ({ alt: description, png: this.bytesAt(media.url) }));
  }

  /** The text of each attached file, by name. */
  get files(): Record<string, string> {
    const urls = this.parts.flatMap((part) => (part.type === 13 ? part.file.url : []));
    return Object.fromEntries(urls.map((url) => [url.split("//")[1], this.bytesAt(url).toString()]));
  }

  get buttons(): Extract<Component, { type: 2 }>[] {
    return this.parts.filter((part) => part.type === 2);
  }

  get selects(): Extract<Component, { type: 3 }>[] {
    return this.parts.filter((part) => part.type === 3);
  }

  /** What a form's text fields are filled in with. */
  get fields(): Record<string, string> {
    const inputs = (this.form?.components ?? []).map(({ component }) => component);
    return Object.fromEntries(
      inputs.flatMap((input) => (input.type === 4 ? [[input.custom_id, input.value]] : [])),
    );
  }

  private bytesAt(url: string): Buffer {
    return this.sent.get(url.split("//")[1]) ?? Buffer.of();
  }
}
