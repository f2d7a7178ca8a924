import type { z } from "zod";
import type { Visitor } from "../chat/protocol.ts";
import type { Choice, RawOptions } from "../reply/controls.ts";
import type { Reply } from "../reply/reply.ts";
import type { Voice } from "../reply/voice.ts";
import type { ServerSettings } from "../store/settings.ts";
import type { Store } from "../store/store.ts";
import type { Command, Declaration } from "./command.ts";

/** One user's turn in a chat: who she is, what is stored, and a way to compute off this thread. */
export interface Turn {
  readonly visitor: Visitor;
  /** Whether she has Manage Server or the server's staff role. False outside a server. */
  readonly isStaff: boolean;
  readonly settings: ServerSettings;
  readonly voice: Voice;
  readonly store: Store;
  /** When the turn began, in milliseconds since 1970. Tests set the clock. */
  readonly now: number;
  /**
   * Runs a command in a worker. A source option takes a string or a `Source`. When the command
   * fails this throws, and the user gets the error unless the caller catches it.
   */
  compute<Result>(
    command: Command<z.ZodObject, Result>,
    options: RawOptions,
  ): Promise<{ readonly result: Result; readonly reply: Reply }>;
}

/**
 * A command with state, offered in chat only. It runs on the thread that talks to Discord,
 * so it leaves all reading of input and all computation to `turn.compute`.
 */
export interface StatefulCommand<Options extends z.ZodObject = z.ZodObject> extends Declaration<Options> {
  readonly stateful: true;
  /** Whether the reply is always for its user alone. */
  readonly private?: boolean;
  /** Whether its inputs stay out of `last` and of error forms that others could open. */
  readonly confidential?: boolean;
  /** Autocomplete entries that need the database, for the options named. */
  readonly lookups?: Readonly<Record<string, (typed: string, turn: Turn) => Promise<readonly Choice[]>>>;
  run(options: z.output<Options>, turn: Turn): Promise<Reply>;
}

export function defineStatefulCommand<Options extends z.ZodObject>(
  command: Omit<StatefulCommand<Options>, "stateful">,
): StatefulCommand<Options> {
  return { ...command, stateful: true };
}

export type AnyCommand = Command | StatefulCommand;
