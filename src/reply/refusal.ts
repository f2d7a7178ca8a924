import type { Phrase } from "./message.ts";

export type RefusalCode = "bad_input" | "forbidden" | "too_large" | "limit" | "rate_limited" | "busy";

/** A place in the text that a user gave. Lines and columns count from 1, in UTF-16 units. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly length: number;
  /** The whole line as it was typed, to print above the caret. */
  readonly lineText: string;
}

export interface RefusalDetails {
  /** `bad_input` by default. */
  readonly code?: RefusalCode;
  readonly fix?: Phrase;
  readonly place?: Place;
  /** The option whose text is at fault. */
  readonly option?: string;
}

/** A request that is turned down for a reason that the user can act on. Any other error is our fault. */
export class Refusal extends Error {
  constructor(
    readonly reason: Phrase,
    readonly details: RefusalDetails = {},
  ) {
    super(reason.message.en);
    this.name = "Refusal";
  }
}
