import { isDrawable, type Picture, PictureTooBigError } from "../reply/pictures.ts";
import { diagramShapes } from "./diagram/shapes.ts";
import { statechartShapes } from "./diagram/statechart.ts";
import { centreOf, inset } from "./geometry.ts";
import { typeset } from "./label.ts";
import { SOFT_INK } from "./palette.ts";
import { boundsOf, type Scene, type Shape } from "./scene.ts";
import { stripShapes } from "./strip.ts";
import { tableShapes } from "./table.ts";

const MARGIN = 14;
/** Chats stretch a picture to their width, which would blow a narrow one up. */
const LEAST_WIDTH = 360;
const LONGEST_SIDE = 6_000;

/** The picture's content under its title, with a margin. */
export function compose(picture: Picture): Scene {
  if (!isDrawable(picture)) throw new PictureTooBigError();
  const content = contentOf(picture);
  const bounds = boundsOf(content);
  const titleWidth = Math.max(bounds.width, LEAST_WIDTH - 2 * MARGIN);
  const title = typeset(picture.title ?? "", { size: 17, bold: true, colour: SOFT_INK }, titleWidth);
  const shapes = [...content, ...title.at({ x: centreOf(bounds).x, y: bounds.y - 10 - title.height / 2 })];
  const frame = inset(boundsOf(shapes), -MARGIN);
  if (Math.max(frame.width, frame.height) > LONGEST_SIDE) throw new PictureTooBigError();
  const width = Math.ceil(Math.max(frame.width, LEAST_WIDTH));
  const x = Math.round(centreOf(frame).x - width / 2);
  return { shapes, x, y: Math.round(frame.y), width, height: Math.ceil(frame.height) };
}

function contentOf(picture: Picture): Shape[] {
  switch (picture.type) {
    case "diagram":
      return picture.shape === "statechart" ? statechartShapes(picture) : diagramShapes(picture);
    case "table":
      return tableShapes(picture);
    case "strip":
      return stripShapes(picture);
  }
}
