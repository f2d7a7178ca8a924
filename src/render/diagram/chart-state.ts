import type { DiagramNode } from "../../reply/pictures.ts";
import { centreOf, inset, moved, type Rectangle, type Size } from "../geometry.ts";
import { type Label, typeset } from "../label.ts";
import { INK, lookOf, PAPER, SHADE, SOFT_INK } from "../palette.ts";
import type { Shape } from "../scene.ts";
import { withSubscripts } from "../subscripts.ts";
import type { Figure } from "./state.ts";

/** The border of a state that has states inside. */
export interface Frame {
  readonly heading: Size;
  readonly margin: number;
  at(place: Rectangle): Shape[];
  /** What labels must keep clear of. */
  obstacles(place: Rectangle): Rectangle[];
}

type ChartFigure = Figure & { readonly outline: "box" | "ellipse" | "diamond" };

const CORNER = 11;
const TEXT_WIDTH = 200;
const PADDING = 10;
const DIAMETERS = { initial: 16, final: 24, choice: 30, history: 34, region: 0 };

/** UML's signs: a rounded box with its behaviour under a rule, a dot, a bull's eye, a diamond, an H. */
export function chartFigure(node: DiagramNode): ChartFigure {
  const { pen, fill } = lookOf(node.emphasis);
  if (node.role) {
    const across = DIAMETERS[node.role];
    const outline = node.role === "choice" ? "diamond" : "ellipse";
    return {
      width: across,
      height: across,
      radius: across / 2,
      outline,
      at: (place) => signShapes(node, place),
    };
  }
  const { name, behaviour } = textsOf(node);
  const ring = node.accepting ? 4 : 0;
  const head = name.height + 16 + ring;
  return {
    width: Math.max(name.width, behaviour.width, 30) + 2 * (PADDING + ring) + 4,
    height: head + ring + (behaviour.height && behaviour.height + PADDING),
    radius: CORNER,
    outline: "box",
    at(place) {
      const { x } = centreOf(place);
      const rule = [place.x, place.x + place.width].map((end) => ({ x: end, y: place.y + head }));
      return [
        ...borderShapes(node, place, fill),
        ...name.at({ x, y: place.y + (head + ring) / 2 }),
        ...(node.caption ? [{ kind: "polygon", points: rule, pen: { ...pen, width: 1 } } as const] : []),
        ...behaviour.at({ x, y: place.y + head + (PADDING + behaviour.height) / 2 }, "left"),
      ];
    },
  };
}

/** The fill alternates with the depth. A region has a dashed border and no name. */
export function frameOf(node: DiagramNode, depth: number): Frame {
  const { name, behaviour } = textsOf(node, true);
  const heading = {
    width: Math.max(name.width, behaviour.width) + 8,
    height: name.height + behaviour.height,
  };
  const isRegion = node.role === "region";
  return {
    heading,
    margin: 12,
    at(place) {
      if (isRegion)
        return [
          {
            kind: "box",
            ...place,
            radius: 4,
            fill: PAPER,
            pen: { colour: SOFT_INK, width: 1.3, dashed: true },
          },
        ];
      const [x, y] = [place.x + PADDING + 2, place.y + 7];
      return [
        ...borderShapes(node, place, depth % 2 === 1 ? SHADE : PAPER),
        ...name.at({ x: x + name.width / 2, y: y + name.height / 2 }, "left"),
        ...behaviour.at({ x: x + behaviour.width / 2, y: y + name.height + behaviour.height / 2 }, "left"),
      ];
    },
    obstacles: ({ x, y, width, height }) => [
      { x, y, width: heading.width + PADDING, height: heading.height + 7 },
      ...[x, x + width].map((side) => ({ x: side - 1, y, width: 2, height })),
      ...[y, y + height].map((side) => ({ x, y: side - 1, width, height: 2 })),
    ],
  };
}

function textsOf(
  { label, caption = "", emphasis }: DiagramNode,
  isHeading = false,
): Record<"name" | "behaviour", Label> {
  const { ink, bold } = lookOf(emphasis);
  return {
    name: typeset(withSubscripts(label), { size: 19, colour: ink, bold: bold || isHeading }, TEXT_WIDTH),
    behaviour: typeset(caption, { size: 16, colour: SOFT_INK }, TEXT_WIDTH),
  };
}

function borderShapes({ emphasis, accepting }: DiagramNode, place: Rectangle, fill: string): Shape[] {
  const { pen } = lookOf(emphasis);
  const border: Shape = { kind: "box", ...place, radius: CORNER, fill, pen };
  return accepting
    ? [border, { kind: "box", ...inset(place, 4), radius: CORNER - 4, pen: { ...pen, width: 1.4 } }]
    : [border];
}

function signShapes({ role, label, emphasis }: DiagramNode, place: Rectangle): Shape[] {
  const { pen, fill } = lookOf(emphasis);
  const [centre, radius] = [centreOf(place), place.width / 2];
  const ring: Shape = { kind: "box", ...place, radius, fill, pen };
  if (role === "initial") return [{ ...ring, fill: pen.colour }];
  if (role === "final")
    return [ring, { kind: "box", ...inset(place, 5), radius: radius - 5, fill: pen.colour }];
  if (role === "history") return [ring, ...typeset(label, { size: 16, colour: INK, bold: true }).at(centre)];
  return [
    { kind: "polygon", points: [0, 90, 180, 270].map((angle) => moved(centre, angle, radius)), fill, pen },
  ];
}
