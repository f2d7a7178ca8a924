import { z } from "zod";
import { distinct, text } from "./rules.ts";

/** What Discord accepts as a list of commands. */

const name = z.string().regex(/^[-_\p{Ll}\p{N}]{1,32}$/u);
const localized = (max: number): z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>> =>
  z.record(z.string(), text(max)).optional();
const described = { name, description: text(100), description_localizations: localized(100) };
const option = z
  .object({
    ...described,
    type: z.int().min(3).max(11),
    required: z.boolean().optional(),
    autocomplete: z.boolean().optional(),
    min_value: z.number().optional(),
    max_value: z.number().optional(),
    choices: z
      .array(z.object({ name: text(100), name_localizations: localized(100), value: text(100) }))
      .max(25)
      .optional(),
  })
  .refine(({ autocomplete, choices }) => !(autocomplete && choices), "autocomplete excludes choices")
  .refine(
    ({ autocomplete, type }) => !autocomplete || [3, 4, 10].includes(type),
    "this type cannot complete",
  );
const options = z
  .array(option)
  .max(25)
  .refine((all) => distinct(all.map((one) => one.name)), "option names must differ")
  .refine(
    (all) => all.every((one, at) => !one.required || at === 0 || all[at - 1].required),
    "required first",
  );
const subcommands = z
  .array(z.object({ ...described, type: z.literal(1), options: options.optional() }))
  .max(25)
  .refine((all) => distinct(all.map((one) => one.name)), "subcommand names must differ");
const reach = { integration_types: z.array(z.literal([0, 1])), contexts: z.array(z.literal([0, 1, 2])) };
const command = z.discriminatedUnion("type", [
  z.object({
    type: z.literal(1),
    ...described,
    ...reach,
    options: z.union([options, subcommands]).optional(),
  }),
  z.strictObject({ type: z.literal(3), name: text(32), name_localizations: localized(32), ...reach }),
]);
export type Definition = z.output<typeof command>;
export type OptionDefinition = z.output<typeof option>;

/** Names, descriptions and values count towards 8,000, each in its longest translation. */
function lengthOf(part: object): number {
  const get = (key: string): object => Reflect.get(part, key);
  const longest = (key: string): number =>
    Math.max(
      ...[get(key) ?? "", ...Object.values(get(`${key}_localizations`) ?? {})].map((one) => one.length),
    );
  const children = [get("options") ?? [], get("choices") ?? []].flat();
  return children.reduce<number>(
    (sum, child) => sum + lengthOf(child),
    longest("name") + longest("description") + longest("value"),
  );
}

export const definitions = z
  .array(command.refine((one) => lengthOf(one) <= 8000, "a command exceeds 8000 characters"))
  .refine((all) => distinct(all.map((one) => `${one.type} ${one.name}`)), "command names must differ")
  .refine((all) => all.filter(({ type }) => type === 1).length <= 100, "at most 100 slash commands")
  .refine((all) => all.filter(({ type }) => type === 3).length <= 15, "at most 15 message commands");
