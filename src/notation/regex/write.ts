import type { Regex } from "../../core/regex/regex.ts";
import { type Conventions, DEFAULT_CONVENTIONS } from "../../reply/conventions.ts";
import { quoted } from "../names.ts";

/** How tightly each operator binds. */
const UNION = 0;
const CONCAT = 1;
const POSTFIX = 2;
const ATOM = 3;

/** "One or more" is always `⁺`, since what a bare `+` means depends on the rest of the expression. */
const SUFFIXES = { star: "*", plus: "⁺", optional: "?" };

/** With no more brackets than needed. It reads back as the same language. */
export function writeRegex(regex: Regex, { union, epsilon }: Conventions = DEFAULT_CONVENTIONS): string {
  const write = (node: Regex, needed: number): string => {
    const bracketed = (text: string, binding: number): string => (binding < needed ? `(${text})` : text);
    switch (node.type) {
      case "empty":
        return "∅";
      case "epsilon":
        return epsilon;
      case "symbol":
        return /^[A-TV-Za-z\däöüÄÖÜßα-γ]$/.test(node.symbol) ? node.symbol : quoted(node.symbol);
      case "union":
      case "concat": {
        if (node.parts.length === 0) return node.type === "union" ? "∅" : epsilon;
        if (node.parts.length === 1) return write(node.parts[0], needed);
        const binding = node.type === "union" ? UNION : CONCAT;
        const parts = node.parts.map((part) => write(part, binding));
        return bracketed(binding === UNION ? parts.join(union) : inARow(parts), binding);
      }
      default:
        return bracketed(write(node.inner, ATOM) + SUFFIXES[node.type], POSTFIX);
    }
  };
  // Letters that happen to spell a name of ε must not be read as one.
  return write(regex, UNION).replace(/'[^']*'|\b(?:eps|epsilon|lambda)\b/gi, (text) =>
    text.startsWith("'") ? text : [...text].join("·"),
  );
}

function inARow(parts: readonly string[]): string {
  const quotes = (part = ""): boolean => /^'|'[*⁺?]?$/.test(part);
  return parts
    .map((part, index) => (index > 0 && (quotes(part) || quotes(parts[index - 1])) ? ` ${part}` : part))
    .join("");
}
