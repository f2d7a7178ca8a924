import { FORMAT_NAMES } from "../../../assets/messages/notation.ts";
import type { Context, Format, Input } from "../format.ts";
import type { Passage } from "../passage.ts";
import { tableFormat } from "./read.ts";

const ENVIRONMENT = "(?:tabular[x*]?|array|longtable|tblr|[pbv]?matrix)";
const BEGIN = new RegExp(String.raw`\\begin\{${ENVIRONMENT}\}`);
const ARGUMENT = String.raw`\{(?:[^{}]|\{[^{}]*\})*\}`;
const BODY = new RegExp(
  String.raw`${BEGIN.source}(?:\[\w\])?(?:\{[\d.]*\\\w+\})?(?:\s*${ARGUMENT})?|\\end\{${ENVIRONMENT}\}`,
  "g",
);
const SCAFFOLDING = new RegExp(
  String.raw`\\(?:hline|(?:top|mid|bottom)rule|centering|noindent|small|large)\b|\\(?:begin|end|documentclass|usepackage|caption|label|cline|cmidrule|[vh]space|renewcommand)\b(?:\[[^\]\n]*\]|\(\w+\)|${ARGUMENT}){0,3}`,
  "g",
);

export const tabularFormat: Format = {
  name: FORMAT_NAMES.tabular,
  prefixes: ["latex", "tabular"],
  detect: ({ text }) => BEGIN.test(text) || /&[^\n]{0,200}\\\\/.test(text),
  read: readTabular,
};

/** Rewrites the rows as lines and the `&` as tabs, and leaves the rest to the reader of tables. */
function readTabular(passage: Passage, context: Context): Input | Promise<Input> {
  const bare = passage.replace(/\\%|%.*/g, ([text]) => (text === "\\%" ? "%" : ""));
  const [begin, end] = [...bare.text.matchAll(BODY)].map(({ index }) => index);
  const isInBody = (at: number): boolean => begin === undefined || (at > begin && at < (end ?? Infinity));
  const table = bare
    .replace(/[\n\t]/g, ({ index }) => (isInBody(index) ? " " : "\n"))
    .replace(BODY, "\n")
    .replace(SCAFFOLDING, "")
    .replace(new RegExp(String.raw`\\multi(?:column|row)\{\d+\}${ARGUMENT}(${ARGUMENT})`, "g"), ([, cell]) =>
      cell.slice(1, -1),
    )
    .replace(/\\(?:diagbox|backslashbox)(?:\[[^\]\n]*\])?\{[^{}]*\}\{[^{}]*\}/g, "δ")
    .replace(/(?:\{\})?\^\{?\*\}?|\{\*\}/g, "*")
    .replace(
      /\\\\(?:\[[^\]\n]*\])?|\\&|[&~]/g,
      ([sign]) => ({ "&": "\t", "~": " ", "\\&": "&" })[sign] ?? "\n",
    );
  return tableFormat.read(table, context);
}
