import { readFile } from "node:fs/promises";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { secureHeaders } from "hono/secure-headers";
import type { Logger } from "pino";
import { z } from "zod";
import type { Chat, Upload } from "../chat/protocol.ts";
import { MAX_UPLOAD_BYTES, uploadTooLarge } from "../chat/upload-limit.ts";
import { type MenuEntry, menuOf } from "../command/menu.ts";
import { allCommands } from "../command/registry.ts";
import { LOCALES } from "../reply/message.ts";
import { listen } from "../service/listen.ts";
import { settingOf, USER_IDS, visitorOf } from "./setting.ts";
import type { Answer } from "./wire.ts";

const PACKAGE = new URL(import.meta.url.endsWith(".ts") ? "../../" : "../../../", import.meta.url);

const upload = z.object({ name: z.string(), base64: z.base64() }).transform(
  ({ name, base64 }): Upload => ({
    name,
    async bytes(): Promise<Uint8Array> {
      if (Buffer.byteLength(base64, "base64") > MAX_UPLOAD_BYTES) throw uploadTooLarge(name);
      return Buffer.from(base64, "base64");
    },
  }),
);
const uploads = z.record(z.string(), upload).optional();
const options = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]));
const event = z.discriminatedUnion("type", [
  z.object({ type: z.literal("command"), command: z.string(), options, uploads }),
  z.object({ type: z.literal("press"), id: z.string(), values: z.array(z.string()).optional() }),
  z.object({ type: z.literal("form"), id: z.string(), fields: z.record(z.string(), z.string()), uploads }),
  z.object({ type: z.literal("message"), content: z.string(), uploads: z.array(upload) }),
]);
const sender = z.object({ user: z.enum(USER_IDS), locale: z.enum(LOCALES) });
const eventRequest = sender.extend({ event });
const suggestRequest = sender.extend({ command: z.string(), option: z.string(), typed: z.string() });

/** An event as the page sends it, with its files in base64. */
export type PageEvent = z.input<typeof event>;

interface PlaygroundOptions {
  readonly chat: Chat;
  /** 0 picks a free one. */
  readonly port: number;
  readonly log: Logger;
}

export async function startPlayground({ chat, port, log }: PlaygroundOptions): ReturnType<typeof listen> {
  return listen(routes(chat, menuOf(await allCommands()), log), port);
}

function routes(chat: Chat, menu: readonly MenuEntry[], log: Logger): Hono {
  const [self, none] = [["'self'"], ["'none'"]];
  const policy = { defaultSrc: self, imgSrc: [...self, "blob:"], baseUri: none, frameAncestors: none };
  return new Hono()
    .use(async (c, next) => (isOwnRequest(c) ? next() : c.text("Forbidden", 403)))
    .use(secureHeaders({ contentSecurityPolicy: policy, strictTransportSecurity: false }))
    .use("/api/*", bodyLimit({ maxSize: 8 * MAX_UPLOAD_BYTES }))
    .get("/", (c) => file(c, "assets/playground/index.html", "text/html"))
    .get("/icon.svg", (c) => file(c, "assets/playground/icon.svg", "image/svg+xml"))
    .get("/:name{[a-z]+\\.css}", (c) => file(c, `assets/playground/${c.req.param("name")}`, "text/css"))
    .get("/:name{[a-z]+\\.js}", (c) =>
      file(c, `dist/src/playground/page/${c.req.param("name")}`, "text/javascript"),
    )
    .get("/api/setting/:locale", (c) => c.json(settingOf(menu, z.enum(LOCALES).parse(c.req.param("locale")))))
    .post("/api/suggest", async (c) => {
      const { user, locale, command, option, typed } = suggestRequest.parse(await c.req.json());
      return c.json(await chat.suggest(command, option, typed, visitorOf(user, locale)));
    })
    .post("/api/event", async (c) => {
      const { user, locale, event } = eventRequest.parse(await c.req.json());
      const plan = await chat.plan(event, visitorOf(user, locale));
      if (plan.type === "form") return Response.json(plan satisfies Answer);
      const message = await plan.answer();
      const delivery = message.isError ? "private" : plan.delivery;
      return Response.json({ type: "message", delivery, message } satisfies Answer);
    })
    .onError((error, c) => {
      if ("status" in error && error.status === 413) return c.text("The request is too large", 413);
      if (error instanceof z.ZodError || error instanceof SyntaxError)
        return c.text("Malformed request", 400);
      log.error({ fault: error.name }, "The playground could not answer a request");
      return c.text("Internal error", 500);
    });
}

/** Any site can make a browser call 127.0.0.1. Host stops DNS rebinding, and Origin stops the rest. */
function isOwnRequest(c: Context): boolean {
  const { host = "", origin = `http://${host}` } = c.req.header();
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) && origin === `http://${host}`;
}

async function file(c: Context, path: string, type: string): Promise<Response> {
  const text = await readFile(new URL(path, PACKAGE), "utf8").catch(() => undefined);
  if (text === undefined) return c.notFound();
  return c.body(text, 200, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-cache" });
}
