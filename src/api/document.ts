import { OpenAPIHono, type RouteConfig } from "@hono/zod-openapi";
import { z } from "zod";
import type { Command } from "../command/command.ts";
import { Voice } from "../reply/voice.ts";
import { VERSION } from "../service/package.ts";
import { jobRoute } from "./job-route.ts";
import { requestSchema } from "./request.ts";
import { errorSchema, replySchema } from "./response.ts";

const TROUBLES = {
  400: "Bad input",
  413: "The request is too large",
  422: "Past a limit on size, time or memory",
  429: "Too many requests from this client",
  503: "Busy",
};

export function pathOf(command: Command): string {
  return `/v1/${command.name.replace(" ", "/")}`;
}

function json(description: string, schema: z.ZodType): RouteConfig["responses"][string] {
  return { description, content: { "application/json": { schema } } };
}

function routeOf(command: Command): RouteConfig {
  const success = z.object({
    result: command.result ?? z.unknown(),
    reply: replySchema.optional(),
    notes: z.array(z.string()),
  });
  const body = { schema: requestSchema(command), example: command.examples?.[0] };
  return {
    method: "post",
    path: pathOf(command),
    operationId: command.name.replace(" ", "_"),
    summary: new Voice().label(command.description),
    request: { body: { required: true, content: { "application/json": body } } },
    responses: {
      200: json("The answer", success),
      ...Object.fromEntries(
        Object.entries(TROUBLES).map(([status, why]) => [status, json(why, errorSchema)]),
      ),
    },
  };
}

/** The OpenAPI document, made from the commands' declarations. */
export function openApiDocument(
  commands: readonly Command[],
): ReturnType<OpenAPIHono["getOpenAPI31Document"]> {
  const described = new OpenAPIHono();
  const registry = described.openAPIRegistry;
  for (const route of [...commands.map(routeOf), jobRoute]) registry.registerPath(route);
  registry.registerComponent("securitySchemes", "token", { type: "http", scheme: "bearer" });
  const info = {
    title: "Nerode",
    version: VERSION,
    description: "Automata theory with its steps. Stateless.",
  };
  return described.getOpenAPI31Document({ openapi: "3.1.0", info, security: [{}, { token: [] }] });
}
