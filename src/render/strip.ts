import type { Strip, StripRow } from "../reply/pictures.ts";
import { centreOf, type Point } from "./geometry.ts";
import { type Label, typeset } from "./label.ts";
import { INK, lookOf, RULE, SHADE, SOFT_INK, tintOf } from "./palette.ts";
import { boundsOf, type Shape } from "./scene.ts";

const WIDTH = 520;
const PADDING = 8;
const GAP = 4;
const ROW_GAP = 14;

/** Labels stand in a column on the left while they are short, and else above their rows. */
export function stripShapes({ rows }: Strip): Shape[] {
  const labels = rows.map(({ label }) => typeset(label ?? "", { size: 18, colour: INK }, WIDTH));
  const labelWidth = Math.max(0, ...labels.map((label) => label.width));
  const beside = labelWidth <= WIDTH / 4;
  const left = beside && labelWidth > 0 ? labelWidth + 12 : 0;
  const shapes: Shape[] = [];
  let y = 0;
  for (const [index, row] of rows.entries()) {
    const label = labels[index];
    const drawn = [
      ...leftAligned(label, { x: 0, y: beside ? y + 10 : y }),
      ...rowShapes(row, { x: left, y: beside || label.height === 0 ? y : y + label.height + GAP }),
    ];
    const bounds = boundsOf(drawn);
    y = Math.max(y, bounds.y + bounds.height) + ROW_GAP;
    shapes.push(...drawn);
  }
  return shapes;
}

/** The parts flow from left to right and into further lines, and the verdict follows them. */
function rowShapes({ parts, verdict }: StripRow, origin: Point): Shape[] {
  const shapes: Shape[] = [];
  let { x, y } = origin;
  let bottom = y;
  const claim = (width: number, height: number): Point => {
    if (x > origin.x && x + width > WIDTH) [x, y] = [origin.x, bottom + GAP];
    const corner = { x, y };
    x += width + GAP;
    bottom = Math.max(bottom, y + height);
    return corner;
  };
  const room = WIDTH - origin.x - 2 * PADDING;
  for (const part of parts) {
    const tint = tintOf(part.colour);
    const text = typeset(part.text || " ", { size: 21, colour: INK, mono: true }, room);
    const name = typeset(part.name ?? "", { size: 17, colour: SOFT_INK, bold: true }, room);
    const size = {
      width: Math.max(text.width, name.width, 18) + 2 * PADDING,
      height: text.height + 2 * PADDING,
    };
    const place = { ...claim(size.width, size.height + name.height + 2), ...size };
    const pen = { colour: tint?.line ?? RULE, width: 1.5 };
    shapes.push(
      { kind: "box", ...place, radius: 7, fill: tint?.fill ?? SHADE, pen },
      ...text.at(centreOf(place), "left"),
      ...name.at({ x: centreOf(place).x, y: place.y + size.height + 2 + name.height / 2 }),
    );
  }
  if (verdict) {
    const style = { size: 18, bold: true, colour: lookOf(verdict.good ? "run" : "wrong").ink };
    const label = typeset(`${verdict.good ? "✓" : "✗"} ${verdict.text}`, style, room);
    const corner = claim(label.width + PADDING, label.height);
    const isBeside = corner.x > origin.x;
    shapes.push(...leftAligned(label, isBeside ? { x: corner.x + PADDING, y: corner.y + 10 } : corner));
  }
  return shapes;
}

function leftAligned(label: Label, { x, y }: Point): Shape[] {
  return label.at({ x: x + label.width / 2, y: y + label.height / 2 }, "left");
}
