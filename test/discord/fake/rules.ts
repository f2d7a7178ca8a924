import { z } from "zod";

/** What Discord accepts, written from its documentation and sharing nothing with the bot's code. */

export class ApiError extends Error {
  constructor(
    readonly status: 400 | 401 | 404 | 413,
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

export function parsed<Value>(schema: z.ZodType<Value>, body: unknown): Value {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  throw new ApiError(400, 50035, `Invalid Form Body: ${z.prettifyError(result.error)}`);
}

export function demand(holds: boolean, rule: string): void {
  if (!holds) throw new ApiError(400, 50035, `Invalid Form Body: ${rule}`);
}

export const distinct = (values: readonly unknown[]): boolean => new Set(values).size === values.length;

export const text = (max: number): z.ZodString =>
  z
    .string()
    .max(max)
    .refine((value) => value.trim() !== "", "must not be blank")
    .refine((value) => !/\p{Cs}/u.test(value), "must be well-formed Unicode");

export const EPHEMERAL = 64;

export const deferral = z.strictObject({ flags: z.literal([0, EPHEMERAL]).default(0) }).default({ flags: 0 });

export const completions = z.object({
  choices: z.array(z.object({ name: text(100), value: z.union([text(100), z.number()]) })).max(25),
});

const input = z.discriminatedUnion("type", [
  z.object({
    type: z.literal(4),
    custom_id: text(100),
    style: z.literal([1, 2]),
    required: z.boolean().default(true),
    value: z.string().max(4000).default(""),
  }),
  z.object({ type: z.literal(19), custom_id: text(100), required: z.boolean().default(true) }),
]);
export const modal = z.object({
  custom_id: text(100),
  title: text(45),
  components: z
    .array(
      z.object({ type: z.literal(18), label: text(45), description: text(100).optional(), component: input }),
    )
    .min(1)
    .max(5)
    .refine((all) => distinct(all.map(({ component }) => component.custom_id)), "duplicate custom_id"),
});
export type Modal = z.output<typeof modal>;
