import { z } from "zod";
import type { Source } from "../notation/source.ts";
import type { Message } from "../reply/message.ts";

/** What front ends need to know of an option beyond its type. */
interface Presentation {
  readonly kind: "source" | "text" | "integer" | "flag" | "choice" | "user" | "role";
  /** At most 100 characters. Its first 45, up to a colon if it has one, label the field in a form. */
  readonly description: Message;
  /** Fills the form that opens when a required text is missing. */
  readonly sample?: string;
  readonly multiline?: boolean;
  readonly choices?: Readonly<Record<string, Message>>;
  readonly min?: number;
  readonly max?: number;
}

export interface OptionSpec extends Presentation {
  readonly name: string;
  readonly required: boolean;
  /** For a source: the name of the option that takes it as a file. */
  readonly fileTwin?: string;
}

export const MAX_TEXT = 100_000;

const presentations = new WeakMap<z.core.$ZodType, Presentation>();

function presented<Schema extends z.ZodType>(schema: Schema, presentation: Presentation): Schema {
  presentations.set(schema, presentation);
  return schema;
}

/** Text in one of the notations, typed or uploaded. In chat it may also be `last`, or a saved name. */
export function source(description: Message, sample?: string): z.ZodType<Source> {
  const schema = z.custom<Source>((value) => typeof value === "object" && value !== null);
  return presented(schema, { kind: "source", description, sample, multiline: true });
}

export function text(
  description: Message,
  form: Pick<Presentation, "sample" | "multiline"> = {},
): z.ZodString {
  return presented(z.string().max(MAX_TEXT), { kind: "text", description, ...form });
}

export function integer(description: Message, min: number, max: number): z.ZodInt {
  return presented(z.int().min(min).max(max), { kind: "integer", description, min, max });
}

export function flag(description: Message): z.ZodBoolean {
  return presented(z.boolean(), { kind: "flag", description });
}

/** One of the keys of `choices`, whose messages are the names that users see. */
export function choice<Value extends string>(
  description: Message,
  choices: Readonly<Record<Value, Message>>,
): z.ZodEnum<{ [Key in Value]: Key }> {
  return presented(z.enum(Object.keys(choices) as Value[]), { kind: "choice", description, choices });
}

/** The id of a member or a role, picked from a list in Discord. */
export function mention(kind: "user" | "role", description: Message): z.ZodString {
  return presented(z.string().max(32), { kind, description });
}

/**
 * The options that users can give, in the order declared. A field made with plain zod is not among
 * them: only a control, or another command, can set it.
 */
export function specsOf(options: z.ZodObject): OptionSpec[] {
  return Object.entries<z.core.$ZodType>(options.shape).flatMap(([name, field]) => {
    let inner = field;
    while (inner instanceof z.ZodOptional || inner instanceof z.ZodDefault) inner = inner.unwrap();
    const presentation = presentations.get(inner);
    if (!presentation) return [];
    const fileTwin = name === "input" ? "file" : `${name}_file`;
    return {
      ...presentation,
      name,
      required: inner === field,
      ...(presentation.kind === "source" && { fileTwin }),
    };
  });
}
