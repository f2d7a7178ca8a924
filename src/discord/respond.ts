import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIInteraction,
  InteractionResponseType,
  InteractionType,
  type REST,
} from "discord.js";
import type { Logger } from "pino";
import { FRONT_END } from "../../assets/messages/front-ends.ts";
import type { Chat, ChatMessage } from "../chat/protocol.ts";
import type { Message } from "../reply/message.ts";
import { Voice } from "../reply/voice.ts";
import { faultOf } from "./connection.ts";
import { eventOf, focusOf, type Request, visitorOf } from "./events.ts";
import { type Delivery, Exchange, isExpired } from "./exchange.ts";
import { modalOf } from "./form.ts";
import { label } from "./label.ts";
import { layOut } from "./layout.ts";
import { uploadOf } from "./uploads.ts";

export const PATIENCE = {
  /** Work done by then is answered in one request, without "thinking…". */
  directMs: 100,
  /** For the database, before the acknowledgement has to go out without it. */
  lookUpMs: 1500,
  uploadMs: 10_000,
  /** Far beyond any queue and deadline, and well within the 15 minutes of a token. */
  answerMs: 300_000,
  retryAfterMs: [500, 2000, 8000, 30_000] as readonly number[],
};

/** A direct answer must be uploaded within the 3 s, behind all else that is on its way, on any line. */
const DIRECT_BYTES = 250_000;
/** Behind this many others an answer will not be quick, so waiting for it would only delay the acknowledgement. */
const DIRECT_BACKLOG = 4;

interface Responder {
  readonly rest: REST;
  readonly chat: Chat;
  readonly log: Logger;
  readonly apiUrl?: string;
  readonly patience: typeof PATIENCE;
  /** The answers that are being worked out, and the bytes of the files that are on their way to Discord. */
  readonly backlog: { answers: number; bytes: number };
}

/** Sees an interaction through to its end. Never rejects. */
export async function respond(interaction: APIInteraction, responder: Responder): Promise<void> {
  if (interaction.type === InteractionType.Ping) return;
  const exchange = new Exchange(responder.rest, interaction, responder.patience.retryAfterMs);
  try {
    if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
      await complete(interaction, exchange, responder);
    } else await answer(interaction, exchange, responder);
  } catch (error) {
    responder.log.warn({ interaction: interaction.id, fault: faultOf(error) }, "An interaction got no reply");
  }
}

async function complete(
  interaction: APIApplicationCommandAutocompleteInteraction,
  exchange: Exchange,
  { chat, patience }: Responder,
): Promise<void> {
  const found = await within(
    patience.lookUpMs,
    chat.suggest(...focusOf(interaction), visitorOf(interaction)),
  );
  const choices = (found ?? [])
    .filter(({ value }) => value.length > 0 && value.length <= 100)
    .slice(0, 25)
    .map((choice) => ({ name: label(choice.label, 100), value: choice.value }));
  await exchange.acknowledge(InteractionResponseType.ApplicationCommandAutocompleteResult, { choices });
}

async function answer(request: Request, exchange: Exchange, responder: Responder): Promise<void> {
  const { chat, log, apiUrl, patience, backlog } = responder;
  const begun = performance.now();
  const visitor = visitorOf(request);
  const voice = new Voice(visitor.locale);
  const event = eventOf(request, (file) => uploadOf(file, { apiUrl, timeoutMs: patience.uploadMs }));
  if (!event) return;
  const hasMessage = request.message !== undefined;
  async function send(message: ChatMessage, planned: Delivery): Promise<void> {
    const delivery = message.isError ? "private" : planned;
    const payload = layOut(message, voice, request.attachment_size_limit);
    const bytes = payload.files.reduce((sum, file) => sum + file.data.length, 0);
    if (backlog.bytes + bytes > DIRECT_BYTES) await exchange.defer(delivery);
    backlog.bytes += bytes;
    await exchange.send(payload, delivery).finally(() => {
      backlog.bytes -= bytes;
    });
  }

  try {
    const planned = chat.plan(event, visitor);
    // Until the plan is known, only a promise that shows nothing to others is safe.
    if (!(await within(patience.lookUpMs, planned))) await exchange.defer(hasMessage ? "replace" : "private");
    const plan = await within(patience.answerMs, planned);
    if (plan?.type === "form" && !exchange.isDeferred) {
      return await exchange.acknowledge(InteractionResponseType.Modal, modalOf(plan.form, voice));
    }
    if (plan?.type !== "message") return await send(apology(FRONT_END.tooSlow, voice), "private");

    const delivery = plan.delivery === "replace" && !hasMessage ? "private" : plan.delivery;
    const directMs = backlog.answers++ < DIRECT_BACKLOG ? patience.directMs : 0;
    const answered = plan.answer().finally(() => backlog.answers--);
    if (!(await within(begun + directMs - performance.now(), answered))) await exchange.defer(delivery);
    await send((await within(patience.answerMs, answered)) ?? apology(FRONT_END.tooSlow, voice), delivery);
  } catch (error) {
    if (isExpired(error)) throw error;
    log.error({ interaction: request.id, fault: faultOf(error) }, "A reply could not be delivered");
    await send(apology(FRONT_END.undeliverable, voice), "private");
  }
}

function apology(message: Message, voice: Voice): ChatMessage {
  return { verdict: voice.say(message), blocks: [], notes: [], pageCount: 1, rows: [], isError: true };
}

/** The promise's value, or undefined when it takes longer than `ms`. */
function within<Value>(ms: number, promise: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), Math.max(ms, 0));
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
