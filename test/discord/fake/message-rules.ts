import { z } from "zod";
import { ApiError, demand, distinct, parsed, text } from "./rules.ts";

/** What Discord accepts as a message. */

const button = z.object({
  type: z.literal(2),
  custom_id: text(100),
  label: text(80),
  style: z.int().min(1).max(4),
  disabled: z.boolean().optional(),
});
const select = z
  .object({
    type: z.literal(3),
    custom_id: text(100),
    placeholder: z.string().max(150).optional(),
    max_values: z.int().min(1).default(1),
    options: z
      .array(z.object({ label: text(100), value: text(100), description: z.string().max(100).optional() }))
      .min(1)
      .max(25),
  })
  .refine(({ options }) => distinct(options.map((option) => option.value)), "option values must differ")
  .refine(({ options, max_values }) => max_values <= options.length, "max_values exceeds the options");
const row = z.object({
  type: z.literal(1),
  components: z
    .array(z.discriminatedUnion("type", [button, select]))
    .min(1)
    .max(5)
    .refine((all) => all.length === 1 || all.every(({ type }) => type === 2), "a select fills its row"),
});
const media = z.object({ url: z.string().regex(/^attachment:\/\/[\w.-]+$/) });
const content = [
  row,
  z.object({ type: z.literal(10), content: text(4000) }),
  z.object({
    type: z.literal(12),
    items: z
      .array(z.object({ media, description: text(1024).optional() }))
      .min(1)
      .max(10),
  }),
  z.object({ type: z.literal(13), file: media }),
] as const;
const container = z.object({
  type: z.literal(17),
  components: z.array(z.discriminatedUnion("type", content)).min(1),
});
const component = z.discriminatedUnion("type", [...content, container]);
const message = z.object({
  flags: z.int().default(0),
  content: z.string().max(2000).optional(),
  embeds: z
    .array(z.object({ title: text(256).optional(), description: text(4096).optional() }))
    .max(10)
    .default([]),
  components: z.array(component).default([]),
  attachments: z.array(z.object({ id: z.coerce.string() })).optional(),
  // Discord would take the message without this, and ping whoever it names.
  allowed_mentions: z.object({ parse: z.tuple([]) }),
});

export type Component = z.output<typeof component | typeof button | typeof select>;
export type MessageBody = z.output<typeof message>;
export interface SentFile {
  readonly name: string;
  readonly bytes: Buffer;
}

const COMPONENTS_V2 = 32768;

export function flattened(components: readonly Component[]): Component[] {
  return components.flatMap((part) => ("components" in part ? [part, ...flattened(part.components)] : part));
}

/** `kept` are the files of the message that is being edited. */
export function checkMessage(
  raw: unknown,
  sent: readonly SentFile[],
  kept: readonly SentFile[],
  maxFileBytes: number,
): { body: MessageBody; files: SentFile[] } {
  const body = parsed(message, raw);
  const files = [...(body.attachments ? [] : kept), ...sent];
  const all = flattened(body.components);
  if (sent.some((file) => file.bytes.length > maxFileBytes))
    throw new ApiError(413, 40005, "Entity too large");
  if (!body.content?.trim() && body.embeds.length + all.length + files.length === 0) {
    throw new ApiError(400, 50006, "Cannot send an empty message");
  }
  demand(files.length <= 10, "at most 10 files");
  demand(distinct(files.map((file) => file.name)), "file names must differ");
  demand(
    (body.attachments ?? []).every(({ id }) => id in sent),
    "an attachment has no file",
  );
  demand(distinct(all.flatMap((part) => ("custom_id" in part ? part.custom_id : []))), "duplicate custom_id");
  if (!(body.flags & COMPONENTS_V2)) {
    demand(body.components.length <= 5, "at most 5 rows");
    demand(
      body.components.every(({ type }) => type === 1),
      "this component needs the V2 flag",
    );
    demand(body.embeds.flatMap(Object.values).join("").length <= 6000, "embeds exceed 6000 characters");
    return { body, files };
  }
  const prose = all.map((part) => (part.type === 10 ? part.content : "")).join("");
  const shown = all
    .flatMap((part) =>
      part.type === 12 ? part.items.map((item) => item.media) : part.type === 13 ? part.file : [],
    )
    .map(({ url }) => url.replace("attachment://", ""));
  demand(!body.content && body.embeds.length === 0, "V2 allows no content or embeds");
  demand(all.length <= 40, "at most 40 components");
  demand(prose.length <= 4000 && Buffer.byteLength(prose) <= 10_000, "too much text in all");
  demand(
    shown.every((name) => files.some((file) => file.name === name)),
    "dangling attachment://",
  );
  demand(
    files.every((file) => shown.includes(file.name)),
    "no component shows a file",
  );
  return { body, files };
}
