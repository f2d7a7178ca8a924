import type { Diagram } from "../../reply/pictures.ts";
import { centreOf } from "../geometry.ts";
import { lookOf } from "../palette.ts";
import type { Shape } from "../scene.ts";
import { arrange } from "./arrange.ts";
import { type Arrow, arrowShapes, mergeParallel } from "./arrows.ts";
import type { Link, Sketch } from "./sketch.ts";
import { type Figure, stateFigure } from "./state.ts";
import { sketchTree } from "./tree.ts";

/** The links of the start arrows follow those of `arrows`. */
export interface Drawing extends Sketch {
  readonly figures: readonly Figure[];
  readonly arrows: readonly Arrow[];
  readonly links: readonly Link[];
}

/** The share of a line's height that small letters and digits ink. */
const INKED = 0.78;

export function drawingOf({ nodes, edges, shape }: Diagram): Drawing {
  const figures = nodes.map((node) => stateFigure(node, shape === "tree" ? 38 : 44));
  const arrows = mergeParallel(edges);
  const links: Link[] = arrows.map(({ from, to, label: { width, height } }) => ({
    from,
    to,
    label: { width, height: Math.max(0, height - 23 * (1 - INKED)) },
  }));
  if (shape === "tree" || nodes.length === 0)
    return { figures, arrows, links, ...sketchTree({ nodes: figures, links }) };
  for (const [to, { start }] of nodes.entries())
    if (start) links.push({ to, label: { width: 0, height: 0 } });
  return { figures, arrows, links, ...arrange({ nodes: figures, links }) };
}

export function diagramShapes(diagram: Diagram): Shape[] {
  const { figures, arrows, nodes, strokes, labels } = drawingOf(diagram);
  return [
    ...strokes.flatMap(({ curve }, index) => arrowShapes(curve, lookOf(arrows[index]?.emphasis).pen)),
    ...figures.flatMap((figure, index) => figure.at(nodes[index])),
    ...arrows.flatMap(({ label }, index) => label.at(centreOf(labels[index]))),
  ];
}
