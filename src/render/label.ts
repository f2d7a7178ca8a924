import { PictureTooBigError } from "../reply/pictures.ts";
import { advanceOf } from "./fonts.ts";
import type { Point, Size } from "./geometry.ts";
import type { Font, Lettering } from "./scene.ts";
import type { Piece } from "./subscripts.ts";

export interface Style extends Font {
  readonly colour: string;
}

type StyledPiece = Piece & { readonly style?: Style };

/** Text that has been measured and broken into lines. */
export interface Label extends Size {
  /** Its letterings, in a box of its size with this centre. */
  at(centre: Point, align?: "centre" | "left"): Lettering[];
}

interface Glyph {
  readonly character: string;
  readonly width: number;
  /** Shared by the glyphs of one piece. */
  readonly run: { readonly font: Style; readonly drop: number };
}

const MAX_CHARACTERS = 2_000;
const LINE_HEIGHT = 1.22;
const SEPARATOR = /[,;|+/]/;
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Lines break after a space where they can, else after a separator, and else anywhere. */
export function typeset(text: string | readonly StyledPiece[], style: Style, maxWidth = Infinity): Label {
  const pieces = typeof text === "string" ? [{ text }] : text;
  if (pieces.reduce((sum, piece) => sum + piece.text.length, 0) > MAX_CHARACTERS) {
    throw new PictureTooBigError();
  }
  const lines = breakLines(
    pieces.flatMap((piece) => glyphsOf(piece, style)),
    maxWidth,
  );
  const width = Math.max(0, ...lines.map(widthOf));
  const leading = style.size * LINE_HEIGHT;
  const height = lines.length * leading;
  return {
    width,
    height,
    at: ({ x, y }, align = "centre") =>
      lines.flatMap((line, index) =>
        letter(line, {
          x: x - (align === "left" ? width : widthOf(line)) / 2,
          y: y - height / 2 + (index + 0.5) * leading + 0.33 * style.size,
        }),
      ),
  };
}

function glyphsOf({ text, subscript, style }: StyledPiece, inherited: Style): Glyph[] {
  const font = style ?? inherited;
  const run = subscript
    ? { font: { ...font, size: Math.round(0.76 * font.size) }, drop: 0.2 * font.size }
    : { font, drop: 0 };
  return [...text.replace(UNPRINTABLE, " ")].map((character) => ({
    character,
    width: advanceOf(character, run.font),
    run,
  }));
}

function widthOf(line: readonly Glyph[]): number {
  return line.reduce((sum, glyph) => sum + glyph.width, 0);
}

function breakLines(glyphs: readonly Glyph[], maxWidth: number): Glyph[][] {
  const lines: Glyph[][] = [];
  for (let start = 0; start < glyphs.length; ) {
    const end = endOfLine(glyphs, start, maxWidth);
    const line = glyphs.slice(start, end);
    lines.push(line.slice(0, line.findLastIndex(({ character }) => character.trim() !== "") + 1));
    start = end;
  }
  return lines;
}

function endOfLine(glyphs: readonly Glyph[], start: number, maxWidth: number): number {
  let width = 0;
  let afterSpace: number | undefined;
  let afterSeparator: number | undefined;
  for (let at = start; at < glyphs.length; at++) {
    const { character } = glyphs[at];
    if (character === "\n") return at + 1;
    width += glyphs[at].width;
    if (width > maxWidth + 0.01 && at > start && character !== " ") return afterSpace ?? afterSeparator ?? at;
    if (character === " " && !isBesideRelation(glyphs, at)) afterSpace = at + 1;
    else if (character === " " || SEPARATOR.test(character)) afterSeparator = at + 1;
  }
  return glyphs.length;
}

/** A line ends within `|v| ≥ 1` only if it must. */
function isBesideRelation(glyphs: readonly Glyph[], at: number): boolean {
  return [at - 1, at + 1].some((beside) => /[=≠<≤>≥]/.test(glyphs[beside]?.character ?? ""));
}

function letter(line: readonly Glyph[], { x, y }: Point): Lettering[] {
  const letterings: Lettering[] = [];
  for (let start = 0, end = 0; start < line.length; start = end) {
    const { run } = line[start];
    while (line[end]?.run === run) end++;
    const glyphs = line.slice(start, end);
    const text = glyphs.map(({ character }) => character).join("");
    const width = widthOf(glyphs);
    letterings.push({
      kind: "text",
      text,
      x,
      y: y + run.drop,
      width,
      font: run.font,
      colour: run.font.colour,
    });
    x += width;
  }
  return letterings;
}
