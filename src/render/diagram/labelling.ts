import { angleOf, around, moved, type Rectangle, type Size } from "../geometry.ts";
import {
  COLLISION,
  cheapest,
  clearanceOf,
  labelOverBox,
  labelOverStroke,
  type Priced,
  sum,
} from "./clutter.ts";
import type { Link, Sketch, Stroke } from "./sketch.ts";

type Spot = Priced & { readonly box: Rectangle };

/** Shares of the way along a stroke, the best first. */
const STATIONS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12];
const GAP = 3;
const PASSES = 2;

/** Puts each label beside its arrow, where it is in the way of least. `reserved` is room kept for it. */
export function labelled(
  { nodes, strokes, clutter }: Omit<Sketch, "labels">,
  links: readonly Link[],
  reserved: readonly (Rectangle | undefined)[] = [],
): Sketch {
  const spots: Spot[] = [];
  for (let pass = 0; pass < PASSES; pass++) {
    for (const [index, { label }] of links.entries()) {
      const own = strokes[index];
      const clutterOf = ({ box }: Spot): number =>
        (clearanceOf(own, box, 5) < 0.5 ? COLLISION : 8 * Math.max(0, GAP - 0.5 - clearanceOf(own, box, 5))) +
        sum(nodes, (node) => labelOverBox(box, node, node.radius)) +
        sum(strokes, (stroke) => (stroke === own ? 0 : labelOverStroke(box, stroke))) +
        sum(spots, (spot, other) =>
          other === index || spot.box.width === 0 ? 0 : labelOverBox(box, spot.box),
        );
      if (spots[index]?.price === 0) continue;
      spots[index] = cheapest(
        spotsAlong(own, label, reserved[index]),
        label.width === 0 ? () => 0 : clutterOf,
      );
    }
  }
  const labels = spots.map(({ box }) => box);
  return { nodes, strokes, labels, clutter: clutter + sum(spots, ({ price }) => price) };
}

function* spotsAlong(stroke: Stroke, size: Size, reserved?: Rectangle): Generator<Spot> {
  if (reserved) yield { box: reserved, price: 0 };
  for (const [rank, station] of STATIONS.entries()) {
    yield { box: besideStroke(stroke, size, station), price: 2 * rank };
    yield { box: besideStroke(stroke, size, station, true), price: 2 * rank + 1.5 };
  }
}

/** The usual side is the outside of a bend, and above or else to the right of a straight arrow. */
export function besideStroke({ trace }: Stroke, size: Size, station = 0.5, opposite = false): Rectangle {
  const position = station * (trace.length - 1);
  const [a, b] = [trace[Math.floor(position - 0.01)], trace[Math.floor(position) + 1]];
  const [before, share] = [trace[Math.floor(position)], position % 1];
  const point = { x: before.x + share * (b.x - before.x), y: before.y + share * (b.y - before.y) };
  const [tail, middle, tip] = [trace[0], trace[trace.length >> 1], trace[trace.length - 1]];
  const bulge = { x: 2 * middle.x - tail.x - tip.x + 0.1, y: 2 * middle.y - tail.y - tip.y - 1 };
  const normal = moved({ x: 0, y: 0 }, angleOf(a, b) + 90, 1);
  const side = normal.x * bulge.x + normal.y * bulge.y > 0 !== opposite ? 1 : -1;
  const reach = (Math.abs(normal.x) * (size.width + 3) + Math.abs(normal.y) * size.height) / 2 + GAP;
  return around({ x: point.x + side * reach * normal.x, y: point.y + side * reach * normal.y }, size);
}
