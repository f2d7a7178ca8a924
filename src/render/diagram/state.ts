import type { DiagramNode } from "../../reply/pictures.ts";
import { centreOf, inset, type Rectangle, type Size } from "../geometry.ts";
import { typeset } from "../label.ts";
import { INK, lookOf, SOFT_INK, tintOf } from "../palette.ts";
import type { Shape } from "../scene.ts";
import { withSubscripts } from "../subscripts.ts";

/** A node that has been measured, and can be drawn wherever the layout puts it. */
export interface Figure extends Size {
  /** Of its corners. */
  readonly radius: number;
  at(place: Rectangle): Shape[];
}

const NAME_WIDTH = 150;
const RING_GAP = 4.5;
const WIDEST_IN_CIRCLE = 40;

/** A circle, or a pill for a long name. */
export function stateFigure(node: DiagramNode, diameter: number): Figure {
  const look = lookOf(node.emphasis);
  const tint = node.emphasis === "faded" ? undefined : tintOf(node.colour);
  const ink = tint ? INK : look.ink;
  const name = typeset(withSubscripts(node.label), { size: 19, colour: ink, bold: look.bold }, NAME_WIDTH);
  const captionStyle = { size: 15, colour: tint ? INK : SOFT_INK, bold: true };
  const caption = typeset(node.caption ?? "", captionStyle, NAME_WIDTH);
  const ring = node.accepting ? 2 * RING_GAP : 0;
  const textWidth = Math.max(name.width, caption.width);
  const textHeight = name.height + caption.height;
  const round = textWidth <= WIDEST_IN_CIRCLE;
  const across = Math.max(diameter, Math.hypot(textWidth, 0.8 * textHeight) + 9) + ring;
  const size = round
    ? { width: across, height: across }
    : { width: textWidth + 24 + ring, height: textHeight + 18 + ring };
  const pen = tint && !node.emphasis ? { colour: tint.line, width: 1.8 } : look.pen;
  const radius = round ? across / 2 : Math.min(size.height / 2, 24 + ring / 2);
  return {
    ...size,
    radius,
    at(place) {
      const { x, y } = centreOf(place);
      const shapes: Shape[] = [{ kind: "box", ...place, radius, fill: tint?.fill ?? look.fill, pen }];
      if (node.accepting) {
        const inner = { ...pen, width: Math.min(pen.width, 1.8) };
        shapes.push({ kind: "box", ...inset(place, RING_GAP), radius: radius - RING_GAP, pen: inner });
      }
      return [
        ...shapes,
        ...name.at({ x, y: y - caption.height / 2 - 1.5 }),
        ...caption.at({ x, y: y + name.height / 2 }),
      ];
    },
  };
}
