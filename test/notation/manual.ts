import { readFileSync } from "node:fs";

export const MANUAL = readFileSync("docs/notation.md", "utf8");

/** The manual's code blocks. What follows the language of a fence says what the example must do. */
export const EXAMPLES = [...MANUAL.matchAll(/^```\w+ ?(.*)\n([^`]*)\n```$/gm)].map(([, claim, text]) => ({
  claim,
  text,
}));

/** The pairs of code in the manual's table whose header begins with this word. */
export function pairsUnder(heading) {
  const [table] = new RegExp(`^\\| ${heading} +\\|.*(?:\\n\\|.*)+`, "m").exec(MANUAL);
  return [...table.matchAll(/^\| `(.*?)` +\| `(.*?)`/gm)].map((row) =>
    row.slice(1).map((cell) => cell.replaceAll("\\|", "|")),
  );
}
