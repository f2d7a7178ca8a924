import { enclosing, type Point, pointsAlong, type Rectangle, type Size } from "../geometry.ts";

export type Rounded<Shape> = Shape & { readonly radius: number };

/** An arrow, with the size of its label. A start arrow comes from nowhere. */
export interface Link {
  readonly from?: number;
  readonly to: number;
  readonly label: Size;
}

/** A diagram as sizes and numbers alone, so that no text of a user's is ever part of DOT. */
export interface Graph {
  readonly nodes: readonly Rounded<Size>[];
  readonly links: readonly Link[];
}

export interface Stroke {
  /** Cubic pieces, up to the tip of the arrowhead. */
  readonly curve: readonly Point[];
  /** Points along the curve, and their bounds. */
  readonly trace: readonly Point[];
  readonly bounds: Rectangle;
}

/** Where everything goes, with a stroke and a label for each link. */
export interface Sketch {
  readonly nodes: readonly Rounded<Rectangle>[];
  readonly strokes: readonly Stroke[];
  readonly labels: readonly Rectangle[];
  /** How much harder it is to read than straight arrows that keep apart. */
  readonly clutter: number;
}

export function strokeOf(curve: readonly Point[]): Stroke {
  const trace = pointsAlong(curve);
  return { curve, trace, bounds: enclosing(trace) };
}
