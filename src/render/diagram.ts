import type { Diagram } from "../reply/pictures.ts";
import { type Arrow, arrowShapes, mergeParallel } from "./arrows.ts";
import { layOut, type Plan } from "./graphviz.ts";
import { lookOf } from "./palette.ts";
import { boundsOf, READABLE_WIDTH, type Shape, towards } from "./scene.ts";
import { stateFigure } from "./state.ts";

export function diagramShapes(diagram: Diagram): Shape[] {
  const across = arrange(diagram, diagram.shape === "tree" ? "TB" : "LR");
  if (boundsOf(across).width <= READABLE_WIDTH || diagram.shape === "tree") return across;
  const down = arrange(diagram, "TB");
  return boundsOf(down).width < boundsOf(across).width ? down : across;
}

function arrange(diagram: Diagram, direction: Plan["direction"]): Shape[] {
  const figures = diagram.nodes.map((node) => stateFigure(node, 44));
  const arrows: Arrow[] = mergeParallel(diagram.edges);
  const starts = diagram.nodes.flatMap((node, index) => (node.start ? index : []));
  const { nodes, routes } = layOut({
    direction,
    ordered: diagram.shape === "tree",
    nodes: [...figures, ...starts.map(() => ({ width: 1, height: 1, round: true }))],
    edges: [
      ...arrows.map(({ from, to, label }) => ({
        from,
        to,
        label: { width: label.width + 10, height: label.height },
      })),
      ...starts.map((to, index) => ({ from: figures.length + index, to })),
    ],
  });
  return [
    ...routes.flatMap((route, index) => arrowShapes(route, lookOf(arrows[index]?.emphasis).pen)),
    ...figures.flatMap((figure, index) => figure.at(nodes[index])),
    ...arrows.flatMap(({ label }, index) =>
      label.at(routes[index].label ?? towards(routes[index].tip, routes[index].tip, 0)),
    ),
  ];
}
