import type { Block, Page } from "../reply/reply.ts";
import { unstyled } from "../reply/text.ts";

const MOST_PICTURES = 3;
const MOST_CHARACTERS = 1_400;

/** Fills pages with steps, in order. The blocks of one step stay on one page. */
export function paged(steps: readonly (readonly Block[])[]): Page[] {
  const pages: Page[] = [];
  for (const step of steps.filter((blocks) => blocks.length > 0)) {
    const joined = [...(pages.at(-1) ?? []), ...step];
    if (pages.length > 0 && fits(joined)) pages[pages.length - 1] = joined;
    else pages.push(step);
  }
  return pages;
}

function fits(page: Page): boolean {
  const prose = page.map((block) =>
    block.type === "text" ? unstyled(block.text) : block.type === "code" ? block.text : "",
  );
  const pictures = page.filter((block) => "alt" in block);
  return pictures.length <= MOST_PICTURES && prose.join("\n").length <= MOST_CHARACTERS;
}
