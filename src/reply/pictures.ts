/**
 * Colours are indices into one palette, so a class keeps its colour in every picture.
 * Labels are plain strings; digits that end a name such as q0 are drawn as a subscript.
 */

/** `run` is a highlighted path or cell, `faded` is dropped or irrelevant, `wrong` is a mistake. */
export type Emphasis = "run" | "faded" | "wrong";

interface Captioned {
  /** Drawn into the picture, above its content. */
  readonly title?: string;
  readonly alt: string;
}

export interface DiagramNode {
  readonly label: string;
  /** A second, smaller line: the class's name, or a Moore state's output. */
  readonly caption?: string;
  readonly start?: boolean;
  readonly accepting?: boolean;
  readonly colour?: number;
  readonly emphasis?: Emphasis;
  /** In a statechart: the node that this one lies in, and what it is if it is no ordinary state. */
  readonly parent?: number;
  readonly role?: "initial" | "final" | "choice" | "history" | "region";
}

/** Ends are indices into `nodes`. Parallel edges are merged when drawn. */
export interface DiagramEdge {
  readonly from: number;
  readonly to: number;
  readonly label: string;
  readonly emphasis?: Emphasis;
}

export interface Diagram extends Captioned {
  readonly type: "diagram";
  /** A tree grows downwards from node 0 and keeps the order of its edges. */
  readonly shape?: "automaton" | "tree" | "statechart";
  readonly nodes: readonly DiagramNode[];
  readonly edges: readonly DiagramEdge[];
}

export interface Cell {
  readonly text: string;
  /** The b of 1_b. */
  readonly subscript?: string;
  /** A word or an expression, whose digits are never subscripts. */
  readonly literal?: boolean;
  readonly heading?: boolean;
  readonly colour?: number;
  readonly emphasis?: Emphasis;
}

/** Rows may differ in length, as in the staircase of pairs. */
export interface Table extends Captioned {
  readonly type: "table";
  readonly rows: readonly (readonly Cell[])[];
}

export interface StripRow {
  readonly label?: string;
  /** Each part is a box, with its name under it. */
  readonly parts: readonly { readonly text: string; readonly name?: string; readonly colour?: number }[];
  readonly verdict?: { readonly text: string; readonly good: boolean };
}

/** Words cut into named parts, such as u, v, w and the pumped word below them. */
export interface Strip extends Captioned {
  readonly type: "strip";
  readonly rows: readonly StripRow[];
}

export type Picture = Diagram | Table | Strip;

/** The most that one picture holds. Layout time grows steeply with the arrows, counted after merging. */
export const PICTURE_LIMITS = { nodes: 40, arrows: 80, treeNodes: 150, rows: 70, cells: 1_200 } as const;

export class PictureTooBigError extends Error {
  constructor() {
    super("The picture is too big to draw");
    this.name = "PictureTooBigError";
  }
}

export function isDrawable(picture: Picture): boolean {
  if (picture.type === "diagram") {
    if (picture.shape === "tree") {
      return Math.max(picture.nodes.length, picture.edges.length) <= PICTURE_LIMITS.treeNodes;
    }
    const arrows = new Set(picture.edges.map(({ from, to }) => `${from} ${to}`));
    return picture.nodes.length <= PICTURE_LIMITS.nodes && arrows.size <= PICTURE_LIMITS.arrows;
  }
  const lengths = picture.rows.map((row) => ("parts" in row ? row.parts : row).length);
  const cells = lengths.reduce((sum, length) => sum + length, 0);
  return lengths.length <= PICTURE_LIMITS.rows && cells <= PICTURE_LIMITS.cells;
}

/** A diagram's layout, for formats that hold one. Lengths are in pixels, and y grows downwards. */
export interface Arrangement {
  readonly centres: readonly { readonly x: number; readonly y: number }[];
  readonly arrows: readonly ArrangedArrow[];
}

export interface ArrangedArrow {
  /** A start arrow has none. */
  readonly from?: number;
  readonly to: number;
  /** In degrees anticlockwise: the side of the node for a loop or a start arrow, and else the bend. */
  readonly angle: number;
  readonly labelOnRight: boolean;
}
