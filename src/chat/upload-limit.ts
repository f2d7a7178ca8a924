import { FRONT_END } from "../../assets/messages/front-ends.ts";
import { LIMITS } from "../core/limits.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";

export const MAX_UPLOAD_BYTES = LIMITS.inputBytes;

export function uploadTooLarge(name: string): Refusal {
  return new Refusal(phrase(FRONT_END.uploadTooLarge, { name, max: MAX_UPLOAD_BYTES / 1e6 }), {
    code: "too_large",
    fix: phrase(FRONT_END.sendText),
  });
}
