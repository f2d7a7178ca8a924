import type { Picture } from "../reply/pictures.ts";
import type { Bitmap } from "./paint.ts";

/** Throws `PictureTooBigError`. Graphviz, the canvas and the fonts are loaded on first use. */
export async function drawPicture(picture: Picture): Promise<Bitmap> {
  const [{ compose }, { paint }] = await Promise.all([import("./compose.ts"), import("./paint.ts")]);
  return paint(compose(picture));
}
