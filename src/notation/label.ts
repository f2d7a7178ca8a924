import { checkLimit } from "../core/limits.ts";
import { isEpsilon, isNothing, nameIn } from "./names.ts";
import type { Token } from "./passage.ts";
import { inside, items, split } from "./split.ts";

/** The symbols of `a`, `a,b`, `{a, b}`, `a|b` or `0-9`. ε is "". */
export function symbolsIn(label: Token): string[] {
  if (label.text.length === 1) return [isEpsilon(label.text) ? "" : label.text];
  const list = inside(label, "{[") ?? label;
  const spelled = {
    ...list,
    text: list.text.replace(/'[^']*'|( (?:or|oder) |(?<=\w) ?[+∪] ?(?=\w))/g, (text, or) =>
      or ? "," : text,
    ),
  };
  return items(spelled, ",|\n").flatMap(({ text }) =>
    isEpsilon(text) ? [""] : (rangeIn(text) ?? [nameIn(text)]),
  );
}

/** The symbols of `a-z` or `0..9`. */
export function rangeIn(text: string): string[] | undefined {
  const [, first, last] = /^(\w)(?:-|\.{2,3}|…)(\w)$/.exec(text) ?? [];
  if (!first || first > last || !/^(?:\d+|[a-z]+|[A-Z]+)$/.test(first + last)) return;
  const length = last.charCodeAt(0) - first.charCodeAt(0) + 1;
  return Array.from({ length }, (_, index) => String.fromCharCode(first.charCodeAt(0) + index));
}

export function outputIn(text: string): string {
  return isEpsilon(text) || isNothing(text) ? "" : nameIn(text);
}

/** The two sides of `q1/x` or `a/x`. */
export function withOutput(token: Token): [Token, string?] {
  const sides = token.text.includes("/") ? split(token, "/") : [];
  return sides.length === 2 && sides[0].text !== "" ? [sides[0], outputIn(sides[1].text)] : [token];
}

/** What an edge reads and writes: `a,b`, or `a/x, b/y`, or `a,b/x`, where both symbols write x. */
export function movesIn(label: Token): { symbol: string; output?: string }[] {
  const pieces = label.text.length > 1 && label.text.includes("/") ? items(label, ",;\n") : [label];
  const moves: { symbol: string; output?: string }[] = [];
  let output: string | undefined;
  for (const piece of pieces.reverse()) {
    const [read, written] = withOutput(piece);
    output = written ?? output;
    for (const symbol of symbolsIn(read).reverse()) moves.push({ symbol, output });
    checkLimit("transitions", moves.length);
  }
  return moves.reverse();
}
