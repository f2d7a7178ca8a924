import { z } from "zod";
import type { Command } from "../command/command.ts";
import { specsOf } from "../command/options.ts";
import { automatonSchema } from "../notation/json.ts";
import { type Conventions, DEFAULT_CONVENTIONS } from "../reply/conventions.ts";
import { LOCALES } from "../reply/message.ts";
import { Voice } from "../reply/voice.ts";

export const localeSchema = z.enum(LOCALES).default("en");

export const conventionsSchema: z.ZodType<Conventions> = z
  .strictObject({
    states: z.enum(["Q", "Z"]).default(DEFAULT_CONVENTIONS.states),
    epsilon: z.enum(["ε", "λ"]).default(DEFAULT_CONVENTIONS.epsilon),
    pumping: z.enum(["uvw", "xyz"]).default(DEFAULT_CONVENTIONS.pumping),
    union: z.enum(["|", "+"]).default(DEFAULT_CONVENTIONS.union),
    epsilonRules: z.boolean().default(DEFAULT_CONVENTIONS.epsilonRules),
    drawTraps: z.boolean().default(DEFAULT_CONVENTIONS.drawTraps),
  })
  .meta({ id: "Notation" });

/** The fields of a request that are not the command's options. */
export const envelopeSchema = z.object({
  locale: localeSchema,
  reply: z.boolean().default(true).describe("false skips explaining and drawing"),
  notation: conventionsSchema.optional(),
});

const fileSchema = z.object({ name: z.string(), base64: z.string() }).meta({ id: "File" });

/** The request as the OpenAPI document describes it. The options are checked where every front end's are. */
export function requestSchema(command: Command): z.ZodObject {
  const fields: Record<string, z.core.$ZodType> = {};
  for (const { name, fileTwin, required, description } of specsOf(command.options)) {
    const help = new Voice().label(description);
    if (fileTwin === undefined) {
      fields[name] = command.options.shape[name].describe(help);
      continue;
    }
    const need = required ? ` (required, unless \`${fileTwin}\` is given)` : "";
    fields[name] = z
      .union([z.string(), automatonSchema])
      .optional()
      .describe(help + need);
    fields[fileTwin] = fileSchema.optional();
  }
  return z.strictObject({ ...fields, ...envelopeSchema.shape });
}
