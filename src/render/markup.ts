import type { Text } from "../reply/text.ts";
import type { Grid } from "./grid.ts";

/** How one format writes each part of a reply. */
export interface Markup {
  heading(text: Text): string;
  paragraph(text: Text): string;
  listing(text: string): string;
  grid(grid: Grid): string;
  document(parts: readonly string[]): string;
}
