import type { Pen } from "./palette.ts";

/** Lengths are in the pixels of a phone's screen, about 400 across. y grows downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** x and y are the top left corner. */
export type Rectangle = Point & Size;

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
export const READABLE_WIDTH = 600;

export function centreOf({ x, y, width, height }: Rectangle): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function around({ x, y }: Point, { width, height }: Size): Rectangle {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function inset({ x, y, width, height }: Rectangle, by: number): Rectangle {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

/** The point at a distance from `from` on the ray through `to`. */
export function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Points along a curve, close enough together to stand for it. */
export function pointsAlong(curve: readonly Point[]): Point[] {
  const points = curve.slice(0, 1);
  for (let at = 0; at + 3 < curve.length; at += 3) {
    const [a, b, c, d] = curve.slice(at, at + 4);
    for (let t = 1 / 16; t <= 1; t += 1 / 16) {
      const s = 1 - t;
      const mix = (axis: "x" | "y"): number =>
        s * s * (s * a[axis] + 3 * t * b[axis]) + t * t * (3 * s * c[axis] + t * d[axis]);
      points.push({ x: mix("x"), y: mix("y") });
    }
  }
  return points;
}

export function boundsOf(shapes: readonly Shape[]): Rectangle {
  if (shapes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const shape of shapes) {
    for (const { x, y } of extremesOf(shape)) {
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function extremesOf(shape: Shape): readonly Point[] {
  switch (shape.kind) {
    case "box":
      return [shape, { x: shape.x + shape.width, y: shape.y + shape.height }];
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
