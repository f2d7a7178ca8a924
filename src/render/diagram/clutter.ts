import { distanceFrom, distanceOf, gapBetween, type Point, type Rectangle } from "../geometry.ts";
import type { Link, Rounded, Stroke } from "./sketch.ts";

/** The price of each flaw in a drawing. A collision is any flaw that could make it be misread. */
const CROSSING = 22;
export const COLLISION = 5_000;

/** The room that a stroke should keep from other strokes and from nodes. */
const CLEARANCE = 11;
const STEP = 7;

/** An option, with a price that it has whatever else is drawn. */
export interface Priced {
  readonly price: number;
}

/** The option of least price and clutter together. Options come in order of price. */
export function cheapest<Option extends Priced>(
  options: Iterable<Option>,
  clutterOf: (option: Option) => number,
): Option {
  let best: Option | undefined;
  for (const option of options) {
    if (best && option.price >= best.price) break;
    const price = option.price + clutterOf(option);
    if (!best || price < best.price) best = { ...option, price };
  }
  if (!best) throw new Error("There is no option to choose from");
  return best;
}

export function sum<Item>(items: readonly Item[], amountOf: (item: Item, index: number) => number): number {
  return items.reduce((total, item, index) => total + amountOf(item, index), 0);
}

export function strokeOverNodes(stroke: Stroke, link: Link, nodes: readonly Rounded<Rectangle>[]): number {
  return sum(nodes, (node, index) => {
    if (index === link.from || index === link.to) return 0;
    const gap = clearanceOf(stroke, node, node.radius);
    return gap < 5 ? COLLISION : 4 * Math.max(0, CLEARANCE - gap);
  });
}

/** Crossing costs a little. Running side by side, or ending at one spot, costs more. */
export function strokeOverStroke(a: Stroke, b: Stroke): number {
  if (gapBetween(a.bounds, b.bounds) > CLEARANCE) return 0;
  let clutter = 0;
  for (let i = 0; i < a.trace.length; i++) {
    if (
      distanceFrom(b.bounds, 0, a.trace[i]) >
      CLEARANCE + distanceOf(a.trace[i], a.trace[i - 1] ?? a.trace[i])
    )
      continue;
    let gap = CLEARANCE;
    for (let j = 1; j < b.trace.length; j++) {
      gap = Math.min(gap, distanceToSegment(a.trace[i], b.trace[j - 1], b.trace[j]));
      if (i > 0 && cross(a.trace[i - 1], a.trace[i], b.trace[j - 1], b.trace[j])) clutter += CROSSING;
    }
    const isEnd = i === 0 || i === a.trace.length - 1;
    clutter += (isEnd ? 3 : 1.2) * (CLEARANCE - gap);
  }
  return clutter;
}

/** A label must not touch another arrow, and should be nearer to its own. */
export function labelOverStroke(label: Rectangle, stroke: Stroke): number {
  const gap = clearanceOf(stroke, label, 5);
  return gap < 0.5 ? COLLISION : 4 * (CLEARANCE - gap);
}

/** Two labels side by side read as one, so nearness to a square box costs more than to a node. */
export function labelOverBox(label: Rectangle, box: Rectangle, radius = 0): number {
  if (gapBetween(label, box) > CLEARANCE) return 0;
  const x = Math.min(Math.max(box.x + box.width / 2, label.x), label.x + label.width);
  const y = Math.min(Math.max(box.y + box.height / 2, label.y), label.y + label.height);
  const gap = distanceFrom(box, radius, { x, y });
  return gap < 0 ? COLLISION : (radius > 0 ? 1 : 4) * Math.max(0, CLEARANCE - 2 - gap);
}

/** How near a stroke comes to a rounded box, if nearer than the clearance. */
export function clearanceOf({ trace, bounds }: Stroke, box: Rectangle, radius: number): number {
  if (gapBetween(bounds, box) > CLEARANCE) return CLEARANCE;
  let gap = CLEARANCE;
  for (let at = 1; at < trace.length; at++) {
    const [a, b] = [trace[at - 1], trace[at]];
    const steps = Math.ceil(distanceOf(a, b) / STEP) || 1;
    for (let step = 0; step <= steps; step++) {
      const point = { x: a.x + ((b.x - a.x) * step) / steps, y: a.y + ((b.y - a.y) * step) / steps };
      gap = Math.min(gap, distanceFrom(box, radius, point));
    }
  }
  return gap;
}

function distanceToSegment(point: Point, a: Point, b: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.min(1, Math.max(0, along));
  return Math.sqrt((a.x + t * dx - point.x) ** 2 + (a.y + t * dy - point.y) ** 2);
}

function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return isLeft(a, b, c) !== isLeft(a, b, d) && isLeft(c, d, a) !== isLeft(c, d, b);
}

function isLeft(a: Point, b: Point, point: Point): boolean {
  return (b.x - a.x) * (point.y - a.y) > (b.y - a.y) * (point.x - a.x);
}
