import { failures } from "../../assets/messages/failures.ts";
import { bindOptions } from "../command/bind.ts";
import { findCommand } from "../command/registry.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import type { Reply } from "../reply/reply.ts";
import { type Text, unstyled } from "../reply/text.ts";
import { Voice } from "../reply/voice.ts";
import { drawReply } from "./draw-reply.ts";
import type { Job, Outcome, RunJob, Success } from "./engine.ts";
import { failureOf } from "./failure.ts";

/** Does a job on the calling thread, with no deadline. Never rejects. */
export async function execute(job: Job): Promise<Outcome> {
  const voice = new Voice(job.locale, job.conventions);
  try {
    if (job.type === "run") return await run(job, voice);
    return { ok: true, result: null, notes: [], drawn: await drawReply(job.reply, job.view, voice) };
  } catch (error) {
    return failureOf(error, voice);
  }
}

async function run({ command: name, options, depth }: RunJob, voice: Voice): Promise<Success> {
  const command = await findCommand(name);
  if (!command || command.stateful) throw new Refusal(phrase(failures.unknownCommand, { name }));
  const notes = new Map<string, Text>();
  const note = (text: Text): void => void notes.set(unstyled(text), text);
  const solution = await command.run(bindOptions(command, options), { voice, note });
  const { result, output, differs } = solution;
  if (depth === "result") return { ok: true, result, output, differs, notes: [...notes.keys()] };

  const explained = await solution.reply();
  for (const text of explained.notes ?? []) note(text);
  const reply: Reply = { ...explained, notes: [...notes.values()] };
  const success: Success = { ok: true, result, output, differs, notes: [...notes.keys()], reply };
  if (depth === "reply") return success;
  if (depth === "all-pages") return { ...success, drawn: await drawReply(reply, "all", voice) };
  return { ...success, passOn: solution.passOn?.(), drawn: await drawReply(reply, 0, voice) };
}
