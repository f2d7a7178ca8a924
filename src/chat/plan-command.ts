import { setTimeout as sleep } from "node:timers/promises";
import { failures } from "../../assets/messages/failures.ts";
import { refuseUnlisted } from "../command/bind.ts";
import { specsOf } from "../command/options.ts";
import { findCommand } from "../command/registry.ts";
import type { AnyCommand } from "../command/stateful.ts";
import { LIMITS } from "../core/limits.ts";
import type { Button } from "../reply/controls.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import { controlId } from "./control-rows.ts";
import { formFor, missingTexts } from "./forms.ts";
import { fetchFile, fetchFiles, perform, type Request } from "./perform.ts";
import type { ChatEvent, Plan } from "./protocol.ts";
import { keep, newMessageId } from "./send.ts";
import type { ChatTurn } from "./turn.ts";

/** A form must open within 3 s. A slower upload is kept while she types. */
const UPLOAD_WAIT_MS = 1000;

export async function commandNamed(name: string): Promise<AnyCommand> {
  const command = await findCommand(name);
  if (!command) throw new Refusal(phrase(failures.unknownCommand, { name }));
  return command;
}

export async function planCommand(event: ChatEvent & { type: "command" }, turn: ChatTurn): Promise<Plan> {
  const command = await commandNamed(event.command);
  if (command.internal) throw new Refusal(phrase(failures.unknownCommand, { name: event.command }));
  const { private: wantsPrivate, ...options } = event.options;
  const given = { ...options, ...event.uploads };
  refuseUnlisted(command, given);
  const request: Request = {
    command,
    options,
    uploads: event.uploads,
    typed: specsOf(command.options)
      .filter(({ name, fileTwin = name, required }) => required || name in given || fileTwin in given)
      .map(({ name }) => name),
    isPrivate: wantsPrivate === true || (command.stateful === true && command.private === true),
  };
  const asks = missingTexts(command, given);
  if (asks.length > 0) return openForm(request, asks, turn);
  return {
    type: "message",
    delivery: request.isPrivate ? "private" : "public",
    answer: () => perform(request, turn),
  };
}

/** The options given so far wait in the store, as a control that asks for the rest. */
async function openForm(
  { command, options, uploads, typed, isPrivate }: Request,
  asks: string[],
  turn: ChatTurn,
): Promise<Plan> {
  const id = newMessageId();
  const title = `/${command.name}`;
  const kept = fetchFiles(uploads).then((files) => {
    const call = { command: command.name, options: { ...options, ...files } };
    const controls: Button[] = [{ type: "button", label: title, call, asks }];
    return keep(
      {
        id,
        isPrivate: true,
        retriesPublicly: !isPrivate,
        typed,
        reply: { verdict: [], pages: [], controls },
      },
      turn,
    );
  });
  await Promise.race([kept, sleep(UPLOAD_WAIT_MS, undefined, { ref: false })]);
  return {
    type: "form",
    form: formFor(controlId(id, 0), command, options, asks, turn.voice, { title, samples: true }),
  };
}

/** "Check automaton" on a message. What it finds is shown to her alone. */
export async function planMessageCheck(
  { content, uploads }: ChatEvent & { type: "message" },
  turn: ChatTurn,
): Promise<Plan> {
  const command = await commandNamed("internal find");
  return {
    type: "message",
    delivery: "private",
    async answer() {
      const files: { name: string; base64: string }[] = [];
      let size = 0;
      let refusal: unknown;
      // One file that cannot be fetched, such as a large photo, must not hide the automaton beside it.
      for (const upload of uploads) {
        const file = await fetchFile(upload).catch((error: unknown) => {
          refusal ??= error;
        });
        size += file ? Buffer.byteLength(file.base64, "base64") : 0;
        if (file && size <= LIMITS.inputBytes) files.push(file);
      }
      if (refusal && files.length === 0 && content.trim() === "") throw refusal;
      return perform({ command, options: { content, files }, typed: [], isPrivate: true }, turn);
    },
  };
}
