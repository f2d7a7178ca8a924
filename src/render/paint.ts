import { createCanvas } from "@napi-rs/canvas";
import { canvasFont } from "./fonts.ts";
import { PAPER } from "./palette.ts";
import type { Box, Path, Scene } from "./scene.ts";

export interface Bitmap {
  readonly png: Buffer;
  readonly width: number;
  readonly height: number;
}

/** Sharp on a phone. Time goes with the pixels, so only a wide scene, which will be zoomed, gets more. */
const SHARP_WIDTH = 640;
const LEAST_SCALE = 1.3;
const MAX_PIXELS = 4_000_000;

/** Flat colours pack well with no row filter, and trying the filters is most of the default's cost. */
const FAST_PNG = { compressionLevel: 1, filters: 0x08 };

// One canvas for all pictures: resizing frees its pixels at once, while a dropped canvas keeps them
// until the garbage collector, which does not feel their weight, comes round.
const canvas = createCanvas(1, 1);
const context = canvas.getContext("2d");

export function paint(scene: Scene): Bitmap {
  const sharp = Math.max(LEAST_SCALE, SHARP_WIDTH / scene.width);
  const scale = Math.min(sharp, Math.sqrt(MAX_PIXELS / (scene.width * scene.height)));
  const [width, height] = [Math.floor(scene.width * scale), Math.floor(scene.height * scale)];
  // Or the new width would first be allocated at the old height.
  canvas.height = 1;
  canvas.width = width;
  canvas.height = height;
  context.fillStyle = PAPER;
  context.fillRect(0, 0, width, height);
  context.setTransform(scale, 0, 0, scale, -scene.x * scale, -scene.y * scale);
  context.fontKerning = "none";
  for (const shape of scene.shapes) {
    if (shape.kind === "text") {
      context.font = canvasFont(shape.font);
      context.fillStyle = shape.colour;
      context.fillText(shape.text, shape.x, shape.y);
    } else paintOutline(shape);
  }
  return { png: canvas.encodeSync("png", FAST_PNG), width, height };
}

function paintOutline(shape: Box | Path): void {
  context.beginPath();
  if (shape.kind === "box") context.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius);
  else trace(shape);
  if (shape.fill) {
    context.fillStyle = shape.fill;
    context.fill();
  }
  if (shape.pen) {
    context.strokeStyle = shape.pen.colour;
    context.lineWidth = shape.pen.width;
    context.setLineDash(shape.pen.dashed ? [6, 4] : []);
    context.stroke();
  }
}

function trace({ kind, points: [first, ...rest], fill }: Path): void {
  context.moveTo(first.x, first.y);
  if (kind === "polygon") for (const { x, y } of rest) context.lineTo(x, y);
  else {
    for (let at = 0; at + 2 < rest.length; at += 3) {
      const [a, b, c] = rest.slice(at, at + 3);
      context.bezierCurveTo(a.x, a.y, b.x, b.y, c.x, c.y);
    }
  }
  if (fill) context.closePath();
}
