import type { Cell } from "../reply/pictures.ts";
import { type Span, unstyled } from "../reply/text.ts";
import type { Markup } from "./markup.ts";

function cellText({ text, subscript }: Cell): string {
  return (subscript ? `${text}_${subscript}` : text).replaceAll("\n", " ");
}

function padded(rows: readonly (readonly string[])[], least: number): string[][] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), least),
  );
  return rows.map((row) => row.map((text, column) => text.padEnd(widths[column])));
}

export const PLAIN: Markup = {
  heading: unstyled,
  paragraph: unstyled,
  listing: (text) => text.trimEnd(),
  grid: (grid) =>
    padded(
      grid.map((row) => row.map(cellText)),
      0,
    )
      .map((row) => row.join("  ").trimEnd())
      .join("\n"),
  document: (parts) => `${parts.join("\n\n")}\n`,
};

function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>|~#&$]|^[-+=]/gm, "\\$&");
}

/** More backticks than the text has in a row. */
function fenceFor(text: string, least: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

function span({ text, style }: Span): string {
  if (style === "strong") return escaped(text).replace(/\S(?:.*\S)?/g, "**$&**");
  if (style !== "code") return escaped(text).replaceAll("\n", "  \n");
  const fence = fenceFor(text, 1);
  const space = fence.length > 1 ? " " : "";
  return `${fence}${space}${text.replaceAll("\n", " ")}${space}${fence}`;
}

export const MARKDOWN: Markup = {
  heading: (text) => `## ${text.map(span).join("")}`,
  paragraph: (text) => text.map(span).join(""),
  listing: (text) => [fenceFor(text, 3), text.trimEnd(), fenceFor(text, 3)].join("\n"),
  grid(grid) {
    const texts = grid.map((row) => row.map((cell) => escaped(cellText(cell))));
    const hasHeader = grid[0].every((cell) => cell.heading || cell.text === "");
    const [header, ...body] = padded(hasHeader ? texts : [texts[0].map(() => ""), ...texts], 3);
    const rule = header.map((text) => "-".repeat(text.length));
    return [header, rule, ...body].map((row) => `| ${row.join(" | ")} |`).join("\n");
  },
  document: PLAIN.document,
};
