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
  return moved(from, angleOf(from, to), distance);
}

/** Points along a curve, close enough together to stand for it. */
export function pointsAlong(curve: readonly Point[]): Point[] {
  const points = curve.slice(0, 1);
  for (let at = 0; at + 3 < curve.length; at += 3) {
    const [a, b, c, d] = curve.slice(at, at + 4);
    for (let t = 1 / 8; t <= 1; t += 1 / 8) {
      const s = 1 - t;
      const mix = (axis: "x" | "y"): number =>
        s * s * (s * a[axis] + 3 * t * b[axis]) + t * t * (3 * s * c[axis] + t * d[axis]);
      points.push({ x: mix("x"), y: mix("y") });
    }
  }
  return points;
}

export function cornersOf({ x, y, width, height }: Rectangle): Point[] {
  return [
    { x, y },
    { x: x + width, y: y + height },
  ];
}

export function enclosing(points: readonly Point[]): Rectangle {
  if (points.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Angles are in degrees, anticlockwise from the right, as TikZ has them. */
export function moved({ x, y }: Point, angle: number, distance: number): Point {
  const radians = (angle * Math.PI) / 180;
  return { x: x + distance * Math.cos(radians), y: y - distance * Math.sin(radians) };
}

export function angleOf(from: Point, to: Point): number {
  return (Math.atan2(from.y - to.y, to.x - from.x) * 180) / Math.PI;
}

export function distanceOf(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** How far apart two rectangles are along the axis that parts them most; negative when they overlap. */
export function gapBetween(a: Rectangle, b: Rectangle): number {
  return Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height);
}

/** The distance from the edge of a rectangle with round corners; negative inside. */
export function distanceFrom({ x, y, width, height }: Rectangle, radius: number, point: Point): number {
  const dx = Math.abs(point.x - x - width / 2) - width / 2 + radius;
  const dy = Math.abs(point.y - y - height / 2) - height / 2 + radius;
  return Math.sqrt(Math.max(dx, 0) ** 2 + Math.max(dy, 0) ** 2) + Math.min(Math.max(dx, dy), 0) - radius;
}
