import { createRequire } from "node:module";
import { createCanvas, GlobalFonts } from "@napi-rs/canvas";
import type { Font } from "./scene.ts";

// Under names of our own, so that a system's fonts never stand in for the bundled ones.
for (const face of ["Sans", "Sans-Bold", "SansMono", "SansMono-Bold"]) {
  const path = createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVu${face}.ttf`);
  if (!GlobalFonts.registerFromPath(path, `Nerode${face}`)) throw new Error(`Cannot load the font ${path}`);
}

export function canvasFont({ size, bold, mono }: Font): string {
  const weight = bold ? "-Bold" : "";
  return `${size}px ${mono ? `NerodeSansMono${weight}, ` : ""}NerodeSans${weight}`;
}

const RULER_SIZE = 100;
const MAX_REMEMBERED = 4_000;
const ruler = createCanvas(1, 1).getContext("2d");
const advances = new Map<string, number>();

/** Text is drawn without kerning, so its width is the sum of its characters' advances. */
export function advanceOf(character: string, font: Font): number {
  const key = `${font.bold ? "b" : "r"}${font.mono ? "m" : "p"}${character}`;
  let advance = advances.get(key);
  if (advance === undefined) {
    if (advances.size >= MAX_REMEMBERED) advances.clear();
    ruler.font = canvasFont({ ...font, size: RULER_SIZE });
    advance = ruler.measureText(character).width / RULER_SIZE;
    advances.set(key, advance);
  }
  return advance * font.size;
}
