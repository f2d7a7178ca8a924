import type { Phrase } from "../reply/message.ts";

/** Text that a user typed or uploaded, decoded but not yet read. */
export interface Source {
  readonly text: string;
  /** The command option that it came in, so that an error can say which input is at fault. */
  readonly option: string;
  readonly fileName?: string;
  /** Assumptions made in decoding a file. */
  readonly notes?: readonly Phrase[];
}
