import { part, type Token, trimmed } from "./passage.ts";

const INSIDE_A_NAME = /[\p{L}\p{N})\]}']/u;

/**
 * Cuts a line at each of the separators that stands outside brackets and quotes, and trims the pieces.
 * An apostrophe after a name is a prime, as in q', and opens no quotation. Takes linear time.
 */
export function split(line: Token, separators: string): Token[] {
  const { text } = line;
  const pieces: Token[] = [];
  let begin = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"' || (character === "'" && !INSIDE_A_NAME.test(text[at - 1] ?? ""))) {
      at = Math.max(at, text.indexOf(character, at + 1));
    } else if ("{[(".includes(character)) depth++;
    else if ("}])".includes(character)) depth = Math.max(0, depth - 1);
    else if (depth === 0 && separators.includes(character)) {
      pieces.push(trimmed(part(line, begin, at)));
      begin = at + 1;
    }
  }
  pieces.push(trimmed(part(line, begin)));
  return pieces;
}

/** Like `split`, without the empty pieces. */
export function items(line: Token, separators: string): Token[] {
  return split(line, separators).filter(({ text }) => text !== "");
}

/** What stands inside the brackets, when one pair of the given kinds encloses the whole token. */
export function inside(token: Token, brackets = "{[("): Token | undefined {
  const { text } = token;
  if (text.length < 2 || !brackets.includes(text[0]) || !"}])".includes(text[text.length - 1])) return;
  let depth = 0;
  const inner = part(token, 1, -1);
  for (const [sign] of inner.text.matchAll(/(?<![\p{L}\p{N})\]}'])'[^']*'|[{[()\]}]/gu)) {
    depth += "{[(".includes(sign) ? 1 : ")]}".includes(sign) ? -1 : 0;
    if (depth < 0) return;
  }
  return depth === 0 ? trimmed(inner) : undefined;
}
