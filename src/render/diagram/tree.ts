import { around, enclosing, type Point } from "../geometry.ts";
import { READABLE_WIDTH } from "../scene.ts";
import { labelled } from "./labelling.ts";
import { bending } from "./routing.ts";
import type { Graph, Sketch } from "./sketch.ts";

/** A subtree: how far each node is to the side of its root, and how deep. */
type Branch = { readonly node: number; readonly side: number; readonly depth: number }[];

/** A tree grows downwards, or to the right when it is too wide for that and not as deep. */
export function sketchTree(graph: Graph): Sketch {
  const down = centresOf(graph, "width", "height");
  const sideways = centresOf(graph, "height", "width").map(({ x, y }) => ({ x: y, y: x }));
  const turns = enclosing(down).width > Math.max(1.2 * READABLE_WIDTH, enclosing(sideways).width);
  const centres = turns ? sideways : down;
  const nodes = graph.nodes.map((node, index) => ({ ...around(centres[index], node), radius: node.radius }));
  const strokes = graph.links.map(({ from = 0, to }) => bending(nodes[from], nodes[to], 0));
  return labelled({ nodes, strokes, clutter: 0 }, graph.links);
}

/** Sibling subtrees are pushed as close as their outlines allow, and their parent is centred over them. */
function centresOf(
  { nodes, links }: Graph,
  breadth: "width" | "height",
  length: "width" | "height",
): Point[] {
  const roomForLabels = (side: "width" | "height"): number =>
    Math.max(0, ...links.map(({ label }) => label[side]));
  const gap = Math.max(10, roomForLabels(breadth) + 4);
  const unplaced = new Set(nodes.keys());
  const grow = (roots: Iterable<number>): Branch => {
    const row: Branch = [];
    const rightEdge: number[] = [];
    let last = 0;
    for (const root of roots) {
      if (!unplaced.delete(root)) continue;
      const below = grow(links.filter(({ from }) => from === root).map(({ to }) => to));
      const branch = [
        { node: root, side: 0, depth: 0 },
        ...below.map((at) => ({ ...at, depth: at.depth + 1 })),
      ];
      const needed = branch.map(
        ({ node, side, depth }) => (rightEdge[depth] ?? -Infinity) + gap + nodes[node][breadth] / 2 - side,
      );
      last = Math.max(0, ...needed);
      for (const { node, side, depth } of branch) {
        row.push({ node, side: side + last, depth });
        rightEdge[depth] = side + last + nodes[node][breadth] / 2;
      }
    }
    return row.map((at) => ({ ...at, side: at.side - last / 2 }));
  };
  const pitch = Math.max(0, ...nodes.map((node) => node[length])) + 28 + 0.8 * roomForLabels(length);
  const centres: Point[] = [];
  for (const { node, side, depth } of grow(nodes.keys())) centres[node] = { x: side, y: depth * pitch };
  return centres;
}
