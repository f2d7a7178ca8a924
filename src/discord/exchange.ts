import { setTimeout as sleep } from "node:timers/promises";
import {
  type APIInteraction,
  DiscordAPIError,
  RESTJSONErrorCodes as ErrorCode,
  MessageFlags,
  type RawFile,
  type REST,
  InteractionResponseType as Response,
  Routes,
} from "discord.js";
import type { Payload } from "./layout.ts";

export type Delivery = "public" | "private" | "replace";

/** One interaction's traffic with Discord. It knows what was promised, and so how a message can go out. */
export class Exchange {
  private deferred?: Delivery;

  constructor(
    private readonly rest: REST,
    private readonly interaction: APIInteraction,
    /** The pauses before each further try while Discord is down. */
    private readonly retryAfterMs: readonly number[],
  ) {}

  get isDeferred(): boolean {
    return this.deferred !== undefined;
  }

  /** The first response, which Discord wants within 3 s. */
  async acknowledge(type: Response, data?: object, files?: RawFile[]): Promise<void> {
    const { id, token } = this.interaction;
    try {
      await this.patiently(() =>
        this.rest.post(Routes.interactionCallback(id, token), { body: { type, data }, files, auth: false }),
      );
    } catch (error) {
      // An earlier try got through although its answer was lost.
      if (!hasCode(error, ErrorCode.InteractionHasAlreadyBeenAcknowledged)) throw error;
    }
  }

  async defer(delivery: Delivery): Promise<void> {
    if (this.deferred) return;
    if (delivery === "replace") await this.acknowledge(Response.DeferredMessageUpdate);
    else await this.acknowledge(Response.DeferredChannelMessageWithSource, { flags: flagsFor(delivery) });
    this.deferred = delivery;
  }

  async send({ body, files }: Payload, delivery: Delivery): Promise<void> {
    const { application_id: id, token } = this.interaction;
    const original = Routes.webhookMessage(id, token, "@original");
    const asNew = (way: Delivery): object => ({ ...body, flags: body.flags | flagsFor(way) });
    const followUp = (way: Delivery): Promise<unknown> =>
      this.patiently(() =>
        this.rest.post(Routes.webhook(id, token), { body: asNew(way), files, auth: false }),
      );

    if (!this.deferred) {
      const type = delivery === "replace" ? Response.UpdateMessage : Response.ChannelMessageWithSource;
      await this.acknowledge(type, asNew(delivery), files);
    } else if (this.deferred === "replace" && delivery !== "replace") {
      await followUp(delivery);
    } else if (this.deferred === "public" && delivery === "private") {
      // While "thinking…" stands, a follow-up would take its place and be as public as it is.
      await found(this.patiently(() => this.rest.delete(original, { auth: false })));
      await followUp("private");
    } else if (
      !(await found(this.patiently(() => this.rest.patch(original, { body, files, auth: false }))))
    ) {
      // Someone deleted the message, so the channel does not want the answer. Its user still gets it.
      await followUp("private");
    }
  }

  /** discord.js waits out a 429 by itself, but gives up on a 5xx after some tries in quick succession. */
  private async patiently(request: () => Promise<unknown>): Promise<unknown> {
    for (const pause of this.retryAfterMs) {
      try {
        return await request();
      } catch (error) {
        if (error instanceof DiscordAPIError) throw error;
        await sleep(pause);
      }
    }
    return request();
  }
}

/** Whether nothing more can be sent for the interaction. */
export function isExpired(error: unknown): boolean {
  return hasCode(
    error,
    ErrorCode.UnknownInteraction,
    ErrorCode.UnknownWebhook,
    ErrorCode.InvalidWebhookToken,
  );
}

function flagsFor(delivery: Delivery): number {
  return delivery === "private" ? MessageFlags.Ephemeral : 0;
}

function hasCode(error: unknown, ...codes: number[]): boolean {
  return error instanceof DiscordAPIError && codes.includes(Number(error.code));
}

/** Whether the message that a request is about still exists. */
async function found(request: Promise<unknown>): Promise<boolean> {
  try {
    await request;
    return true;
  } catch (error) {
    if (hasCode(error, ErrorCode.UnknownMessage)) return false;
    throw error;
  }
}
