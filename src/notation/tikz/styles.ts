import type { Token } from "../passage.ts";
import { items } from "../split.ts";

const DEFINITION =
  /([\w ]{1,40})\/\.(?:append )?style ?= ?\{((?:[^{}]|\{[^{}]{0,200}\}){0,500})\}|\\tikzstyle ?\{([\w ]{1,40})\} ?\+?= ?\[([^\]]{0,500})\]/g;
const MOST_STYLES = 100;

/** The styles that a document defines for itself, such as `final/.style={state, accepting}`. */
export class Styles {
  private readonly definitions = new Map<string, string[]>();

  constructor(document: string) {
    for (const match of document.replace(/\s+/g, " ").matchAll(DEFINITION)) {
      const options = items({ text: match[2] ?? match[4], at: 0 }, ",").map(({ text }) => text);
      if (this.definitions.size < MOST_STYLES) this.definitions.set((match[1] ?? match[3]).trim(), options);
    }
  }

  /** The options, and all that their styles stand for. */
  expanded(options: readonly Token[]): string[] {
    const all = new Set(options.map(({ text }) => text.replace(/\s+/g, " ")));
    for (const option of all) for (const implied of this.definitions.get(option) ?? []) all.add(implied);
    return [...all];
  }

  has(options: readonly Token[], pattern: RegExp): boolean {
    return this.expanded(options).some((option) => pattern.test(option));
  }
}
