import { SETS } from "../../../assets/messages/sets.ts";
import type { Format } from "../format.ts";
import type { Passage } from "../passage.ts";

export const setFormat: Format = {
  name: SETS.name,
  prefixes: ["set", "menge"],
  detect: isSetNotation,
  // The parser library takes a while to load, and most inputs do not need it.
  read: async (passage, context) => ({
    kind: "set",
    language: (await import("./read.ts")).readSet(passage, context),
  }),
};

export const LONGEST = 1_000;
export const NAMING = /^\s*(?:(?:Let|Sei) )?\p{L}(?:_?(?:\d+|\{\w*\}|\w)|'|[₀-₉]+)? ?:?= ?(?=\S)/u;
export const SIGMA =
  /(?:[,;] ?|\b(?:over|über|with|mit) )?(?:(?:Σ|[Ss]igma|[Aa]lphabet) ?:?[:=] ?|(?<=over |über )|(?:⊆|\\subseteq) ?)(\{[^{}]*\})(?:\^?\*)?[,;]?/g;

/** As in `a^n`, `a^(2k)`, `a^2n` and `aⁿ`, but not in `a^2b` or `a^* b`. */
export const VARIABLE_EXPONENT =
  /(?<!\[)\^ ?(?:\p{L}|[({][^(){}]{0,40}[({]?\p{L}|\d+[i-np]\b)|[ⁿⁱᵏᵐʲˡᵖᴿʳˢᵗᵘ]/u;

/** A variable in an exponent, or braces around a bar with a comparison or a word after it. */
function isSetNotation({ text }: Passage): boolean {
  if (text.length > 2 * LONGEST || /::=|^[^{]*→|\\begin/.test(text)) return false;
  const rest = text.replace(SIGMA, "").replace(NAMING, "").trim();
  const built = /^\{.*[|:].*(?:[=<>≤≥≠≡∈]|\\[a-z]|[\p{L}|)] \p{L}{2}|\p{L}{2} \p{L})/su;
  return built.test(rest) || (VARIABLE_EXPONENT.test(rest) && (rest.startsWith("{") || !rest.includes("\n")));
}
