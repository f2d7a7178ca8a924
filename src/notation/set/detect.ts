import type { Passage } from "../passage.ts";

export const LONGEST = 1_000;
export const NAMING = /^\s*(?:(?:Let|Sei) )?\p{L}(?:_?(?:\d+|\{\w*\}|\w)|'|[₀-₉]+)? ?:?= ?(?=\S)/u;
export const SIGMA =
  /(?:[,;] ?|\b(?:over|über|with|mit) )?(?:(?:Σ|[Ss]igma|[Aa]lphabet) ?:?[:=] ?|(?<=over |über )|(?:⊆|\\subseteq) ?)(\{[^{}]*\})(?:\^?\*)?[,;]?/g;

/** As in `a^n`, `a^(2k)`, `a^2n` and `aⁿ`, but not in `a^2b` or `a^* b`. */
export const VARIABLE_EXPONENT =
  /(?<!\[)\^ ?(?:\p{L}|[({][^(){}]{0,40}[({]?\p{L}|\d+[i-np]\b)|[ⁿⁱᵏᵐʲˡᵖᴿʳˢᵗᵘ]/u;

/** A variable in an exponent, or braces around a bar with a comparison or a word after it. */
export function isSetNotation({ text }: Passage): boolean {
  if (text.length > 2 * LONGEST || /::=|^[^{]*→|\\begin/.test(text)) return false;
  const rest = text.replace(SIGMA, "").replace(NAMING, "").trim();
  const built = /^\{.*[|:].*(?:[=<>≤≥≠≡∈]|\\[a-z]|[\p{L}|)] \p{L}{2}|\p{L}{2} \p{L})/su;
  return built.test(rest) || (VARIABLE_EXPONENT.test(rest) && (rest.startsWith("{") || !rest.includes("\n")));
}
