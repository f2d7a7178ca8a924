import { saved } from "../../assets/messages/saved.ts";
import type { Turn } from "../command/stateful.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import { clip } from "../reply/text.ts";
import type { Shelf } from "../store/saved.ts";
import { requireStaff } from "./rights.ts";

export const SAVED_PREFIXES = { user: "saved:", server: "server:" } as const;

/** The start of an input, on one line. */
export function preview(text: string, length: number): string {
  return clip(
    text
      .slice(0, 400)
      .trim()
      .replace(/\s*\n\s*/g, "; ")
      .replace(/\s+/g, " "),
    length,
  );
}

/** The shelf that she may change and the name on it. The name may carry its prefix, and its case does not count. */
export function shelfAndName(
  typed: string,
  server: boolean | undefined,
  turn: Turn,
): { shelf: Shelf; name: string } {
  const whole = typed.trim().toLowerCase();
  const prefix = Object.values(SAVED_PREFIXES).find((candidate) => whole.startsWith(candidate));
  const name = whole.slice(prefix?.length ?? 0);
  const shelf: Shelf =
    server || prefix === SAVED_PREFIXES.server
      ? { scope: "server", ownerId: requireStaff(turn) }
      : { scope: "user", ownerId: turn.visitor.userId };
  if (name === "last" || !/^[\p{L}\p{N}._-]{1,40}$/u.test(name)) {
    throw new Refusal(phrase(saved.badName, { name: clip(typed, 60) }), {
      option: "name",
      fix: phrase(saved.nameRule),
    });
  }
  return { shelf, name };
}
