import { angleOf, around, distanceOf, enclosing, moved, type Point, type Rectangle } from "../geometry.ts";
import { sum } from "./clutter.ts";
import { layOut } from "./graphviz.ts";
import type { Graph, Rounded } from "./sketch.ts";

/** The centres of the nodes, with neighbours about one unit apart. */
type Placement = readonly Point[];

const ORIGIN = { x: 0, y: 0 };
const POINTS_PER_UNIT = 72;
/** Coordinates that differ by less are made equal. */
const SNAP = 0.2;
const LEAST_GAP = 50;

/** From left to right in the order in which the states are reached. */
export function inRanks(graph: Graph): Placement {
  const starts = graph.links.filter(({ from }) => from === undefined).map(({ to }) => to);
  const order = [...new Set([...starts, ...graph.nodes.keys()])];
  const { centres } = layOut(
    [
      "rankdir=LR splines=none nodesep=0.5 ranksep=0.5 node [width=0.5 height=0.5]",
      ...order.map(String),
      ...pairsOf(graph).map(([from, to]) => (starts.includes(to) ? `${to} -> ${from}` : `${from} -> ${to}`)),
    ],
    "dot",
  );
  return aligned(centres.map(({ x, y }) => ({ x: x / POINTS_PER_UNIT, y: y / POINTS_PER_UNIT })));
}

/** As if the arrows were springs, which finds squares and rings. It is turned to have most arrows level. */
export function bySprings(graph: Graph): Placement {
  const pairs = pairsOf(graph);
  const { centres } = layOut(
    ["splines=none", ...[...graph.nodes.keys()].map(String), ...pairs.map((pair) => pair.join(" -> "))],
    "neato",
  );
  const angles = pairs.map(([from, to]) => angleOf(centres[from], centres[to]));
  const levelness = (turn: number): number =>
    sum(angles, (angle) => Math.cos(((angle - turn) * Math.PI) / 90) ** 16);
  const [turn = 0] = angles.toSorted((a, b) => levelness(b) - levelness(a));
  const gaps = centres.flatMap((a, index) => centres.slice(index + 1).map((b) => distanceOf(a, b)));
  const unit = Math.max(Math.min(POINTS_PER_UNIT, 1.1 * Math.min(...gaps)), POINTS_PER_UNIT / 2);
  const turned = centres.map((centre) =>
    moved(ORIGIN, angleOf(ORIGIN, centre) - turn, distanceOf(ORIGIN, centre) / unit),
  );
  const start = turned[graph.links.find(({ from }) => from === undefined)?.to ?? 0];
  const { x, y, width, height } = enclosing(turned);
  const [flipX, flipY] = [start.x > x + width / 2 ? -1 : 1, start.y > y + height / 2 ? -1 : 1];
  return aligned(turned.map((point) => ({ x: flipX * point.x, y: flipY * point.y })));
}

export function transposed(placement: Placement): Placement {
  return placement.map(({ x, y }) => ({ x: y, y: x }));
}

/**
 * The placement at a few scales. The first has just room for the biggest node and the biggest label,
 * the second has more, and where labels are long a third gives up width for height.
 */
export function spreads(placement: Placement, { nodes, links }: Graph): Rounded<Rectangle>[][] {
  const labels = links.filter(({ from, to }) => from !== to).map(({ label }) => label);
  const gap = (side: "width" | "height"): number =>
    Math.max(LEAST_GAP, ...labels.map((label) => label[side] + 26));
  const [across, down] = [gap("width"), gap("height")];
  const gaps = [
    { width: across, height: down },
    { width: across + 28, height: down + 28 },
    ...(across > 1.6 * LEAST_GAP ? [{ width: 0.6 * across, height: down + 0.6 * across }] : []),
  ];
  const widest = Math.max(...nodes.map(({ width }) => width));
  const tallest = Math.max(...nodes.map(({ height }) => height));
  return gaps.map(({ width, height }) =>
    nodes.map((node, index) => ({
      ...around(
        { x: (widest + width) * placement[index].x, y: (tallest + height) * placement[index].y },
        node,
      ),
      radius: node.radius,
    })),
  );
}

/** Each two nodes that are joined, once. */
function pairsOf({ links }: Graph): [number, number][] {
  const pairs = new Map<string, [number, number]>();
  for (const { from, to } of links) {
    if (from !== undefined && from !== to && !pairs.has(`${to} ${from}`))
      pairs.set(`${from} ${to}`, [from, to]);
  }
  return [...pairs.values()];
}

function aligned(placement: Placement): Placement {
  const snapped = (axis: "x" | "y", value: number): number =>
    placement.find((point) => Math.abs(point[axis] - value) < SNAP)?.[axis] ?? value;
  return placement.map(({ x, y }) => ({ x: snapped("x", x), y: snapped("y", y) }));
}
