import type { DiagramEdge, Emphasis } from "../../reply/pictures.ts";
import { type Point, towards } from "../geometry.ts";
import { type Label, type Style, typeset } from "../label.ts";
import { lookOf, type Pen } from "../palette.ts";
import type { Shape } from "../scene.ts";

/** All the edges from one node to another, drawn as one. */
export interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly label: Label;
  readonly emphasis?: Emphasis;
}

const LABEL_SIZE = 19;
/** Labels wrap at their spaces to the first width, and within a word only past the second. */
const LABEL_WIDTHS = [125, 230];
const STRONGEST_FIRST = ["wrong", "run", undefined, "faded"] as const;

export function mergeParallel(edges: readonly DiagramEdge[], separator = ", "): Arrow[] {
  const bundles = new Map<string, Map<string, DiagramEdge>>();
  for (const edge of edges) {
    const key = `${edge.from} ${edge.to}`;
    const bundle = bundles.get(key) ?? new Map<string, DiagramEdge>();
    if (!bundle.get(edge.label)?.emphasis) bundle.set(edge.label, edge);
    bundles.set(key, bundle);
  }
  return [...bundles.values()].map((bundle) => arrowOf([...bundle.values()], separator));
}

function arrowOf(bundle: readonly DiagramEdge[], separator: string): Arrow {
  const styleOf = (emphasis: Emphasis | undefined): Style => {
    const { ink, bold } = lookOf(emphasis);
    return { size: LABEL_SIZE, colour: ink, bold };
  };
  const labelled = withRanges(bundle.filter(({ label }) => label !== ""));
  const pieces = labelled.map(({ label, emphasis }, index) => ({
    text: index + 1 < labelled.length ? label + separator : label,
    style: styleOf(emphasis),
  }));
  const wordWidths = pieces.flatMap(({ text, style }) =>
    text.split(" ").map((word) => typeset(word, style).width),
  );
  return {
    from: bundle[0].from,
    to: bundle[0].to,
    label: typeset(
      pieces,
      styleOf(undefined),
      Math.min(Math.max(LABEL_WIDTHS[0], ...wordWidths), LABEL_WIDTHS[1]),
    ),
    emphasis: STRONGEST_FIRST.find((emphasis) => bundle.some((edge) => edge.emphasis === emphasis)),
  };
}

/** Five or more letters or digits in a row become a range: 0…9. */
function withRanges(edges: readonly DiagramEdge[]): DiagramEdge[] {
  const follows = (edge: DiagramEdge, previous: DiagramEdge): boolean =>
    /^[a-z\d]{2}$/i.test(previous.label + edge.label) &&
    edge.label.charCodeAt(0) === previous.label.charCodeAt(0) + 1 &&
    edge.emphasis === previous.emphasis;
  const rows: DiagramEdge[][] = [];
  for (const [index, edge] of edges.entries()) {
    if (index > 0 && follows(edge, edges[index - 1])) rows[rows.length - 1].push(edge);
    else rows.push([edge]);
  }
  return rows.flatMap((row) =>
    row.length < 5 ? row : { ...row[0], label: `${row[0].label}…${row[row.length - 1].label}` },
  );
}

/** The head takes the place of the curve's last stretch. */
export function arrowShapes(curve: readonly Point[], pen: Pen): Shape[] {
  const [control, tip] = curve.slice(-2);
  const length = 9 + pen.width;
  const base = towards(tip, control, length);
  const [dx, dy] = [0.42 * (tip.y - base.y), 0.42 * (base.x - tip.x)];
  const notch = towards(tip, base, 0.8 * length);
  const head = [tip, { x: base.x + dx, y: base.y + dy }, notch, { x: base.x - dx, y: base.y - dy }];
  return [
    { kind: "curve", points: [...curve.slice(0, -2), towards(control, tip, -4), notch], pen },
    { kind: "polygon", points: head, fill: pen.colour },
  ];
}
