import type { Passage, Token } from "../passage.ts";
import { trimmed } from "../passage.ts";

export const ID = String.raw`[\p{L}\p{N}_][\p{L}\p{N}_.']*(?:-[\p{L}\p{N}]+(?![\p{L}\p{N}]*-*>))*`;
/** An end of an arrow: `[*]`, a history, a name in quotes, or an id with its class. */
export const END = String.raw`\[\*\]|(?:${ID})?\[H\*?\]|"[^"\n]+"|${ID}(?::::\w+)?`;
export const ARROW = String.raw`-+(?:\[[^\]\n]{0,40}\]|up|down|left|right|le|ri|do|[udlr]){0,2}-*>|<-+`;

const BEGINNING = String.raw`(?:(?:${END}) *(?:${ARROW})|state |\}|(?:--|\|\|)\s|${ID} *: *(?:entry|exit|do) */|class(?:Def)? |direction |@enduml)`;
const AFTER_SEMICOLON = new RegExp(`; *(?=${BEGINNING}|$)`, "gmu");
const AFTER_SPACE = new RegExp(
  `(?<![>:\\s]|\\bstate|\\bas) +(?=${BEGINNING})|(?<=\\{) *|(?<=(?:^| )(?:\\}|--|\\|\\|)) `,
  "gu",
);

/** Comments, notes and styling, which say nothing about behaviour. A block that is never closed runs to the end. */
const ASIDES = [
  /^\s*---\n.*?\n---/gs,
  /(?<!\S)\/'.*?(?:'\/|$)/gs,
  /^[ \t]*(?:note\b[^:"\n]*|legend\b.*)\n[\s\S]*?(?:\bend ?(?:note|legend)|$(?![\s\S]))/gim,
  /^[ \t]*(?:skinparam|accDescr)\b[^{\n]*\{[^}]*\}?/gm,
  /<style>.*?(?:<\/style>|$)/gs,
  /%%.*|^[ \t]*['!].*/gm,
];
const SETTING =
  /^(?:stateDiagram\S*|@(?:start|end)uml\b.*|(?:direction|title|hide|scale|skinparam|classDef|style|note|caption|click) (?! *(?:-+>|:)).*|acc(?:Title|Descr) *:.*|(?:left to right|top to bottom) direction)$/i;

/** The statements of a diagram. They end at a line's end or a semicolon, or run on in a pasted single line. */
export function statementsOf(whole: Passage): { passage: Passage; statements: Token[] } {
  const plain = whole
    .replace(/[^\S\n]+/g, " ")
    .replace(/[–—]+>|→|⟶/g, "-->")
    .replace(/ ?\n ?\{(?= ?\n)/g, " {")
    .replace(/[“”„]/g, '"')
    .replace(/\p{Cf}/gu, "");
  const bare = ASIDES.reduce((passage, aside) => passage.replace(aside, ""), plain).trim();
  const isOneLine = !bare.text.includes("\n");
  const parted = bare
    .replace(/#\w+;|;/g, ([sign]) => sign.replace(/^(#\w+);$/, "$1\0"))
    .replace(AFTER_SEMICOLON, "\n");
  const passage = (isOneLine ? parted.replace(AFTER_SPACE, "\n") : parted).replace(/\0/g, ";");
  return {
    passage,
    statements: passage
      .lines()
      .map(trimmed)
      .filter(({ text }) => !SETTING.test(text)),
  };
}
