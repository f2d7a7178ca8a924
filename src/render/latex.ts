import type { Cell } from "../reply/pictures.ts";
import { texText } from "../reply/tex.ts";
import type { Span, Text } from "../reply/text.ts";
import type { Markup } from "./markup.ts";
import { piecesOf } from "./subscripts.ts";

const PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amssymb,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\begin{document}`;

function span({ text, style }: Span): string {
  const tex = texText(text).replace(/\n+/g, "\\leavevmode\\newline\n");
  return style ? `\\text${style === "code" ? "tt" : "bf"}{${tex}}` : tex;
}

function paragraph(text: Text): string {
  return text.map(span).join("");
}

function cellOf(cell: Cell): string {
  const tex = piecesOf(cell)
    .map(({ text, subscript }) => (subscript ? `\\textsubscript{${texText(text)}}` : texText(text)))
    .join("")
    .replaceAll("\n", " ");
  return cell.heading && tex ? `\\textbf{${tex}}` : tex;
}

export const LATEX: Markup = {
  heading: (text) => `\\subsection*{${paragraph(text)}}`,
  paragraph,
  // Not verbatim, which cannot print ε and which a user's text could end.
  listing: (text) =>
    text
      .trimEnd()
      .split("\n")
      .map((line) => `\\mbox{}\\texttt{${texText(line).replaceAll(" ", "\\ ")}}`)
      .join("\\\\\n"),
  grid: (grid) =>
    [
      `\\begin{longtable}[l]{|${"c|".repeat(grid[0].length)}} \\hline`,
      ...grid.map((row) => `${row.map(cellOf).join(" & ")} \\\\ \\hline`),
      "\\end{longtable}",
    ].join("\n"),
  document: (parts) => `${[PREAMBLE, ...parts, "\\end{document}"].join("\n\n")}\n`,
};
