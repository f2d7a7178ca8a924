import type { Cell, Table } from "../reply/pictures.ts";
import { centreOf, inset, type Rectangle } from "./geometry.ts";
import { type Label, typeset } from "./label.ts";
import { INK, lookOf, RULE, SHADE, tintOf } from "./palette.ts";
import { READABLE_WIDTH, type Shape } from "./scene.ts";
import { piecesOf } from "./subscripts.ts";

const PADDING = { x: 9, y: 6 };
const LEAST = { width: 40, height: 35 };
/** Text is not wrapped to less than this. */
const NARROWEST_WRAPPED = 130;
const BAND_GAP = 16;

/** A table that is too wide has its long cells wrapped, and is then folded into bands of columns. */
export function tableShapes({ rows }: Table): Shape[] {
  const columnCount = Math.max(0, ...rows.map((row) => row.length));
  const widthsOf = (labels: Label[][]): number[] =>
    Array.from({ length: columnCount }, (_, column) =>
      Math.ceil(Math.max(LEAST.width, ...labels.map((row) => (row[column]?.width ?? 0) + 2 * PADDING.x))),
    );
  const unwrapped = rows.map((row) => row.map((cell) => labelOf(cell, Infinity)));
  const cap = widestColumn(widthsOf(unwrapped)) - 2 * PADDING.x;
  const labels = unwrapped.map((row, r) =>
    row.map((label, column) => (label.width > cap ? labelOf(rows[r][column], cap) : label)),
  );
  const widths = widthsOf(labels);
  const isStaircase = rows.some((row) => row.length < columnCount);

  const cells: { cell: Cell; label: Label; place: Rectangle }[] = [];
  let y = 0;
  for (const band of isStaircase ? [[...widths.keys()]] : bandsOf(widths)) {
    for (const [r, row] of rows.entries()) {
      const columns = band.filter((column) => column < row.length);
      const needed = columns.map((column) => labels[r][column].height + 2 * PADDING.y);
      const height = Math.round(Math.max(LEAST.height, ...needed));
      let x = 0;
      for (const column of columns) {
        cells.push({
          cell: row[column],
          label: labels[r][column],
          place: { x, y, width: widths[column], height },
        });
        x += widths[column];
      }
      y += height;
    }
    y += BAND_GAP;
  }
  return [
    ...cells.flatMap(({ cell, place }) => background(cell, place)),
    ...cells.flatMap(({ cell, place }) => outline(cell, place)),
    ...cells.flatMap(({ label, place }) => label.at(centreOf(place))),
  ];
}

function labelOf(cell: Cell, maxWidth: number): Label {
  const { ink, bold } = lookOf(cell.emphasis);
  const colour = cell.colour === undefined || cell.emphasis === "faded" ? ink : INK;
  return typeset(piecesOf(cell), { size: 18, colour, bold: bold || cell.heading }, maxWidth);
}

/** The greatest width that columns can keep, if the wider ones wrap and the whole is to be readable. */
function widestColumn(widths: readonly number[]): number {
  let room = READABLE_WIDTH;
  for (const [index, width] of widths.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(room / (widths.length - index));
    if (width > share) return Math.max(share, NARROWEST_WRAPPED);
    room -= width;
  }
  return Infinity;
}

/** Bands of about equal width. Each repeats the first column, which names the rows. */
function bandsOf(widths: readonly number[]): number[][] {
  const rest = widths.slice(1).reduce((sum, width) => sum + width, 0);
  // A little too wide reads better than a fold.
  const count =
    widths[0] + rest <= 1.15 * READABLE_WIDTH ? 1 : Math.ceil(rest / (0.93 * READABLE_WIDTH - widths[0]));
  const bands = Array.from({ length: Math.max(1, count) }, () => [0]);
  let x = 0;
  for (let column = 1; column < widths.length; column++) {
    bands[Math.floor(((x + widths[column] / 2) / rest) * bands.length)].push(column);
    x += widths[column];
  }
  return bands.filter((band) => band.length > 1 || bands.length === 1);
}

function background({ text, heading, colour, emphasis }: Cell, place: Rectangle): Shape[] {
  const tint = emphasis === "faded" ? undefined : tintOf(colour);
  if (heading && text === "" && !tint) return [];
  const fill = tint?.fill ?? (heading && !emphasis ? SHADE : lookOf(emphasis).fill);
  return [{ kind: "box", ...place, radius: 0, fill, pen: { colour: RULE, width: 1 } }];
}

function outline({ emphasis }: Cell, place: Rectangle): Shape[] {
  if (emphasis !== "run" && emphasis !== "wrong") return [];
  return [{ kind: "box", ...inset(place, 2), radius: 4, pen: { ...lookOf(emphasis).pen, width: 2.4 } }];
}
