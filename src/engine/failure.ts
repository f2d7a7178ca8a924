import { failures, quantities } from "../../assets/messages/failures.ts";
import { LimitError } from "../core/limits.ts";
import { type Phrase, phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import type { Voice } from "../reply/voice.ts";
import type { Failure } from "./engine.ts";

/** Carries a worker's failure up through a handler that called it. */
export class FailedJob extends Error {
  constructor(readonly failure: Failure) {
    super(`A job failed: ${failure.code}`);
    this.name = "FailedJob";
  }
}

export function failure(code: Failure["code"], reason: Phrase, fix: Phrase, voice: Voice): Failure {
  return { ok: false, code, reason: voice.tell(reason), fix: voice.tell(fix) };
}

/** What to tell the user about anything that was thrown. */
export function failureOf(error: unknown, voice: Voice): Failure {
  if (error instanceof FailedJob) return error.failure;
  if (error instanceof Refusal) {
    const { code = "bad_input", fix, place, option } = error.details;
    return { ok: false, code, reason: voice.tell(error.reason), fix: fix && voice.tell(fix), place, option };
  }
  if (error instanceof LimitError) {
    const reason = phrase(failures.pastLimit, {
      max: error.max,
      what: voice.say(quantities[error.quantity]),
    });
    return failure(
      error.quantity === "inputBytes" ? "too_large" : "limit",
      reason,
      phrase(failures.trySmaller),
      voice,
    );
  }
  if (isExhaustion(error))
    return failure("limit", phrase(failures.outOfMemory), phrase(failures.trySmaller), voice);
  return {
    ...failure("internal", phrase(failures.internal), phrase(failures.tellStaff), voice),
    trace: traceOf(error),
  };
}

function isExhaustion(error: unknown): boolean {
  if (error instanceof RangeError)
    return /call stack|allocation failed|Invalid string length/.test(error.message);
  return codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY";
}

function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

/** The error's class, code and frames. Its message stays out, since it may quote input or a secret. */
export function traceOf(error: unknown): string {
  if (!(error instanceof Error)) return typeof error;
  const frames = (error.stack ?? "").replace(error.message, "").split("\n");
  return [`${error.name} ${codeOf(error)}`.trim(), ...frames.filter((line) => /^\s+at /.test(line))].join(
    "\n",
  );
}
