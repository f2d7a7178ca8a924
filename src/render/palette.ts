import type { Emphasis } from "../reply/pictures.ts";

export const PAPER = "#fcfcfa";
export const INK = "#1d2433";
export const SOFT_INK = "#525c6e";
export const RULE = "#cfd4dc";
export const SHADE = "#eceff3";

interface Tint {
  readonly fill: string;
  readonly line: string;
}

/** After Okabe and Ito, with fills that differ in lightness too and are pale enough for dark text. */
const TINTS: readonly Tint[] = [
  { fill: "#b0defc", line: "#1f6fa8" },
  { fill: "#ffc46b", line: "#a86400" },
  { fill: "#66c8aa", line: "#00694d" },
  { fill: "#fdf6a4", line: "#857a00" },
  { fill: "#fbd9dc", line: "#a3467a" },
  { fill: "#9fa8f0", line: "#3b43a8" },
  { fill: "#ee9878", line: "#a33c10" },
  { fill: "#aaaac4", line: "#4f4f6b" },
];

export function tintOf(colour: number | undefined): Tint | undefined {
  return colour === undefined ? undefined : TINTS[colour % TINTS.length];
}

export interface Pen {
  readonly colour: string;
  readonly width: number;
  readonly dashed?: boolean;
}

interface Look {
  readonly pen: Pen;
  readonly ink: string;
  readonly fill: string;
  readonly bold: boolean;
}

/** Each emphasis differs from the others in its line as well as in its colour. */
const LOOKS: Readonly<Record<Emphasis | "plain", Look>> = {
  plain: { pen: { colour: "#3a4356", width: 1.6 }, ink: INK, fill: "#ffffff", bold: false },
  run: { pen: { colour: "#0b5fd0", width: 3.4 }, ink: "#0a4fae", fill: "#dfecff", bold: true },
  faded: { pen: { colour: "#9aa1ad", width: 1.3, dashed: true }, ink: "#6f7785", fill: PAPER, bold: false },
  wrong: {
    pen: { colour: "#c63d00", width: 3.4, dashed: true },
    ink: "#a83200",
    fill: "#ffe6d9",
    bold: true,
  },
};

export function lookOf(emphasis: Emphasis | undefined): Look {
  return LOOKS[emphasis ?? "plain"];
}
