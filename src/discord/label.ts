import { clip } from "../reply/text.ts";

/** Discord rejects a label that is too long, empty or blank. */
export function label(text: string, max: number): string {
  return clip(text.trim(), max) || "…";
}
