import { chat } from "../../assets/messages/chat.ts";
import type { Turn } from "../command/stateful.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";

/** The id of the server that the turn is in. */
export function requireServer({ visitor }: Turn): string {
  if (visitor.guildId === null) throw new Refusal(phrase(chat.serverOnly), { code: "forbidden" });
  return visitor.guildId;
}

/** The id of the server in which the visitor is staff. */
export function requireStaff(turn: Turn): string {
  const guildId = requireServer(turn);
  if (!turn.isStaff)
    throw new Refusal(phrase(chat.staffOnly), { code: "forbidden", fix: phrase(chat.staffAre) });
  return guildId;
}
