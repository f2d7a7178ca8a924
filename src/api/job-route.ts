import { createRoute } from "@hono/zod-openapi";
import { z } from "zod";
import { conventionsSchema, localeSchema } from "./request.ts";

const audience = { locale: localeSchema, conventions: conventionsSchema };
const anyObject = z.record(z.string(), z.unknown());

export const jobRequestSchema = z.object({
  client: z.string().max(100).describe("Jobs are queued fairly among clients"),
  job: z.discriminatedUnion("type", [
    z.object({
      type: z.literal("run"),
      command: z.string(),
      options: anyObject,
      depth: z.enum(["result", "reply", "first-page", "all-pages"]),
      ...audience,
    }),
    z.object({
      type: z.literal("draw"),
      reply: z.looseObject({}),
      view: z.union([z.int().min(0), z.enum(["text", "markdown", "latex"])]),
      ...audience,
    }),
  ]),
});

/** The route through which a bot computes. It is the one route that `openapi.d.ts` is generated for. */
export const jobRoute = createRoute({
  method: "post",
  path: "/internal/jobs",
  tags: ["internal"],
  summary: "Run a job for a bot of the same release. Not a public interface.",
  request: { body: { required: true, content: { "application/json": { schema: jobRequestSchema } } } },
  responses: {
    200: {
      description: "The outcome, be it a success or a failure",
      content: { "application/json": { schema: z.looseObject({ ok: z.boolean() }) } },
    },
  },
});
