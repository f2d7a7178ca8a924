import type { z } from "zod";
import type { Choice, RawOptions } from "../reply/controls.ts";
import type { Message } from "../reply/message.ts";
import type { Reply } from "../reply/reply.ts";
import type { Text } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";

export interface Declaration<Options extends z.ZodObject = z.ZodObject> {
  /** One word, or two for a subcommand. The file is `commands/<first>/<second>.ts`. */
  readonly name: string;
  /** At most 100 characters. */
  readonly description: Message;
  readonly options: Options;
  /** An internal command is in no menu and has no route. Only controls and other commands call it. */
  readonly internal?: boolean;
  /** Calls that `/help` offers as buttons and the docs print. A test runs each. */
  readonly examples?: readonly RawOptions[];
  /** Autocomplete entries of the command's own, for the options named. Must be instant. */
  readonly suggestions?: Readonly<Record<string, (typed: string, voice: Voice) => readonly Choice[]>>;
}

/** What a handler works with: the reader's voice, and a place for the assumptions that it makes. */
export interface Desk {
  readonly voice: Voice;
  /** Adds a line to the reply's small print and to the `notes` of the response. */
  note(text: Text): void;
}

export interface Solution<Result = unknown> {
  /** The `result` of the public interface. It must survive JSON. */
  readonly result: Result;
  /** Called only when a reply is wanted, so steps cost nothing otherwise. */
  readonly reply: () => Reply | Promise<Reply>;
  /** The result as text that reads back, when it is a language or a machine. It becomes `last:result`. */
  readonly passOn?: () => string;
  /** What the command line prints in place of the reply, so that it can be sent to a file. */
  readonly output?: string;
  /** Whether two inputs differ, or null when that is unknown. It sets the command line's exit code. */
  readonly differs?: boolean | null;
}

/** A command without state. It runs in a worker, and is offered in chat, by the CLI and over HTTP. */
export interface Command<Options extends z.ZodObject = z.ZodObject, Result = unknown>
  extends Declaration<Options> {
  readonly stateful?: false;
  /** The shape of `result`, for the OpenAPI document. Internal commands need none. */
  readonly result?: z.ZodType<Result>;
  /** Whether the reply gives away an exercise's solution, so that hints-only mode holds it back. */
  readonly solves?: boolean;
  /** Whether its purpose is to build something new, so that `last` then means its result. */
  readonly builds?: boolean;
  run(options: z.output<Options>, desk: Desk): Solution<Result> | Promise<Solution<Result>>;
}

export function defineCommand<Options extends z.ZodObject, Result>(
  command: Command<Options, Result>,
): Command<Options, Result> {
  return command;
}
