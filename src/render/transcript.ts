import type { Picture } from "../reply/pictures.ts";
import type { Block, Reply } from "../reply/reply.ts";
import { gridOf } from "./grid.ts";
import { LATEX } from "./latex.ts";
import { MARKDOWN, PLAIN } from "./markdown.ts";
import type { Markup } from "./markup.ts";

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
