import { cornersOf, enclosing, gapBetween, type Rectangle } from "../geometry.ts";
import { READABLE_WIDTH } from "../scene.ts";
import { COLLISION } from "./clutter.ts";
import { layered } from "./layered.ts";
import { bySprings, inRanks, spread, transposed } from "./placement.ts";
import { route } from "./routing.ts";
import type { Graph, Sketch } from "./sketch.ts";

/** Past this many arrows, arcs find no way between the nodes. */
const MOST_ARCS = 50;
/** Up to this width, labels are drawn at nearly their full size on a phone. */
const EASY_WIDTH = 420;
const GOOD_ENOUGH = 20;

/** The most readable of several layouts. The cheap ones come first, and a good one ends the search. */
export function arrange(graph: Graph): Sketch {
  let best: Sketch | undefined;
  let least = Infinity;
  const consider = (sketch: Sketch): void => {
    const price =
      sketch.clutter +
      priceOfSize([...sketch.nodes, ...sketch.labels, ...sketch.strokes.map(({ bounds }) => bounds)]);
    if (price < least) [best, least] = [sketch, price];
  };
  for (const place of graph.links.length <= MOST_ARCS ? [inRanks, bySprings] : []) {
    const placement = place(graph);
    const turns = [placement, transposed(placement)].map((turn) => spread(turn, graph));
    for (const nodes of turns.sort((a, b) => priceOfSize(a) - priceOfSize(b))) {
      if (priceOfSize(nodes) < least && !overlap(nodes)) consider(route(nodes, graph.links));
    }
    if (least < GOOD_ENOUGH) break;
  }
  if (best && least < COLLISION) return best;
  const downwards = layered(graph, "TB");
  consider(downwards);
  if (enclosing(downwards.nodes.flatMap(cornersOf)).width > READABLE_WIDTH) consider(layered(graph, "LR"));
  return best ?? downwards;
}

/** Width shrinks the labels; height only makes the reader scroll. */
function priceOfSize(parts: readonly Rectangle[]): number {
  const { width, height } = enclosing(parts.flatMap(cornersOf));
  return 0.4 * Math.max(0, width - EASY_WIDTH) + 2 * Math.max(0, width - READABLE_WIDTH) + 0.08 * height;
}

function overlap(nodes: readonly Rectangle[]): boolean {
  return nodes.some((a, index) => nodes.slice(index + 1).some((b) => gapBetween(a, b) < 8));
}
