import type { ArrangedArrow, Arrangement } from "../../reply/pictures.ts";
import { texText } from "../../reply/tex.ts";
import { arrowsOf, idsOf, type Outline, type Spelling, stateLabel } from "../outline.ts";
import { textIn } from "./text.ts";

const PIXELS_PER_CM = 42;
const SIDES = ["right", "above", "left", "below"];

/** A whole document, whose `tikzpicture` needs only the `automata` library. */
export function writeTikz(outline: Outline, spell: Spelling, { centres, arrows }: Arrangement): string {
  const ids = idsOf(outline);
  const arranged = new Map(arrows.map((arrow) => [`${arrow.from} ${arrow.to}`, arrow]));
  const safely = (symbol: string): string => printable(spell(symbol));
  const cm = (pixels: number): string => String(Math.round((10 * pixels) / PIXELS_PER_CM) / 10);
  const nodes = outline.states.map((state, index) => {
    const side = sideOf(arranged.get(`undefined ${index}`)?.angle ?? 180);
    const options = [
      "state",
      ...(state.start ? [side === "left" ? "initial" : `initial ${side}`] : []),
      ...(state.accepting ? ["accepting"] : []),
    ];
    const at = `${cm(centres[index].x - centres[0].x)},${cm(centres[0].y - centres[index].y)}`;
    return `  \\node[${options.join(", ")}] (${ids[index]}) at (${at}) {${texOf(stateLabel(state, safely))}};`;
  });
  const edges = arrowsOf(outline, safely).map(({ from, to, label }) => {
    const arrow = arranged.get(`${from} ${to}`) ?? {
      from,
      to,
      angle: from === to ? 90 : 15,
      labelOnRight: false,
    };
    const node = `node${arrow.labelOnRight ? "[swap]" : ""} {${texOf(label)}}`;
    return `  \\path (${ids[from]}) edge${shapeOf(arrow)} ${node} (${ids[to]});`;
  });
  return [
    "\\documentclass{article}",
    "\\usepackage{amssymb,tikz}",
    "\\usetikzlibrary{automata}",
    "\\pagestyle{empty}",
    "\\begin{document}",
    `\\begin{tikzpicture}[->, >=stealth, shorten >=1pt, auto, semithick, initial text={}${fitting(centres)}]`,
    ...nodes,
    ...edges,
    "\\end{tikzpicture}",
    "\\end{document}\n",
  ].join("\n");
}

/** Shrinks a picture that would not fit on the page. */
function fitting(centres: Arrangement["centres"]): string {
  const extent = (axis: "x" | "y"): number => {
    const values = centres.map((centre) => centre[axis] / PIXELS_PER_CM);
    return Math.max(...values) - Math.min(...values) + 2;
  };
  const scale = Math.min(14 / extent("x"), 19 / extent("y"));
  return scale < 1 ? `, scale=${scale.toFixed(2)}, transform shape` : "";
}

function sideOf(angle: number): string {
  return SIDES[Math.round(angle / 90) % 4];
}

function shapeOf({ from, to, angle }: ArrangedArrow): string {
  if (from !== to) return angle === 0 ? "" : `[bend ${angle > 0 ? "left" : "right"}=${Math.abs(angle)}]`;
  return angle % 90 === 0
    ? `[loop ${sideOf(angle)}]`
    : `[loop, out=${angle + 15}, in=${angle - 15}, looseness=8]`;
}

/** A symbol that TeX cannot print so that it reads back is spelled in ASCII. */
function printable(spelled: string): string {
  if (textIn(texText(spelled)) === spelled) return spelled;
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `'${spelled.replace(/^'|'$/g, "").replace(/[^A-Za-z\d\\]/g, escaped)}'`;
}

/** Short names and symbols are mathematics, with their indices lowered, and words are text. */
function texOf(label: string): string {
  const isMath = label.split(/[{}(),/ ]/).every((word) => /^[A-Za-zελ∅⊥]?\d*$/.test(word));
  if (!isMath) return texText(label);
  const math = texText(label)
    .replace(/\\ensuremath\{(\\\w+)\}/g, "$1 ")
    .replace(/ (?=[,/]|$)/g, "");
  return `$${math.replace(/(?<=[A-Za-z])\d+/g, "_{$&}")}$`;
}
