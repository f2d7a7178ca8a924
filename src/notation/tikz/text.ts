import { MATH_COMMANDS, TEXT_COMMANDS } from "../../reply/tex.ts";
import { normalizeText } from "../normalize.ts";

const SIGNS = new Map(
  [...MATH_COMMANDS, ...TEXT_COMMANDS].reverse().map(([sign, command]) => [command, sign]),
);
const UMLAUTS = /\\"\{?([aouAOU])\}?/g;

/** What the TeX of a node or a label prints, normalized. */
export function textIn(tex: string): string {
  const lines = tex
    .replace(/\\nodepart ?\{\w+\}/g, "/")
    .replace(/\\\\(?:\[[^\]]{0,20}\])?|\\newline\b/g, "\n")
    .replace(/\\(?:tiny|scriptsize|footnotesize|small|normalsize|[lL]arge|tt|bf|it|rm|sf)\b/g, "")
    .replace(/\\(?:shortstack|substack|makecell|ensuremath)(?:\[\w\])?(?=\{)/g, "\\mbox")
    .replace(/\\(?:[lc]?dots)\b/g, "…")
    .replace(/(?<!\\)~/g, " ")
    .replace(/\\\$|\$/g, (dollar) => (dollar === "$" ? "" : "'$'"))
    .replace(/(?<!\\)\{([,*"[\]])\}/g, "$1")
    .replace(UMLAUTS, (_, vowel) => `${vowel}\u0308`)
    .replace(/\\([%&])|\\([A-Za-z]+)(?:\{\})?/g, (command, sign, name) => sign ?? SIGNS.get(name) ?? command);
  return normalizeText(lines).trim();
}
