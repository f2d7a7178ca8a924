import { cornersOf, enclosing, type Point, pointsAlong, type Rectangle } from "./geometry.ts";
import type { Pen } from "./palette.ts";

interface Painted {
  readonly fill?: string;
  readonly pen?: Pen;
}

export interface Box extends Rectangle, Painted {
  readonly kind: "box";
  readonly radius: number;
}

/** A curve has a first point and three more for each cubic piece. A polygon is closed when it is filled. */
export interface Path extends Painted {
  readonly kind: "curve" | "polygon";
  readonly points: readonly Point[];
}

export interface Font {
  readonly size: number;
  readonly bold?: boolean;
  readonly mono?: boolean;
}

/** Text in one font. x and y are the left end of its baseline. */
export interface Lettering extends Point {
  readonly kind: "text";
  readonly text: string;
  readonly width: number;
  readonly font: Font;
  readonly colour: string;
}

export type Shape = Box | Path | Lettering;

/** A picture as shapes in painting order, from which both the PNG and the SVG are made. */
export interface Scene extends Rectangle {
  readonly shapes: readonly Shape[];
}

/** Content that is wider than this is wrapped or folded, to stay legible on a phone. */
export const READABLE_WIDTH = 570;

export function boundsOf(shapes: readonly Shape[]): Rectangle {
  return enclosing(shapes.flatMap(extremesOf));
}

function extremesOf(shape: Shape): readonly Point[] {
  switch (shape.kind) {
    case "box":
      return cornersOf(shape);
    case "text":
      return [
        { x: shape.x, y: shape.y - 0.8 * shape.font.size },
        { x: shape.x + shape.width, y: shape.y + 0.2 * shape.font.size },
      ];
    case "curve":
      return pointsAlong(shape.points);
    case "polygon":
      return shape.points;
  }
}
