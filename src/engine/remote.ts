import createClient, { type Client } from "openapi-fetch";
import { failures } from "../../assets/messages/failures.ts";
import { LimitError } from "../core/limits.ts";
import { phrase } from "../reply/message.ts";
import { Voice } from "../reply/voice.ts";
import type { Engine, Job, Outcome } from "./engine.ts";
import { failure, failureOf } from "./failure.ts";
import type { paths } from "./openapi.d.ts";

export interface RemoteOptions {
  /** The addresses of one or more `nerode serve`. */
  readonly urls: readonly string[];
  readonly token?: string;
  /** Covers the wait in the server's queue and the job's own deadline. */
  readonly timeoutSeconds?: number;
  /** Hears why a server gave no outcome: an HTTP status, or "no answer". */
  readonly onTrouble?: (url: string, trouble: string) => void;
}

/** Computes through servers, taking them in turn. Jobs have no effects, so one that gets no answer goes to the next. */
export class RemoteEngine implements Engine {
  private readonly servers: readonly { url: string; client: Client<paths> }[];
  private readonly inHand = new Set<Promise<Outcome>>();
  private turn = 0;

  constructor(private readonly options: RemoteOptions) {
    const headers = options.token === undefined ? {} : { authorization: `Bearer ${options.token}` };
    this.servers = options.urls.map((url) => ({
      url,
      client: createClient<paths>({ baseUrl: url, headers, redirect: "error" }),
    }));
  }

  submit(job: Job, client: string): Promise<Outcome> {
    const outcome = this.send(job, client);
    this.inHand.add(outcome);
    return outcome.finally(() => this.inHand.delete(outcome));
  }

  async close(): Promise<void> {
    await Promise.all(this.inHand);
  }

  private async send(job: Job, client: string): Promise<Outcome> {
    const voice = new Voice(job.locale, job.conventions);
    const body = { client, job: job.type === "run" ? job : { ...job, reply: { ...job.reply } } };
    const first = this.turn++ % this.servers.length;
    let refused: Outcome = failure("busy", phrase(failures.unreachable), phrase(failures.tellStaff), voice);
    for (const server of [...this.servers.slice(first), ...this.servers.slice(0, first)]) {
      const signal = AbortSignal.timeout((this.options.timeoutSeconds ?? 60) * 1000);
      const answer = await server.client.POST("/internal/jobs", { body, signal }).catch(() => undefined);
      if (answer?.response.status === 413) return failureOf(new LimitError("inputBytes"), voice);
      if (typeof answer?.data?.ok !== "boolean") {
        this.options.onTrouble?.(server.url, answer ? `HTTP ${answer.response.status}` : "no answer");
        continue;
      }
      const outcome = answer.data as unknown as Outcome;
      if (outcome.ok || outcome.code !== "busy") return outcome;
      refused = outcome;
    }
    return refused;
  }
}
