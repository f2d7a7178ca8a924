import { chat } from "../../assets/messages/chat.ts";
import { bindOptions, isSource } from "../command/bind.ts";
import type { Command } from "../command/command.ts";
import { specsOf } from "../command/options.ts";
import type { AnyCommand } from "../command/stateful.ts";
import type { Failure } from "../engine/engine.ts";
import type { Button, RawOptions } from "../reply/controls.ts";
import type { DrawnReply, Reply } from "../reply/reply.ts";
import { type RecentInput, remember } from "../store/recent.ts";
import { KEPT_LENGTH } from "../store/store.ts";
import { holdBack } from "../tutor/hints-only.ts";
import { controlRows } from "./control-rows.ts";
import { editableTexts } from "./forms.ts";
import { resolveName } from "./named-inputs.ts";
import type { ChatMessage, Upload } from "./protocol.ts";
import { drawPage, errorMessage, isKeepable, keep, newMessageId, withControls } from "./send.ts";
import { type ChatTurn, present } from "./turn.ts";

/** A call that is ready to be carried out. */
export interface Request {
  readonly command: AnyCommand;
  readonly options: RawOptions;
  readonly uploads?: Readonly<Record<string, Upload>>;
  /** The options that she gave herself. The others came with a control, and may be secret from her. */
  readonly typed: readonly string[];
  readonly isPrivate: boolean;
}

interface Answer {
  readonly reply: Reply;
  readonly drawn: DrawnReply;
  readonly passOn?: string;
}

export async function fetchFile(upload: Upload): Promise<{ name: string; base64: string }> {
  return { name: upload.name, base64: Buffer.from(await upload.bytes()).toString("base64") };
}

export async function fetchFiles(uploads: Request["uploads"] = {}): Promise<RawOptions> {
  const files = Object.entries(uploads).map(async ([twin, upload]) => [twin, await fetchFile(upload)]);
  return Object.fromEntries(await Promise.all(files));
}

/** Carries out a request and gives the message for it, be it the answer or the error. */
export async function perform(request: Request, turn: ChatTurn): Promise<ChatMessage> {
  const { command, isPrivate } = request;
  // Edit reopens the furthest stage that was reached: after binding, even a file is a text.
  let options = request.options;
  try {
    options = bindOptions(command, {
      ...(await withNamesResolved(request, turn)),
      ...(await fetchFiles(request.uploads)),
    });
    const answer = command.stateful
      ? await drawFirstPage(await command.run(options, turn), turn)
      : await solve(command, options, turn);
    await rememberInputs({ ...request, options }, answer.passOn, turn).catch(turn.report);
    turn.count(command.name, "ok");
    return await withControls(answer.reply, answer.drawn, { isPrivate }, turn);
  } catch (error) {
    const failure = turn.failureOf(error);
    turn.count(command.name, failure.code);
    return withEdit(failure, { ...request, options }, turn);
  }
}

async function withNamesResolved({ command, options, typed }: Request, turn: ChatTurn): Promise<RawOptions> {
  const resolved: Record<string, unknown> = { ...options };
  for (const { name, kind } of specsOf(command.options)) {
    const value = options[name];
    if (kind !== "source" || typeof value !== "string" || !typed.includes(name)) continue;
    resolved[name] = (await resolveName(value, name, turn)) ?? value;
  }
  return resolved;
}

async function drawFirstPage(reply: Reply, turn: ChatTurn): Promise<Answer> {
  return { reply, drawn: await drawPage(reply, 0, turn) };
}

async function solve(command: Command, options: RawOptions, turn: ChatTurn): Promise<Answer> {
  const hint = await holdBack(command, options, turn);
  if (hint) return drawFirstPage(hint, turn);
  const { reply, drawn, passOn } = await turn.submit({
    type: "run",
    command: command.name,
    options,
    depth: "first-page",
  });
  return { reply: present(reply), drawn: present(drawn), passOn };
}

async function rememberInputs(
  { command, options, typed }: Request,
  passOn: string | undefined,
  turn: ChatTurn,
): Promise<void> {
  if (command.stateful && command.confidential) return;
  const input = specsOf(command.options)
    .filter(({ name }) => typed.includes(name))
    .map(({ name }) => options[name])
    .find(isSource)?.text;
  const last = !command.stateful && command.builds ? (passOn ?? input) : input;
  const entry = (name: RecentInput["name"], text: string | undefined): RecentInput[] =>
    text === undefined ? [] : [{ name, text: text.length > KEPT_LENGTH ? "" : text }];
  const inputs = [...entry("last", last), ...entry("last:input", input), ...entry("last:result", passOn)];
  await remember(turn.store, turn.visitor.userId, inputs, turn.now);
}

/** The error, with a button that reopens her text, so that nothing she typed is lost. */
async function withEdit(
  failure: Failure,
  { command, options, typed, isPrivate }: Request,
  turn: ChatTurn,
): Promise<ChatMessage> {
  const message = errorMessage(failure, turn.voice);
  const asks = editableTexts(command, options, typed, failure.option);
  const call = { command: command.name, options };
  const edit: Button = { type: "button", label: turn.voice.label(chat.edit), style: "primary", call, asks };
  if (asks.length === 0 || failure.code === "forbidden" || !isKeepable(edit)) return message;
  const id = newMessageId();
  const reply: Reply = { verdict: failure.reason, pages: [], controls: [edit] };
  try {
    await keep({ id, isPrivate: true, retriesPublicly: !isPrivate, typed, reply }, turn);
    return { ...message, rows: controlRows(id, reply, 0, turn.voice) };
  } catch (error) {
    turn.report(error);
    return message;
  }
}
