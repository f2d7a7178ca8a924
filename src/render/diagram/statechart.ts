import type { Diagram } from "../../reply/pictures.ts";
import { around, centreOf, type Point, type Rectangle, towards } from "../geometry.ts";
import { lookOf } from "../palette.ts";
import { boundsOf, READABLE_WIDTH, type Shape } from "../scene.ts";
import { type Arrow, arrowShapes, mergeParallel } from "./arrows.ts";
import { chartFigure, type Frame, frameOf } from "./chart-state.ts";
import { blankLabel, layOut, sized } from "./graphviz.ts";
import { labelled } from "./labelling.ts";
import { strokeOf } from "./sketch.ts";

/** Nested states are Graphviz's clusters. A chart runs downwards unless it is narrower sideways. */
export function statechartShapes(diagram: Diagram): Shape[] {
  const chart = new NestedGraph(diagram);
  const down = chart.shapes("TB");
  if (boundsOf(down).width <= READABLE_WIDTH) return down;
  const across = chart.shapes("LR");
  return boundsOf(across).width < boundsOf(down).width ? across : down;
}

class NestedGraph {
  private readonly arrows: readonly Arrow[];
  private readonly frames = new Map<number, Frame>();
  private readonly figures;

  constructor(private readonly diagram: Diagram) {
    const { nodes, edges } = diagram;
    this.arrows = mergeParallel(edges, "\n");
    this.figures = nodes.map(chartFigure);
    for (const [index, node] of nodes.entries()) {
      if (this.childrenOf(index).length > 0) this.frames.set(index, frameOf(node, this.lineOf(index).length));
    }
  }

  shapes(direction: "TB" | "LR"): Shape[] {
    const { centres, edges, clusters } = layOut(
      [
        `rankdir=${direction} compound=true nodesep=0.25 ranksep=0.3 labeljust=l`,
        ...this.statementsOf(undefined),
        ...this.arrows.flatMap((arrow, index) => this.edgesOf(arrow, index, direction)),
      ],
      "dot",
    );
    const leaves = [...this.figures.keys()].filter((node) => !this.frames.has(node));
    const boxes = leaves.map((node) => ({
      ...around(centres[node], this.figures[node]),
      radius: this.figures[node].radius,
    }));
    const outlines = [...this.frames].sort(([a], [b]) => this.lineOf(a).length - this.lineOf(b).length);
    const curves = this.arrows.map((arrow, index): readonly Point[] =>
      this.isNested(arrow)
        ? turning(edges[2 * index].curve, edges[2 * index + 1].curve)
        : edges[2 * index].curve,
    );
    const { labels } = labelled(
      {
        nodes: [
          ...boxes,
          ...outlines.flatMap(([node, frame]) =>
            frame.obstacles(clusters[node]).map((box) => ({ ...box, radius: 0 })),
          ),
        ],
        strokes: curves.map(strokeOf),
        clutter: 0,
      },
      this.arrows,
      this.arrows.map(({ label }, index): Rectangle | undefined => {
        const centre = edges[2 * index].label;
        return centre && around(centre, label);
      }),
    );
    return [
      ...outlines.flatMap(([node, frame]) => frame.at(clusters[node])),
      ...curves.flatMap((curve, index) => arrowShapes(curve, lookOf(this.arrows[index].emphasis).pen)),
      ...leaves.flatMap((node, index) => this.figures[node].at(boxes[index])),
      ...this.arrows.flatMap(({ label }, index) => label.at(centreOf(labels[index]))),
    ];
  }

  private statementsOf(parent: number | undefined): string[] {
    const isFirst = (node: number): number => Number(this.diagram.nodes[node].role === "initial");
    return this.childrenOf(parent)
      .sort((a, b) => isFirst(b) - isFirst(a))
      .flatMap((node) => {
        const [frame, figure] = [this.frames.get(node), this.figures[node]];
        if (!frame) return `${node} [${sized(figure)} shape=${figure.outline}]`;
        return [
          `subgraph cluster${node} { margin=${frame.margin} ${blankLabel(frame.heading)}`,
          ...this.statementsOf(node),
          "}",
        ];
      });
  }

  /** Graphviz cannot join a cluster to itself or its inside, so such an arrow turns at a point outside. */
  private edgesOf(arrow: Arrow, index: number, direction: "TB" | "LR"): string[] {
    const { from, to, label } = arrow;
    const room = label.width > 0 ? blankLabel({ width: label.width + 14, height: label.height + 8 }) : "";
    const clip = (end: "ltail" | "lhead", node: number): string =>
      this.frames.has(node) ? `${end}=cluster${node}` : "";
    if (this.isNested(arrow)) {
      const turn = this.figures.length + index;
      return [
        `${turn} [width=0.4 height=0.4 shape=box]`,
        `${this.anchorOf(from, -1)} -> ${turn}:nw [id=${2 * index} ${clip("ltail", from)} ${room}]`,
        `${this.anchorOf(to, -1)} -> ${turn}:${direction === "TB" ? "ne" : "sw"} [id=${2 * index + 1} dir=back ${clip("ltail", to)}]`,
      ];
    }
    const isBackward = this.leadsBack(arrow);
    const [upper, lower] = isBackward ? [to, from] : [from, to];
    const attributes = [
      `id=${2 * index}`,
      isBackward ? "dir=back" : "",
      clip("ltail", upper),
      clip("lhead", lower),
      room,
    ];
    return [`${this.anchorOf(upper, -1)} -> ${this.anchorOf(lower, 0)} [${attributes.join(" ")}]`];
  }

  /** Among the siblings that hold its ends, whether the target is nearer to the start than the source. */
  private leadsBack({ from, to }: Arrow): boolean {
    const common = this.lineOf(from)
      .slice(1)
      .find((node) => this.lineOf(to).includes(node));
    const siblings = this.childrenOf(common);
    const holderOf = (node: number): number =>
      this.lineOf(node).find((outer) => siblings.includes(outer)) ?? -1;
    const reached = new Set(siblings.filter((node) => this.diagram.nodes[node].role === "initial"));
    for (const node of reached) {
      for (const arrow of this.arrows)
        if (node >= 0 && holderOf(arrow.from) === node) reached.add(holderOf(arrow.to));
    }
    const order = [...reached, ...siblings];
    return (
      this.diagram.nodes[to].role !== "final" && order.indexOf(holderOf(to)) < order.indexOf(holderOf(from))
    );
  }

  private isNested({ from, to }: Arrow): boolean {
    return from === to
      ? this.frames.has(from)
      : this.lineOf(from).includes(to) || this.lineOf(to).includes(from);
  }

  /** Arrows reach a cluster through a state in it: its start, or its last state. */
  private anchorOf(node: number, end: 0 | -1): number {
    const children = this.childrenOf(node);
    const wanted = children.filter(
      (child) => this.diagram.nodes[child].role === (end === 0 ? "initial" : "final"),
    );
    const plain = children.filter((child) => !/initial|history/.test(this.diagram.nodes[child].role ?? ""));
    const anchor = wanted[0] ?? plain.at(end) ?? children[0];
    return anchor === undefined ? node : this.anchorOf(anchor, end);
  }

  private childrenOf(parent: number | undefined): number[] {
    return this.diagram.nodes.flatMap((node, index) => (node.parent === parent ? index : []));
  }

  /** The node and those around it. */
  private lineOf(node: number | undefined): number[] {
    return node === undefined ? [] : [node, ...this.lineOf(this.diagram.nodes[node].parent)];
  }
}

/** Joins the way out and the way back by a round turn. */
function turning(out: readonly Point[], back: readonly Point[]): Point[] {
  const beyond = (control: Point, end: Point): Point => towards(end, control, -12);
  return [...out, beyond(out[out.length - 2], out[out.length - 1]), beyond(back[1], back[0]), ...back];
}
