import { READING } from "../../assets/messages/notation.ts";
import { phrase } from "../reply/message.ts";
import type { Context } from "./format.ts";
import { excerpt } from "./passage.ts";

/** A line with a real word and no arrow, equation or quantifier, such as a title or a question. */
export function isRemark(line: string): boolean {
  return (
    /\p{L}{4}|^\s*(?:[DN][EF]A|\(?[a-z\d]\))\W*\d*\s*$/u.test(line) &&
    !/[→=∈]|for all|für alle|otherwise|sonst/.test(line)
  );
}

/** Nothing that a user wrote is left out in silence. */
export function skip(line: string, context: Context): void {
  context.note(phrase(READING.skipped, { text: excerpt(line) }));
}
