import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { errorBody, successBody } from "../api/response.ts";
import type { Command } from "../command/command.ts";
import type { Engine, Outcome, Success } from "../engine/engine.ts";
import { failureOf } from "../engine/failure.ts";
import { failureText } from "../engine/failure-reply.ts";
import { transcribe } from "../render/transcript.ts";
import type { DrawnReply } from "../reply/reply.ts";
import { Voice } from "../reply/voice.ts";
import { type Flags, optionsFrom } from "./flags.ts";

export const EXIT = { ok: 0, differs: 1, trouble: 2, unknown: 3 } as const;

function writeFiles({ blocks }: DrawnReply, folder: string): string[] {
  mkdirSync(folder, { recursive: true });
  return blocks.flatMap((block) => {
    if (block.type !== "image" && block.type !== "file") return [];
    const path = join(folder, basename(block.name));
    writeFileSync(path, block.type === "image" ? Buffer.from(block.base64, "base64") : block.text);
    return [path];
  });
}

function print(success: Success, flags: Flags): void {
  const paths = flags.out !== undefined && success.drawn ? writeFiles(success.drawn, flags.out) : [];
  if (flags.json || !success.reply) console.log(JSON.stringify(successBody(success)));
  else if (success.output === undefined) console.log(transcribe(success.reply, "text").trimEnd());
  else {
    console.log(success.output.trimEnd());
    for (const note of success.notes) console.error(note);
  }
  for (const path of paths) console.error(`→ ${path}`);
}

/** Runs one command as its flags say, prints the answer, and gives the exit code. */
export async function solve(command: Command, flags: Flags, engine: Engine): Promise<number> {
  const { locale, notation: conventions } = flags;
  const voice = new Voice(locale, conventions);
  const depth = !flags.reply ? "result" : flags.json || flags.out !== undefined ? "all-pages" : "reply";
  const outcome: Outcome = await optionsFrom(command, flags).then(
    (options) =>
      engine.submit({ type: "run", command: command.name, options, depth, locale, conventions }, "cli"),
    (error: unknown) => failureOf(error, voice),
  );
  if (outcome.ok) {
    print(outcome, flags);
    if (outcome.differs === null) return EXIT.unknown;
    return outcome.differs ? EXIT.differs : EXIT.ok;
  }
  if (flags.json) console.log(JSON.stringify(errorBody(outcome, voice)));
  console.error(failureText(outcome, voice));
  if (outcome.trace) console.error(outcome.trace);
  return EXIT.trouble;
}
