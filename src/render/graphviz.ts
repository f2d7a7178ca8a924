import { Graphviz } from "@hpcc-js/wasm-graphviz";
import type { Point, Rectangle, Size } from "./scene.ts";

/** A graph of sizes and numbers alone, so that no text of a user's is ever part of DOT. */
export interface Plan {
  readonly direction: "LR" | "TB";
  readonly ordered?: boolean;
  readonly nodes: readonly (Size & { readonly round: boolean })[];
  readonly edges: readonly PlannedEdge[];
}

export interface PlannedEdge {
  readonly from: number;
  readonly to: number;
  readonly label?: Size;
  /** Puts the target in an earlier rank than the source. */
  readonly backward?: boolean;
}

export interface Route {
  /** Ends where the arrowhead begins. */
  readonly curve: readonly Point[];
  readonly tip: Point;
  readonly label?: Point;
}

export interface Layout {
  readonly nodes: readonly Rectangle[];
  readonly routes: readonly Route[];
}

interface GraphvizOutput {
  readonly objects?: readonly { readonly name: string; readonly pos: string }[];
  readonly edges?: readonly { readonly id: string; readonly pos: string; readonly lp?: string }[];
}

/** A format of Graphviz that the package's types leave out. */
const JSON_WITHOUT_DRAWING = "json0" as "json";
const POINTS_PER_INCH = 72;
const graphviz = await Graphviz.load();

export function layOut(plan: Plan): Layout {
  const output: GraphvizOutput = JSON.parse(graphviz.layout(dotOf(plan), JSON_WITHOUT_DRAWING, "dot"));
  const nodes: Rectangle[] = [];
  for (const { name, pos } of output.objects ?? []) {
    const { width, height } = plan.nodes[Number(name)];
    const { x, y } = pointOf(pos);
    nodes[Number(name)] = { x: x - width / 2, y: y - height / 2, width, height };
  }
  const routes: Route[] = [];
  for (const { id, pos, lp } of output.edges ?? []) {
    const [tip, ...curve] = pos.slice(2).split(" ").map(pointOf);
    if (pos.startsWith("s")) curve.reverse();
    routes[Number(id)] = { curve, tip, label: lp === undefined ? undefined : pointOf(lp) };
  }
  return { nodes, routes };
}

function pointOf(pair: string): Point {
  const [x, y] = pair.split(",").map(Number);
  return { x, y: -y };
}

function dotOf({ direction, ordered, nodes, edges }: Plan): string {
  const inches = (points: number): string => (points / POINTS_PER_INCH).toFixed(3);
  return [
    `digraph { rankdir=${direction}; nodesep=0.28; ranksep=0.3; ${ordered ? "ordering=out;" : ""}`,
    'node [fixedsize=true label=""]',
    ...nodes.map(
      ({ width, height, round }, node) =>
        `${node} [width=${inches(width)} height=${inches(height)} shape=${round ? "ellipse" : "box"}]`,
    ),
    ...edges.map(({ from, to, label, backward }, edge) => {
      const attributes = `id=${edge} ${label ? `label=${blank(label)}` : ""}`;
      return backward ? `${to} -> ${from} [dir=back ${attributes}]` : `${from} -> ${to} [${attributes}]`;
    }),
    "}",
  ].join("\n");
}

/** An empty label that takes up a given room. */
function blank({ width, height }: Size): string {
  const size = `width="${Math.ceil(width)}" height="${Math.ceil(height)}"`;
  return `<<table border="0" cellpadding="0" cellspacing="0"><tr><td ${size}></td></tr></table>>`;
}
