import { around } from "../geometry.ts";
import { strokeOverStroke, sum } from "./clutter.ts";
import { blankLabel, layOut, sized } from "./graphviz.ts";
import { labelled } from "./labelling.ts";
import { type Graph, type Sketch, strokeOf } from "./sketch.ts";

/** Winding splines are harder to follow than arcs, even when they cross nothing. */
const PRICE_OF_SPLINE = 9;

/** The whole layout by `dot`, downwards, which keeps room for every arrow and label however dense the graph is. */
export function layered({ nodes, links }: Graph): Sketch {
  const { centres, edges } = layOut(
    [
      "nodesep=0.26 ranksep=0.3 nslimit=4 mclimit=0.6",
      ...nodes.map(
        (node, index) => `${index} [${sized(node)} shape=${node.width === node.height ? "ellipse" : "box"}]`,
      ),
      ...links.map(({ from, to, label }, id) => {
        if (from === undefined)
          return `${nodes.length + id} [width=0.02 height=0.02]; ${nodes.length + id} -> ${to} [id=${id} weight=20]`;
        return `${from} -> ${to} [id=${id} ${blankLabel({ width: label.width + 16, height: label.height + 6 })}]`;
      }),
    ],
    "dot",
  );
  const strokes = edges.map(({ curve }) => strokeOf(curve));
  const clutterOf = (index: number): number =>
    PRICE_OF_SPLINE +
    sum(strokes, (other, at) => (at === index ? 0 : strokeOverStroke(strokes[index], other)));
  return labelled(
    {
      nodes: nodes.map((node, index) => ({ ...around(centres[index], node), radius: node.radius })),
      strokes,
      clutter: sum(strokes, (_, index) => clutterOf(index)),
    },
    links,
    edges.map(({ label }, index) => label && around(label, links[index].label)),
  );
}
