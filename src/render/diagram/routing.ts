import {
  angleOf,
  centreOf,
  distanceFrom,
  distanceOf,
  moved,
  type Point,
  type Rectangle,
} from "../geometry.ts";
import {
  cheapest,
  labelOverBox,
  labelOverStroke,
  type Priced,
  strokeOverNodes,
  strokeOverStroke,
  sum,
} from "./clutter.ts";
import { besideStroke, labelled } from "./labelling.ts";
import { type Link, type Rounded, type Sketch, type Stroke, strokeOf } from "./sketch.ts";

type Node = Rounded<Rectangle>;
type Route = Priced & { readonly stroke: Stroke };

const BENDS = [0, 20, -20, 32, -32, 46, -46, 62, -62, 80, -80];
/** Directions, the most usual first. */
const LOOP_SIDES = [90, 270, 0, 180, 45, 135, 315, 225];
const START_SIDES = [180, 90, 135, 225, 270, 45, 315, 0];
const LOOP_REACH = 40;
const START_LENGTH = 30;
const PASSES = 2;

/**
 * Draws arrows between placed nodes as one would by hand: straight where there is room, bent where
 * there is not, and loops on a free side. Each arrow takes its best route given the others, short ones first.
 */
export function route(nodes: readonly Node[], links: readonly Link[]): Sketch {
  const lengthOf = ({ from, to }: Link): number =>
    from === undefined ? 1e6 : from === to ? 2e6 : distanceOf(centreOf(nodes[from]), centreOf(nodes[to]));
  const order = [...links.keys()].sort((a, b) => lengthOf(links[a]) - lengthOf(links[b]));
  const routes: Route[] = [];
  for (let pass = 0; pass < PASSES; pass++) {
    for (const index of order) {
      const link = links[index];
      if (routes[index]?.price === 0) continue;
      const others = routes.filter((_, other) => other !== index).map(({ stroke }) => stroke);
      routes[index] = cheapest(routesFor(link, nodes, links), ({ stroke }) => {
        const clutter =
          strokeOverNodes(stroke, link, nodes) + sum(others, (other) => strokeOverStroke(stroke, other));
        if (link.from !== link.to) return clutter;
        const label = besideStroke(stroke, link.label);
        const overNodes = sum(nodes, (node) => labelOverBox(label, node, node.radius));
        return clutter + (overNodes + sum(others, (other) => labelOverStroke(label, other))) / 4;
      });
    }
  }
  const strokes = routes.map(({ stroke }) => stroke);
  return labelled({ nodes, strokes, clutter: sum(routes, ({ price }) => price) }, links);
}

function* routesFor({ from, to }: Link, nodes: readonly Node[], links: readonly Link[]): Generator<Route> {
  if (from === undefined) {
    for (const [rank, side] of START_SIDES.entries())
      yield { stroke: entering(nodes[to], side), price: 6 * rank };
  } else if (from === to) {
    for (const [rank, side] of LOOP_SIDES.entries()) yield { stroke: looping(nodes[to], side), price: rank };
  } else {
    const isMutual = links.some((link) => link.from === to && link.to === from);
    for (const bend of BENDS) {
      const price = isMutual ? Math.abs(bend - 20) / 4 : Math.abs(bend) / 4;
      if (!isMutual || bend > 0) yield { stroke: bending(nodes[from], nodes[to], bend), price };
    }
    if (!isMutual) return;
    for (const bend of BENDS.filter((bend) => bend <= 0)) {
      yield { stroke: bending(nodes[from], nodes[to], bend), price: 15 - bend / 4 };
    }
  }
}

/** A positive bend is to the left of the way. */
export function bending(from: Node, to: Node, bend: number): Stroke {
  const heading = angleOf(centreOf(from), centreOf(to));
  const [tail, tip] = [rimOf(from, heading + bend), rimOf(to, heading + 180 - bend)];
  const chord = angleOf(tail, tip);
  const reach = 0.36 * distanceOf(tail, tip);
  return strokeOf([tail, moved(tail, chord + bend, reach), moved(tip, chord + 180 - bend, reach), tip]);
}

function looping(node: Node, side: number): Stroke {
  const rim = rimOf(node, side);
  const pivot = moved(rim, side, -node.radius);
  const [tail, tip] = [moved(pivot, side + 24, node.radius), moved(pivot, side - 24, node.radius + 1)];
  return strokeOf([tail, moved(tail, side + 30, LOOP_REACH), moved(tip, side - 30, LOOP_REACH), tip]);
}

function entering(node: Node, side: number): Stroke {
  const tip = rimOf(node, side);
  return strokeOf([3, 2, 1, 0].map((thirds) => moved(tip, side, (thirds * START_LENGTH) / 3)));
}

/** Where the ray from a node's centre leaves it. */
function rimOf(node: Node, angle: number): Point {
  let point = moved(centreOf(node), angle, Math.max(node.width, node.height) / 2 + 1);
  for (let step = 0; step < 12; step++) {
    const gap = distanceFrom(node, node.radius, point) - 1;
    if (Math.abs(gap) < 0.1) break;
    point = moved(point, angle, -gap);
  }
  return point;
}
