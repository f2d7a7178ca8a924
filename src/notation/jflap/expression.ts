import { Refusal } from "../../reply/refusal.ts";
import type { Context, Input } from "../format.ts";
import { normalize } from "../normalize.ts";
import { Passage } from "../passage.ts";
import { regexFormat } from "../regex/read.ts";
import type { Element } from "./xml.ts";

/** JFLAP's regular expressions have `+` for union and `!` for ε. An empty one is ε. */
export async function readExpression(
  { text, token }: Element,
  passage: Passage,
  context: Context,
): Promise<Input> {
  const expression = (text.trim() || "!")
    .replaceAll("!", "ε")
    .replace(/\+(?=\s*[^\s)*+|])/g, text.includes("|") ? "+" : "∪");
  try {
    return await regexFormat.read(normalize(Passage.of({ ...passage.source, text: expression })), context);
  } catch (error) {
    throw error instanceof Refusal ? passage.refusal(token, error.reason, error.details.fix) : error;
  }
}
