import {
  type APIComponentInContainer,
  type APIMessageTopLevelComponent,
  ComponentType,
  MessageFlags,
  type RawFile,
} from "discord.js";
import { FRONT_END } from "../../assets/messages/front-ends.ts";
import type { ChatMessage } from "../chat/protocol.ts";
import { type DrawnBlock, type Image, paragraph, type TextFile } from "../reply/reply.ts";
import { clip, plain, unstyled } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";
import { rowsOf } from "./controls.ts";
import { codeBlock, markdown, smallPrint, strongMarkdown } from "./markdown.ts";
import { pageAsFile } from "./overflow.ts";

const LIMITS = { components: 40, files: 10, characters: 4000, bytes: 9500 };
const RED = 0xd55e00;

interface Attached extends RawFile {
  readonly data: Buffer;
}

export interface Payload {
  readonly body: {
    readonly flags: number;
    readonly components: APIMessageTopLevelComponent[];
    readonly attachments: { id: string; filename: string }[];
    readonly allowed_mentions: { parse: [] };
  };
  readonly files: Attached[];
}

/** Markdown, or something to attach. */
type Part = string | Image | TextFile;

/**
 * A message in Components V2, where text and pictures alternate as they do in the reply. Each picture
 * has a gallery of its own, since Discord crops pictures that share one.
 */
export function layOut(message: ChatMessage, voice: Voice, maxFileBytes: number): Payload {
  const rows = rowsOf(message.rows);
  const taken = rows.reduce((count, row) => count + 1 + row.components.length, Number(message.isError));
  const blocks = message.blocks.map((block) =>
    "name" in block && sizeOf(block) > maxFileBytes
      ? paragraph(voice.say(FRONT_END.tooLargeToAttach, { name: block.name }))
      : block,
  );
  const files: Attached[] = [];
  const content = fitted({ ...message, blocks }, voice, LIMITS.components - taken).map((part) =>
    componentOf(part, files),
  );
  const components: APIMessageTopLevelComponent[] = message.isError
    ? [{ type: ComponentType.Container, accent_color: RED, components: [...content, ...rows] }]
    : [...content, ...rows];
  const attachments = files.map((file, index) => ({ id: String(index), filename: file.name }));
  return {
    body: { flags: MessageFlags.IsComponentsV2, components, attachments, allowed_mentions: { parse: [] } },
    files,
  };
}

/** All parts if they fit. Otherwise as many as do, in their order, and the whole page as a file. */
function fitted(message: ChatMessage, voice: Voice, room: number): Part[] {
  const { verdict, blocks } = message;
  const notes = message.notes.map(smallPrint);
  const whole = joined([strongMarkdown(verdict).trim() || "…", ...blocks.map(partOf), ...notes]);
  if (fits(whole, room)) return whole;

  const isLong = strongMarkdown(verdict).length > 1200;
  const head = strongMarkdown(isLong ? plain(clip(unstyled(verdict), 500)) : verdict);
  const shown = new Set<DrawnBlock | string>();
  const partsWith = (file: TextFile): Part[] =>
    joined([
      head,
      ...blocks.filter((block) => shown.has(block)).map(partOf),
      ...notes.filter((note) => shown.has(note)),
      smallPrint(voice.say(FRONT_END.overflow)),
      file,
    ]);
  // How the input was read matters more than the steps, so the notes get their room first.
  for (const candidate of [...notes, ...blocks]) {
    shown.add(candidate);
    if (!fits(partsWith({ type: "file", name: "", text: "" }), room)) shown.delete(candidate);
  }
  const leftOut = blocks.filter((block) => !shown.has(block));
  return partsWith(pageAsFile(message, leftOut));
}

function partOf(block: DrawnBlock): Part {
  if (block.type === "text") return markdown(block.text);
  return block.type === "code" ? codeBlock(block.text) : block;
}

/** Neighbouring texts share one component. */
function joined(parts: readonly Part[]): Part[] {
  const result: Part[] = [];
  for (const part of parts) {
    const last = result.at(-1);
    if (typeof part !== "string") result.push(part);
    else if (part.trim() === "") continue;
    else if (typeof last !== "string") result.push(part);
    else result[result.length - 1] = `${last}\n${part}`;
  }
  return result;
}

function fits(parts: readonly Part[], room: number): boolean {
  const texts = parts.filter((part) => typeof part === "string");
  const text = texts.join("");
  return (
    parts.length <= room &&
    parts.length - texts.length <= LIMITS.files &&
    text.length <= LIMITS.characters &&
    Buffer.byteLength(text) <= LIMITS.bytes
  );
}

function sizeOf(block: Image | TextFile): number {
  return block.type === "image" ? Buffer.byteLength(block.base64, "base64") : Buffer.byteLength(block.text);
}

/** Adds the part's file, if it has one, to `files`. */
function componentOf(part: Part, files: Attached[]): APIComponentInContainer {
  if (typeof part === "string") return { type: ComponentType.TextDisplay, content: part };
  // Discord renames a file with other characters, which would break the reference to it.
  let name =
    part.name
      .replace(/[^\w.-]+/g, "_")
      .slice(-80)
      .replace(/^[._]+/, "") || "file";
  while (files.some((file) => file.name === name)) name = `${files.length}-${name}`;
  const url = `attachment://${name}`;
  if (part.type === "file") {
    // Discord rejects an empty file.
    files.push({ name, data: Buffer.from(part.text || "\n"), contentType: "text/plain; charset=utf-8" });
    return { type: ComponentType.File, file: { url } };
  }
  files.push({ name, data: Buffer.from(part.base64, "base64"), contentType: "image/png" });
  const description = clip(part.alt.trim(), 1024) || undefined;
  return { type: ComponentType.MediaGallery, items: [{ media: { url }, description }] };
}
