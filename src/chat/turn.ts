import type { Logger } from "pino";
import type { z } from "zod";
import type { Command } from "../command/command.ts";
import type { Turn } from "../command/stateful.ts";
import type { Audience, Engine, Failure, Job, Success } from "../engine/engine.ts";
import { FailedJob, failureOf } from "../engine/failure.ts";
import type { RawOptions } from "../reply/controls.ts";
import type { Reply } from "../reply/reply.ts";
import { Voice } from "../reply/voice.ts";
import type { ServerSettings } from "../store/settings.ts";
import type { Store } from "../store/store.ts";
import type { Visitor } from "./protocol.ts";

/** A job without its audience, which the turn knows. */
type Errand = Job extends infer Each ? (Each extends Job ? Omit<Each, keyof Audience> : never) : never;

export interface ChatServices {
  readonly store: Store;
  readonly engine: Engine;
  readonly log: Logger;
}

export class ChatTurn implements Turn {
  readonly store: Store;
  readonly voice: Voice;
  readonly isStaff: boolean;

  constructor(
    readonly visitor: Visitor,
    readonly settings: ServerSettings,
    readonly now: number,
    private readonly services: ChatServices,
  ) {
    this.store = services.store;
    const { language, staffRole, timeZone: _zone, hintsOnly: _hints, ...conventions } = settings;
    this.voice = new Voice(language === "auto" ? visitor.locale : language, conventions);
    const hasRole = staffRole !== null && visitor.roleIds.includes(staffRole);
    this.isStaff = visitor.guildId !== null && (visitor.managesServer || hasRole);
  }

  async submit(errand: Errand): Promise<Success> {
    const { locale, conventions } = this.voice;
    const outcome = await this.services.engine.submit(
      { ...errand, locale, conventions },
      this.visitor.userId,
    );
    if (!outcome.ok) throw new FailedJob(outcome);
    return outcome;
  }

  /** What to tell her about an error. A fault of ours is also logged. */
  failureOf(error: unknown): Failure {
    const failure = failureOf(error, this.voice);
    if (failure.code === "internal") this.services.log.error({ trace: failure.trace }, "fault");
    return failure;
  }

  /** For an error that does not stop the answer. */
  readonly report = (error: unknown): void => void this.failureOf(error);

  /** Logs that a command ended, and how. Neither the user nor her input is named. */
  count(command: string, outcome: string): void {
    this.services.log.info({ command, outcome }, "command");
  }

  readonly compute = async <Result>(
    command: Command<z.ZodObject, Result>,
    options: RawOptions,
  ): Promise<{ result: Result; reply: Reply }> => {
    const { result, reply } = await this.submit({
      type: "run",
      command: command.name,
      options,
      depth: "reply",
    });
    return { result: result as Result, reply: present(reply) };
  };
}

/** A part of an outcome that the job asked for. */
export function present<Part>(part: Part | undefined): Part {
  if (part === undefined) throw new Error("The engine left out a part of its outcome");
  return part;
}
