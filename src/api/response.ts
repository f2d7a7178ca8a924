import { z } from "zod";
import type { Failure, Success } from "../engine/engine.ts";
import { failureText } from "../engine/failure-reply.ts";
import { unstyled } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";

/** The JSON that HTTP answers with, and that `--json` prints. */

export const replySchema = z
  .object({
    verdict: z.string(),
    blocks: z.array(
      z.union([
        z.object({ type: z.enum(["text", "code"]), text: z.string() }),
        z.object({ type: z.literal("file"), name: z.string(), text: z.string() }),
        z.object({
          type: z.literal("image"),
          name: z.string(),
          alt: z.string(),
          width: z.int(),
          height: z.int(),
          base64: z.string().describe("A PNG"),
        }),
      ]),
    ),
  })
  .meta({ id: "Reply" });

export const errorSchema = z
  .object({
    error: z.object({
      code: z.string(),
      message: z.string(),
      option: z.string().optional(),
      line: z.int().optional(),
      column: z.int().optional(),
    }),
  })
  .meta({ id: "Error" });

export const STATUSES = {
  bad_input: 400,
  forbidden: 403,
  too_large: 413,
  limit: 422,
  timeout: 422,
  rate_limited: 429,
  internal: 500,
  busy: 503,
} as const satisfies Record<Failure["code"], number>;

interface SuccessBody {
  readonly result: unknown;
  readonly reply?: z.infer<typeof replySchema>;
  readonly notes: readonly string[];
}

export function successBody({ result, drawn, notes }: Success): SuccessBody {
  if (!drawn) return { result, notes };
  const blocks = drawn.blocks.map((block) =>
    block.type === "text" ? { ...block, text: unstyled(block.text) } : block,
  );
  return { result, reply: { verdict: unstyled(drawn.verdict), blocks }, notes };
}

export function errorBody(failure: Failure, voice: Voice): z.infer<typeof errorSchema> {
  const { code, option, place } = failure;
  return {
    error: { code, message: failureText(failure, voice), option, line: place?.line, column: place?.column },
  };
}
