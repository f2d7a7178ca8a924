import { JSON_INPUT } from "../../assets/messages/notation.ts";
import { phrase } from "../reply/message.ts";
import type { Passage } from "./passage.ts";

const LOOSE =
  /"(?:[^"\\\n]|\\.)*"|'([^'"\n]*)'|[“„]([^“”"\n]*)[”“]|(?<!\w)([A-Za-z_]\w*)(?=\s*:)|\/\/.*|,(?=\s*[}\]])|[\u00a0\u200b]/g;

/** JSON, also with what JavaScript, Python and phones make of it: other quotes, bare keys, comments, trailing commas. */
export function parseJson(typed: Passage): unknown {
  const passage = typed.replace(LOOSE, ([text, single, curly, key]) => {
    const content = single ?? curly ?? key;
    return text.startsWith('"') ? text : content === undefined ? " " : `"${content}"`;
  });
  const { text } = passage;
  if (problemIn(text) === undefined) return JSON.parse(text);

  // Not every message of JSON.parse has a position, so find the longest beginning that is merely unfinished.
  let good = 0;
  let bad = text.trimEnd().length + 1;
  while (bad - good > 1) {
    const length = (good + bad) >> 1;
    const problem = problemIn(text.slice(0, length));
    if (problem === undefined || new RegExp(`end of JSON|position ${length}\\b`).test(problem)) good = length;
    else bad = length;
  }
  const reason =
    good < text.trimEnd().length
      ? phrase(JSON_INPUT.syntax, { sign: text[good] })
      : phrase(JSON_INPUT.unfinished);
  throw passage.refusal({ text: " ", at: good }, reason, phrase(JSON_INPUT.syntaxFix));
}

function problemIn(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return String(error);
  }
}
