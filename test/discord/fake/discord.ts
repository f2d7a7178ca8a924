import { EventEmitter, once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { type Context, Hono } from "hono";
import { type Definition, definitions } from "./command-rules.ts";
import { APPLICATION_ID, Gateway } from "./gateway.ts";
import { Interaction, type Limits, type Posted, snowflake } from "./interaction.ts";
import { Member, type Profile } from "./member.ts";
import type { SentFile } from "./message-rules.ts";
import { ApiError, parsed } from "./rules.ts";

export interface FakeOptions extends Partial<Limits> {
  readonly shards?: number;
  /** Sees each request body, with its route as Discord's OpenAPI document spells it. It may throw. */
  readonly inspect?: (method: string, route: string, body: unknown) => void;
}

interface Outage {
  /** Matches "METHOD /path". */
  readonly request: RegExp;
  readonly status: number;
  times: number;
  /** Whether the request takes effect, and only its answer is lost. */
  readonly takesEffect?: boolean;
}

/** Discord on loopback: REST API, gateway and file host. It emits "acknowledged" with the interaction. */
export class FakeDiscord extends EventEmitter {
  readonly token = "MTAwMDAwMDAwMDAwMDAwMDAx.fake.secret-token-of-the-fake-discord";
  readonly origin: string;
  readonly apiUrl: string;
  readonly gateway: Gateway;
  readonly limits: Limits;
  readonly application = { id: APPLICATION_ID, name: "Nerode", integration_types_config: { 0: {}, 1: {} } };
  /** By token. */
  readonly interactions = new Map<string, Interaction>();
  /** Every error code sent, other than those of an outage. */
  readonly rejections: number[] = [];
  readonly outages: Outage[] = [];
  commands: Definition[] = [];
  registrations = 0;
  private readonly hosted = new Map<string, () => Response | Promise<Response>>();

  static async start(options: FakeOptions = {}): Promise<FakeDiscord> {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    return new FakeDiscord(server, options);
  }

  private constructor(
    private readonly server: Server,
    private readonly options: FakeOptions,
  ) {
    super();
    this.origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    this.apiUrl = `${this.origin}/api`;
    this.limits = { acknowledgeMs: 3000, tokenMs: 900_000, fileBytes: 10 * 2 ** 20, ...options };
    this.gateway = new Gateway(server, this.origin.replace("http", "ws"), this.token);
    server.keepAliveTimeout = 60_000;
    server.on("request", getRequestListener(this.routes().fetch, { overrideGlobalObjects: false }));
  }

  member(profile: Profile = {}): Member {
    return new Member(this, profile);
  }

  begin(type: number, userId: string, source?: Posted): Interaction {
    const interaction = new Interaction(type, userId, this.limits, source);
    this.interactions.set(interaction.token, interaction);
    return interaction;
  }

  /** Puts a file on the file host, and gives its URL. */
  host(serve: () => Response | Promise<Response>): string {
    const id = snowflake();
    this.hosted.set(id, serve);
    return `${this.origin}/attachments/${id}?hm=signature`;
  }

  async close(): Promise<void> {
    this.gateway.drop();
    this.server.close().closeAllConnections();
    await once(this.server, "close");
  }

  private routes(): Hono {
    const api = new Hono();
    api.use(async (c, next) => {
      const line = `${c.req.method} ${c.req.path}`;
      const outage = this.outages.find(({ request, times }) => times > 0 && request.test(line));
      if (outage) outage.times--;
      if (!outage || outage.takesEffect) await next();
      if (!outage) return;
      const headers = { "Retry-After": "0.2" };
      c.res = Response.json({ message: "Outage", code: 0 }, { status: outage.status, headers });
    });
    api.on(["GET", "PUT"], "*", (c, next) => {
      if (c.req.header("Authorization") !== `Bot ${this.token}`)
        throw new ApiError(401, 0, "401: Unauthorized");
      return next();
    });
    api.get("/gateway/bot", (c) =>
      c.json({
        url: this.origin.replace("http", "ws"),
        shards: this.options.shards ?? 1,
        session_start_limit: { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 16 },
      }),
    );
    api.get("/applications/:me{(?:@|%40)me}", (c) => c.json(this.application));
    api.get("/applications/:id/commands", (c) => c.json(this.listing(c.req.query("with_localizations"))));
    api.put("/applications/:id/commands", async (c) => {
      const [body] = await this.read(c, "/applications/{application_id}/commands");
      this.commands = parsed(definitions, body);
      this.registrations++;
      return c.json(this.listing("true"));
    });
    api.post("/interactions/:id/:token/callback", async (c) => {
      const interaction = this.interactionOf(c);
      interaction.callback(
        ...(await this.read(c, "/interactions/{interaction_id}/{interaction_token}/callback")),
      );
      this.emit("acknowledged", interaction);
      return c.body(null, 204);
    });
    const webhook = "/webhooks/{webhook_id}/{webhook_token}";
    api.post("/webhooks/:id/:token", async (c) =>
      c.json({ id: this.interactionOf(c).followUp(...(await this.read(c, webhook))).id }),
    );
    api.patch("/webhooks/:id/:token/messages/:original", async (c) =>
      c.json({ id: this.interactionOf(c).edit(...(await this.read(c, `${webhook}/messages/@original`))).id }),
    );
    api.delete("/webhooks/:id/:token/messages/:original", (c) => {
      this.interactionOf(c).delete();
      return c.body(null, 204);
    });
    api.onError((error, c) => {
      const { status, code, message } =
        error instanceof ApiError ? error : new ApiError(400, 50035, error.message);
      this.rejections.push(code);
      // A malformed message is the bot's fault whatever it does next, so the waiting test hears of it.
      if ([50035, 50006, 40005].includes(code))
        this.interactions.get(c.req.param("token") ?? "")?.fail(error);
      return c.json({ code, message }, status);
    });
    return new Hono()
      .get("/attachments/:id", (c) => this.hosted.get(c.req.param("id"))?.() ?? c.notFound())
      .route("/api/v10", api);
  }

  private interactionOf(c: Context): Interaction {
    const interaction = this.interactions.get(c.req.param("token") ?? "");
    if (!interaction) throw new ApiError(404, 10062, "Unknown interaction");
    return interaction;
  }

  private async read(c: Context, route: string): Promise<[body: { type: number }, files: SentFile[]]> {
    const isJson = c.req.header("Content-Type") === "application/json";
    const form = isJson ? new FormData() : await c.req.formData();
    const body = isJson ? await c.req.json() : JSON.parse(String(form.get("payload_json")));
    this.options.inspect?.(c.req.method, route, body);
    const files = [...form.values()].filter((value) => typeof value !== "string");
    const sent = files.map(async (file) => ({
      name: file.name,
      bytes: Buffer.from(await file.arrayBuffer()),
    }));
    return [body, await Promise.all(sent)];
  }

  /** As Discord lists commands: in an order of its own, with further fields, and without defaults. */
  private listing(withLocalizations?: string): object[] {
    const isOmitted = (key: string, value: unknown): boolean =>
      value === false ||
      (Array.isArray(value) && value.length === 0) ||
      (key.endsWith("_localizations") && withLocalizations !== "true");
    return this.commands.toReversed().map((command) => ({
      id: snowflake(),
      version: snowflake(),
      default_member_permissions: null,
      name_localizations: null,
      description: "",
      ...JSON.parse(JSON.stringify(command, (key, value) => (isOmitted(key, value) ? undefined : value))),
    }));
  }
}
