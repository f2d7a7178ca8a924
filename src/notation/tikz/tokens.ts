import { TIKZ } from "../../../assets/messages/drawing-formats.ts";
import { phrase } from "../../reply/message.ts";
import type { Passage, Token } from "../passage.ts";

/** A word, a command, `--` or `;`, or else what stands between a pair of brackets. */
export interface Piece extends Token {
  readonly bracket?: "(" | "[" | "{";
}

const CLOSING = { "(": ")", "[": "]", "{": "}" } as const;

/** The pieces of a picture, in one pass. Brackets within braces are text. */
export function piecesOf(passage: Passage): Piece[] {
  const pattern = /\\[A-Za-z]+|\\.|[A-Za-z]+|--|-\||\|-|\.\.|[;([{]/gs;
  const pieces: Piece[] = [];
  for (let match = pattern.exec(passage.text); match; match = pattern.exec(passage.text)) {
    const [text] = match;
    if (text === "(" || text === "[" || text === "{") {
      const end = closingOf(passage, match.index, text);
      pieces.push({ text: passage.text.slice(match.index + 1, end), at: match.index + 1, bracket: text });
      pattern.lastIndex = end + 1;
    } else pieces.push({ text, at: match.index });
  }
  return pieces;
}

function closingOf(passage: Passage, at: number, bracket: keyof typeof CLOSING): number {
  let braces = 0;
  let depth = 0;
  for (let end = at + 1; end < passage.text.length && braces >= 0; end++) {
    const character = passage.text[end];
    if (character === "\\") end++;
    else if (braces === 0 && character === CLOSING[bracket] && depth-- === 0) return end;
    else if (character === "{") braces++;
    else if (character === "}") braces--;
    else if (braces === 0 && character === bracket) depth++;
  }
  throw passage.refusal({ text: bracket, at }, phrase(TIKZ.unclosed, { bracket }), phrase(TIKZ.unclosedFix));
}
