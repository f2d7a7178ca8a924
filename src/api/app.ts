import { getConnInfo } from "@hono/node-server/conninfo";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import type { Logger } from "pino";
import type { z } from "zod";
import { api } from "../../assets/messages/api.ts";
import { isSource, refuseUnlisted } from "../command/bind.ts";
import type { Command } from "../command/command.ts";
import { LIMITS, LimitError } from "../core/limits.ts";
import type { Engine, Failure, Job } from "../engine/engine.ts";
import { failureOf } from "../engine/failure.ts";
import type { RawOptions } from "../reply/controls.ts";
import { DEFAULT_CONVENTIONS } from "../reply/conventions.ts";
import { type Phrase, phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import { Voice } from "../reply/voice.ts";
import { openApiDocument, pathOf } from "./document.ts";
import { guard } from "./guard.ts";
import { jobRequestSchema, jobRoute } from "./job-route.ts";
import { envelopeSchema } from "./request.ts";
import { errorBody, STATUSES, successBody } from "./response.ts";

/** Room for two files at the input limit, in base64. */
const BODY_BYTES = 3 * LIMITS.inputBytes;

export interface ApiOptions {
  /** The commands that get a route. */
  readonly commands: readonly Command[];
  readonly engine: Engine;
  readonly log: Logger;
  readonly token?: string;
}

function badRequest(reason: Phrase): Refusal {
  return new Refusal(reason, { fix: phrase(api.seeDocument) });
}

async function bodyOf(context: Context): Promise<RawOptions> {
  const body: unknown = await context.req.json().catch((error: unknown) => {
    if (!(error instanceof SyntaxError)) throw error;
  });
  if (typeof body !== "object" || body === null || Array.isArray(body)) throw badRequest(phrase(api.notJson));
  return body as RawOptions;
}

function parsed<Value>(schema: z.ZodType<Value>, body: RawOptions): Value {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  throw badRequest(phrase(api.badField, { name: result.error.issues[0].path.join(".") }));
}

export function createApi({ commands, engine, log, token }: ApiOptions): Hono {
  function refuse(context: Context, failure: Failure, voice: Voice): Response {
    if (failure.code === "internal") log.error({ trace: failure.trace }, "fault");
    const status = STATUSES[failure.code];
    return context.json(
      errorBody(failure, voice),
      status,
      status === 429 || status === 503 ? { "Retry-After": "2" } : {},
    );
  }

  async function answer(context: Context, command: Command): Promise<Response> {
    const body = await bodyOf(context);
    const { locale, reply, notation: conventions = DEFAULT_CONVENTIONS } = parsed(envelopeSchema, body);
    const voice = new Voice(locale, conventions);
    const options = Object.fromEntries(
      Object.entries(body).filter(([name]) => !Object.hasOwn(envelopeSchema.shape, name)),
    );
    try {
      refuseUnlisted(command, options);
      const bound = Object.keys(options).find((name) => isSource(options[name]));
      if (bound !== undefined) throw badRequest(phrase(api.badField, { name: bound }));
    } catch (error) {
      return refuse(context, failureOf(error, voice), voice);
    }
    const job: Job = {
      type: "run",
      command: command.name,
      options,
      depth: reply ? "all-pages" : "result",
      locale,
      conventions,
    };
    const outcome = await engine.submit(job, getConnInfo(context).remote.address ?? "");
    log.info({ command: command.name, outcome: outcome.ok ? "ok" : outcome.code }, "command");
    return outcome.ok ? context.json(successBody(outcome)) : refuse(context, outcome, voice);
  }

  const english = new Voice();
  const document = openApiDocument(commands);
  const app = new Hono();
  app.get("/healthz", (context) => context.json({ status: "ok" }));
  app.use(guard(token));
  app.use(
    bodyLimit({
      maxSize: BODY_BYTES,
      onError: (context) => refuse(context, failureOf(new LimitError("inputBytes"), english), english),
    }),
  );
  app.get("/openapi.json", (context) => context.json(document));
  for (const command of commands) app.post(pathOf(command), (context) => answer(context, command));
  app.post(jobRoute.path, async (context) => {
    const { job, client } = parsed(jobRequestSchema, await bodyOf(context));
    // A malformed reply to draw can fail only its own job, in a worker.
    return context.json(await engine.submit(job as Job, client));
  });
  app.notFound((context) => {
    const refusal = badRequest(phrase(api.noRoute, { route: `${context.req.method} ${context.req.path}` }));
    const { error } = errorBody(failureOf(refusal, english), english);
    return context.json({ error: { ...error, code: "not_found" } }, 404);
  });
  app.onError((error, context) => refuse(context, failureOf(error, english), english));
  return app;
}
