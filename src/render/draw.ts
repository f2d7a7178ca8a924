import type { Arrangement, Diagram, Picture } from "../reply/pictures.ts";
import type { Bitmap } from "./paint.ts";
import { svgOf } from "./svg.ts";

// Graphviz, the canvas and the fonts are loaded on first use.

/** Throws `PictureTooBigError`. */
export async function drawPicture(picture: Picture): Promise<Bitmap> {
  const [{ compose }, { paint }] = await Promise.all([import("./compose.ts"), import("./paint.ts")]);
  return paint(compose(picture));
}

/** Throws `PictureTooBigError`. */
export async function drawSvg(diagram: Diagram): Promise<string> {
  const { compose } = await import("./compose.ts");
  return svgOf(compose(diagram), diagram.alt);
}

/** The diagram must be drawable. */
export async function arrangeDiagram(diagram: Diagram): Promise<Arrangement> {
  const { arrangementOf } = await import("./diagram/arrangement.ts");
  return arrangementOf(diagram);
}
