import type { Picture } from "../reply/pictures.ts";
import type { Block, Reply } from "../reply/reply.ts";
import type { Text } from "../reply/text.ts";
import { type Grid, gridOf } from "./grid.ts";
import { LATEX } from "./latex.ts";
import { MARKDOWN, PLAIN } from "./markdown.ts";

/** How one format writes each part of a reply. */
export interface Markup {
  heading(text: Text): string;
  paragraph(text: Text): string;
  listing(text: string): string;
  grid(grid: Grid): string;
  document(parts: readonly string[]): string;
}

const MARKUPS = { text: PLAIN, markdown: MARKDOWN, latex: LATEX };

/** All the pages of a reply as one file, with its pictures as tables. */
export function transcribe(reply: Reply, format: keyof typeof MARKUPS): string {
  const markup = MARKUPS[format];
  return markup.document([
    markup.heading(reply.verdict),
    ...reply.pages.flat().flatMap((block) => partsOf(block, markup)),
    ...(reply.notes ?? []).map(markup.paragraph),
  ]);
}

/** What stands in for a picture that is too big to draw. */
export function transcribePicture(picture: Picture): string {
  return PLAIN.document(partsOf(picture, PLAIN));
}

function partsOf(block: Block, markup: Markup): string[] {
  const caption = (text: string): string => markup.paragraph([{ text, style: "strong" }]);
  switch (block.type) {
    case "text":
      return [markup.paragraph(block.text)];
    case "code":
      return [markup.listing(block.text)];
    case "file":
      return [caption(block.name), markup.listing(block.text)];
    default: {
      const grid = gridOf(block);
      return [
        ...(block.title ? [caption(block.title)] : []),
        ...(grid.length > 0 ? [markup.grid(grid)] : []),
      ];
    }
  }
}
