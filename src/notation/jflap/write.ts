import { freshName } from "../../core/automata/complete.ts";
import type { Arrangement } from "../../reply/pictures.ts";
import { xmlText } from "../../reply/xml.ts";
import type { Outline } from "../outline.ts";

const SCALE = 1.3;
const MARGIN = 120;

/** JFLAP knows one start state, so several get a new one before them. */
export function withOneStart(outline: Outline): Outline {
  const { states, moves } = outline;
  const starts = [...states.keys()].filter((state) => states[state].start);
  if (starts.length === 1) return outline;
  const name = freshName({ size: states.length, nameOf: (state) => states[state].name }, "s");
  return {
    ...outline,
    states: [...states.map((state) => ({ ...state, start: false })), { name, start: true, accepting: false }],
    moves: [...moves, ...starts.map((to) => ({ from: states.length, symbol: "", to }))],
  };
}

export function writeJflap({ kind, states, moves }: Outline, arrangement: Arrangement): string {
  const left = arrangement.centres.reduce((least, { x }) => Math.min(least, x), Infinity);
  const top = arrangement.centres.reduce((least, { y }) => Math.min(least, y), Infinity);
  const centres = arrangement.centres.map(({ x, y }) => ({
    x: Math.round(MARGIN + SCALE * (x - left)),
    y: Math.round(MARGIN + SCALE * (y - top)),
  }));
  const bends = new Map(arrangement.arrows.map(({ from, to, angle }) => [`${from} ${to}`, angle]));
  const controlOf = (from: number, to: number): string[] => {
    const bulge = 0.65 * Math.sin(((bends.get(`${from} ${to}`) ?? 0) * Math.PI) / 180);
    if (from === to || bulge === 0) return [];
    const [p, q] = [centres[from], centres[to]];
    return [
      element("controlx", Math.round((p.x + q.x) / 2 + bulge * (q.y - p.y))),
      element("controly", Math.round((p.y + q.y) / 2 - bulge * (q.x - p.x))),
    ];
  };
  const stateLines = states.flatMap(({ name, start, accepting, output }, id) =>
    nested(`state id="${id}" name="${xmlText(name)}"`, [
      element("x", `${centres[id].x}.0`),
      element("y", `${centres[id].y}.0`),
      ...(start ? ["<initial/>"] : []),
      ...(accepting ? ["<final/>"] : []),
      ...(output === undefined ? [] : [element("output", output)]),
    ]),
  );
  const moveLines = moves.flatMap(({ from, to, symbol, output }) =>
    nested("transition", [
      element("from", from),
      element("to", to),
      ...controlOf(from, to),
      /^[A-Za-z\d]?$/.test(symbol)
        ? element("read", symbol)
        : `<read symbol="whole">${xmlText(symbol)}</read>`,
      ...(kind === "automaton" ? [] : [element("transout", output ?? states[to].output ?? "")]),
    ]),
  );
  const type = element("type", kind === "automaton" ? "fa" : kind);
  const structure = nested("structure", [type, ...nested("automaton", [...stateLines, ...moveLines])]);
  return `<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n${structure.join("\n")}\n`;
}

function element(name: string, content: string | number): string {
  return content === "" ? `<${name}/>` : `<${name}>${xmlText(String(content))}</${name}>`;
}

function nested(tag: string, lines: readonly string[]): string[] {
  return [`<${tag}>`, ...lines.map((line) => `\t${line}`), `</${tag.split(" ")[0]}>`];
}
