import { failures } from "../../assets/messages/failures.ts";
import type { Place } from "../reply/refusal.ts";
import { type DrawnBlock, paragraph } from "../reply/reply.ts";
import { type Text, unstyled } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";
import type { Failure } from "./engine.ts";

/** A code block wraps on a phone beyond about this many characters, which would misplace the caret. */
const EXCERPT_WIDTH = 34;

/** The faulty stretch of a line, with carets under it. */
function excerpt({ lineText, column, length }: Place): string {
  const at = Math.min(column - 1, lineText.length);
  const from = Math.max(0, Math.min(at - EXCERPT_WIDTH / 2, lineText.length - EXCERPT_WIDTH));
  const to = from + EXCERPT_WIDTH;
  const visible = (text: string): string => text.replace(/\p{Cf}/gu, "").replace(/[\p{Cc}\p{Cs}]/gu, " ");
  const width = (text: string): number => [...text.replace(/\p{M}/gu, "")].length;
  const before = (from > 0 ? "…" : "") + visible(lineText.slice(from, at));
  const after = visible(lineText.slice(at, to)) + (to < lineText.length ? "…" : "");
  const marked = width(visible(lineText.slice(at, Math.min(at + length, to))));
  return `${before}${after}\n${" ".repeat(width(before))}${"^".repeat(Math.max(1, marked))}`;
}

function whereabouts({ place, option }: Failure, voice: Voice): Text | undefined {
  const named = option === "input" ? undefined : option;
  if (!place) return named === undefined ? undefined : voice.say(failures.inOption, { option: named });
  const at = { line: place.line, column: place.column };
  return named ? voice.say(failures.placeInOption, { ...at, option: named }) : voice.say(failures.place, at);
}

/** What follows a failure's reason: where it is, and how to fix it. */
export function failureBlocks(failure: Failure, voice: Voice): DrawnBlock[] {
  const where = whereabouts(failure, voice);
  return [
    ...(where ? [paragraph([...where, { text: failure.place ? ":" : "." }])] : []),
    ...(failure.place ? [{ type: "code" as const, text: excerpt(failure.place) }] : []),
    ...(failure.fix ? [paragraph(failure.fix)] : []),
  ];
}

export function failureText(failure: Failure, voice: Voice): string {
  const lines = failureBlocks(failure, voice).map((block) => {
    if (block.type === "text") return unstyled(block.text);
    return block.type === "code" ? block.text : "";
  });
  return [unstyled(failure.reason), ...lines].join("\n");
}
