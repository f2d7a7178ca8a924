import type { Call } from "../reply/controls.ts";
import type { Conventions } from "../reply/conventions.ts";
import type { Locale } from "../reply/message.ts";
import type { Place, RefusalCode } from "../reply/refusal.ts";
import type { DrawnReply, Reply } from "../reply/reply.ts";
import type { Text } from "../reply/text.ts";

export interface Audience {
  readonly locale: Locale;
  readonly conventions: Conventions;
}

export interface RunJob extends Call, Audience {
  readonly type: "run";
  /** How far to go: the result alone, the reply undrawn, or also its first page or all pages drawn. */
  readonly depth: "result" | "reply" | "first-page" | "all-pages";
}

export type TranscriptFormat = "text" | "markdown" | "latex";

export interface DrawJob extends Audience {
  readonly type: "draw";
  readonly reply: Reply;
  /** A page counted from 0, or the whole reply as a file. */
  readonly view: number | TranscriptFormat;
}

export type Job = RunJob | DrawJob;

export interface Success<Result = unknown> {
  readonly ok: true;
  readonly result: Result;
  readonly notes: readonly string[];
  readonly reply?: Reply;
  readonly drawn?: DrawnReply;
  readonly passOn?: string;
  readonly output?: string;
  readonly differs?: boolean | null;
}

export interface Failure {
  readonly ok: false;
  readonly code: RefusalCode | "timeout" | "internal";
  readonly reason: Text;
  readonly fix?: Text;
  readonly place?: Place;
  readonly option?: string;
  /** For the log, after a fault of ours: the error's class and frames, without its message. */
  readonly trace?: string;
}

export type Outcome<Result = unknown> = Success<Result> | Failure;

/** Where computation happens: a pool of workers, or a `nerode serve` elsewhere. */
export interface Engine {
  /** Never rejects. Jobs are queued fairly among clients; a client is a user or an address. */
  submit(job: Job, client: string): Promise<Outcome>;
  /** Finishes the jobs in hand, then frees the workers. */
  close(): Promise<void>;
}
