import { JFLAP } from "../../../assets/messages/drawing-formats.ts";
import { phrase } from "../../reply/message.ts";
import type { Context, Format, Input } from "../format.ts";
import { excerpt, type Passage } from "../passage.ts";
import { readAutomaton } from "./automaton.ts";
import { readExpression } from "./expression.ts";
import { readGrammar } from "./grammar.ts";
import { parseXml, requiredChild } from "./xml.ts";

export const jflapFormat: Format = {
  name: JFLAP.name,
  prefixes: ["jflap", "jff"],
  verbatim: true,
  detect: ({ text }) =>
    /^\s*<(?:\?xml|!--|!DOCTYPE|structure>\s*<)/.test(text) || text.includes("</structure>"),
  read: readJflap,
};

async function readJflap(whole: Passage, context: Context): Promise<Input> {
  const passage = whole.slice(Math.max(0, whole.text.indexOf("<")));
  const root = parseXml(passage);
  if (root.name !== "structure") {
    const reason = phrase(JFLAP.otherXml, { name: excerpt(root.name) });
    throw passage.refusal(root.token, reason, phrase(JFLAP.knownTypes));
  }
  const { text, token } = requiredChild(root, "type", passage);
  const type = text.trim().toLowerCase();
  if (type === "fa" || type === "mealy" || type === "moore")
    return readAutomaton(root, type, passage, context);
  if (type === "re") return readExpression(requiredChild(root, "expression", passage), passage, context);
  if (type === "grammar") return readGrammar(root, passage, context);
  const reason =
    type === "pda"
      ? phrase(JFLAP.pda)
      : type.startsWith("turing")
        ? phrase(JFLAP.turing)
        : phrase(JFLAP.otherType, { type: excerpt(type) });
  throw passage.refusal(token, reason, phrase(JFLAP.knownTypes));
}
