import { chat } from "../../assets/messages/chat.ts";
import { specsOf } from "../command/options.ts";
import type { AnyCommand } from "../command/stateful.ts";
import type { TranscriptFormat } from "../engine/engine.ts";
import type { Control, RawOptions, Select } from "../reply/controls.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import { findMessage, type SentMessage } from "../store/messages.ts";
import { controlRows, parseId, transcriptRow } from "./control-rows.ts";
import { formFor, missingTexts, withAnswers } from "./forms.ts";
import { perform, type Request } from "./perform.ts";
import { commandNamed } from "./plan-command.ts";
import type { ChatEvent, Plan } from "./protocol.ts";
import { drawPage, withControls } from "./send.ts";
import { type ChatTurn, present } from "./turn.ts";

type ControlEvent = ChatEvent & { type: "press" | "form" };
type Delivery = (Plan & { type: "message" })["delivery"];

/** One answer for an id that is old, made up or someone else's, so that it tells nothing. */
function expired(): Refusal {
  return new Refusal(phrase(chat.expired), { code: "forbidden", fix: phrase(chat.runAgain) });
}

export async function planControl(event: ControlEvent, turn: ChatTurn): Promise<Plan> {
  const { userId, guildId } = turn.visitor;
  const parsed = parseId(event.id);
  const message = parsed && (await findMessage(turn.store, parsed.messageId));
  if (
    !parsed ||
    !message ||
    message.guildId !== guildId ||
    (message.isPrivate && message.userId !== userId)
  ) {
    throw expired();
  }
  const { slot } = parsed;
  if (slot.type === "page") return planPage(message, slot.page, turn);
  if (slot.type === "transcript") return planTranscript(message, slot.format, turn);
  const control = message.reply.controls?.[slot.index];
  if (!control) throw expired();
  return planCall(event, control, message, turn);
}

/** Its owner pages the message itself. Anyone else gets a copy of her own. */
function planPage({ id, userId, reply }: SentMessage, page: number, turn: ChatTurn): Plan {
  if (page >= reply.pages.length) throw expired();
  const isOwner = userId === turn.visitor.userId;
  return {
    type: "message",
    delivery: isOwner ? "replace" : "private",
    async answer() {
      const drawn = await drawPage(reply, page, turn);
      if (!isOwner) return withControls(reply, drawn, { isPrivate: true, page }, turn);
      return { ...drawn, rows: controlRows(id, reply, page, turn.voice), isError: false };
    },
  };
}

function planTranscript({ id, reply }: SentMessage, format: TranscriptFormat, turn: ChatTurn): Plan {
  return {
    type: "message",
    delivery: "private",
    async answer() {
      const { drawn } = await turn.submit({ type: "draw", reply, view: format });
      return {
        ...present(drawn),
        rows: format === "text" ? [transcriptRow(id, turn.voice)] : [],
        isError: false,
      };
    },
  };
}

function deliveryOf(command: AnyCommand, control: Control, message: SentMessage, turn: ChatTurn): Delivery {
  if (message.retriesPublicly) return "public";
  if (message.isPrivate) return control.replaces ? "replace" : "private";
  // What an onlooker tries out is for her alone. A command with state knows who its players are.
  const isForHerAlone = command.stateful ? command.private : message.userId !== turn.visitor.userId;
  return isForHerAlone ? "private" : control.replaces ? "replace" : "public";
}

function withChoice({ call, option, choices, many }: Select, positions: readonly string[]): RawOptions {
  const values = choices.filter((_, at) => positions.includes(String(at))).map(({ value }) => value);
  if (values.length !== positions.length || (!many && values.length !== 1)) throw expired();
  return { ...call.options, [option]: many ? values : values[0] };
}

async function planCall(
  event: ControlEvent,
  control: Control,
  message: SentMessage,
  turn: ChatTurn,
): Promise<Plan> {
  const command = await commandNamed(control.call.command);
  const { options } = control.call;
  const delivery = deliveryOf(command, control, message, turn);
  const isPrivate = delivery === "private" || (delivery === "replace" && message.isPrivate);
  const answer = (request: Pick<Request, "options" | "uploads">, asked: readonly string[] = []): Plan => ({
    type: "message",
    delivery,
    answer: () =>
      perform({ ...request, command, isPrivate, typed: [...(message.typed ?? []), ...asked] }, turn),
  });

  if (control.type === "select") {
    if (event.type !== "press") throw expired();
    return answer({ options: withChoice(control, event.values ?? []) });
  }
  const asks = control.asks ?? missingTexts(command, options);
  if (asks.length === 0) return answer({ options });
  if (event.type === "press") {
    const look = { title: control.label, samples: control.asks === undefined };
    return { type: "form", form: formFor(event.id, command, options, asks, turn.voice, look) };
  }
  const twins = specsOf(command.options).flatMap(({ name, fileTwin }) =>
    asks.includes(name) ? [fileTwin] : [],
  );
  const uploads = Object.fromEntries(
    Object.entries(event.uploads ?? {}).filter(([twin]) => twins.includes(twin)),
  );
  return answer(
    { options: withAnswers(command, options, asks, event.fields, Object.keys(uploads)), uploads },
    asks,
  );
}
