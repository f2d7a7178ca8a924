import { Graphviz } from "@hpcc-js/wasm-graphviz";
import { enclosing, type Point, type Rectangle, type Size, towards } from "../geometry.ts";

/** What a run of Graphviz gives, with y turned to grow downwards. */
export interface Layout {
  /** By the name of the node, which is a number. */
  readonly centres: readonly Point[];
  /** By the number after `cluster`. */
  readonly clusters: readonly Rectangle[];
  /** By the `id` of the edge, which is a number. */
  readonly edges: readonly { readonly curve: readonly Point[]; readonly label?: Point }[];
}

interface Output {
  readonly objects?: readonly { readonly name: string; readonly pos?: string; readonly bb?: string }[];
  readonly edges?: readonly { readonly id?: string; readonly pos?: string; readonly lp?: string }[];
}

/** A format of Graphviz that the package's types leave out. */
const JSON_WITHOUT_DRAWING = "json0" as "json";
const graphviz = await Graphviz.load();

export function layOut(statements: readonly string[], engine: "dot" | "neato"): Layout {
  const dot = `digraph { node [fixedsize=true label=""]\n${statements.join("\n")} }`;
  const output: Output = JSON.parse(graphviz.layout(dot, JSON_WITHOUT_DRAWING, engine));
  const centres: Point[] = [];
  const clusters: Rectangle[] = [];
  for (const { name, pos, bb } of output.objects ?? []) {
    if (pos) centres[Number(name)] = pointOf(pos);
    else if (bb)
      clusters[Number(name.replace("cluster", ""))] = enclosing(bb.match(/[^,]+,[^,]+/g)?.map(pointOf) ?? []);
  }
  const edges: Layout["edges"][number][] = [];
  for (const { id, pos, lp } of output.edges ?? []) {
    if (id && pos) edges[Number(id)] = { curve: curveOf(pos), label: lp ? pointOf(lp) : undefined };
  }
  return { centres, edges, clusters };
}

function pointOf(pair: string): Point {
  const [x, y] = pair.split(",").map(Number);
  return { x, y: -y };
}

/** A spline is `e,tip` or, when it points backwards, `s,tip`, and then its control points. */
function curveOf(spline: string): Point[] {
  const [tip, ...curve] = spline.slice(2).split(" ").map(pointOf);
  if (spline.startsWith("s")) curve.reverse();
  const base = curve[curve.length - 1];
  return [...curve.slice(0, -2), towards(base, curve[curve.length - 2], 6), tip];
}

export function sized({ width, height }: Size): string {
  return `width=${(width / 72).toFixed(3)} height=${(height / 72).toFixed(3)}`;
}

/** An empty label that takes up a given room. */
export function blankLabel({ width, height }: Size): string {
  const size = `width="${Math.ceil(width)}" height="${Math.ceil(height)}"`;
  return `label=<<table border="0" cellpadding="0" cellspacing="0"><tr><td ${size}></td></tr></table>>`;
}
