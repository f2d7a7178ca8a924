import { cornersOf, enclosing, gapBetween, type Rectangle } from "../geometry.ts";
import { READABLE_WIDTH } from "../scene.ts";
import { layered } from "./layered.ts";
import { bySprings, inRanks, spreads, transposed } from "./placement.ts";
import { route } from "./routing.ts";
import type { Graph, Sketch } from "./sketch.ts";

/** Up to this width, labels are drawn at nearly their full size on a phone. */
const EASY_WIDTH = 420;
/** Prices below which no other placement is tried, no more room is, and no splines are. */
const GOOD_ENOUGH = 20;
const UNCROWDED = 15;
const TOLERABLE = 200;
/** Routing takes time quadratic in the arrows, so past this many only the likeliest layouts are tried. */
const MANY_ARROWS = 40;

/** The most readable of several layouts. The cheap ones come first, and a good one ends the search. */
export function arrange(graph: Graph): Sketch {
  const isDense = graph.links.length > MANY_ARROWS;
  let best: Sketch | undefined;
  let least = Infinity;
  const consider = (sketch: Sketch): Sketch => {
    const parts = [...sketch.nodes, ...sketch.labels, ...sketch.strokes.map(({ bounds }) => bounds)];
    const price = sketch.clutter + priceOfSize(parts);
    if (price < least) [best, least] = [sketch, price];
    return sketch;
  };
  for (const place of [inRanks, bySprings]) {
    const placement = place(graph);
    const turns = [placement, transposed(placement)]
      .map((turn) => spreads(turn, graph))
      .sort(([a], [b]) => priceOfSize(a) - priceOfSize(b));
    for (const spread of isDense ? turns.slice(0, 1) : turns) {
      for (const nodes of spread.filter((nodes) => !overlap(nodes)).slice(0, isDense ? 1 : undefined)) {
        if (priceOfSize(nodes) >= least) continue;
        const { clutter } = consider(route(nodes, graph.links));
        if (clutter < UNCROWDED && least < TOLERABLE) break;
      }
    }
    if (least < GOOD_ENOUGH) break;
  }
  if (least >= TOLERABLE) consider(layered(graph));
  return best as Sketch;
}

/** Width shrinks the labels; height only makes the reader scroll. */
function priceOfSize(parts: readonly Rectangle[]): number {
  const { width, height } = enclosing(parts.flatMap(cornersOf));
  return 0.4 * Math.max(0, width - EASY_WIDTH) + 3 * Math.max(0, width - READABLE_WIDTH) + 0.08 * height;
}

function overlap(nodes: readonly Rectangle[]): boolean {
  return nodes.some((a, index) => nodes.slice(index + 1).some((b) => gapBetween(a, b) < 8));
}
