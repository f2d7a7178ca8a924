import type { Phrase } from "../reply/message.ts";
import { type Place, Refusal } from "../reply/refusal.ts";
import type { Source } from "./source.ts";

/** A piece of a passage's text, and the offset at which it begins there. */
export interface Token {
  readonly text: string;
  readonly at: number;
}

/** A stretch `from … to` of a rewritten text that stands for `was … wasTo` of the text before. */
type Edit = readonly [from: number, to: number, was: number, wasTo: number];

/** Text on its way to a parser. However it is rewritten, it can point at what the user typed. */
export class Passage {
  private constructor(
    readonly source: Source,
    readonly text: string,
    private readonly origin: (offset: number) => number,
  ) {}

  static of(source: Source): Passage {
    return new Passage(source, source.text, (offset) => offset);
  }

  /** Replaces every match of a global pattern. A string replacement is taken literally. */
  replace(pattern: RegExp, by: string | ((match: RegExpExecArray) => string)): Passage {
    const edits: Edit[] = [];
    let text = "";
    let copied = 0;
    for (const match of this.text.matchAll(pattern)) {
      const replacement = typeof by === "string" ? by : by(match);
      if (replacement === match[0]) continue;
      text += this.text.slice(copied, match.index);
      copied = match.index + match[0].length;
      edits.push([text.length, text.length + replacement.length, match.index, copied]);
      text += replacement;
    }
    if (edits.length === 0) return this;
    const { source, origin } = this;
    return new Passage(source, text + this.text.slice(copied), (offset) => origin(undo(edits, offset)));
  }

  /** Another text of the same length in this one's place. */
  overwritten(text: string): Passage {
    return new Passage(this.source, text, this.origin);
  }

  slice(start: number, end?: number): Passage {
    return new Passage(this.source, this.text.slice(start, end), (offset) => this.origin(offset + start));
  }

  trim(): Passage {
    const { text, at } = trimmed({ text: this.text, at: 0 });
    return this.slice(at, at + text.length);
  }

  /** The lines that are not blank, untrimmed. */
  lines(): Token[] {
    return tokensOf({ text: this.text, at: 0 }, /[^\n]+/g).filter(({ text }) => /\S/.test(text));
  }

  /** Takes time linear in the source, so it is for errors and not for every token. */
  placeOf({ text, at }: Token): Place {
    const typed = this.source.text;
    const start = Math.min(this.origin(at), typed.length);
    const before = typed.slice(0, start).split(/\r\n?|\n/);
    const head = before[before.length - 1];
    const tail = typed.slice(start).split(/[\r\n]/, 1)[0];
    const length = Math.max(1, Math.min(this.origin(at + text.length) - start, tail.length));
    return { line: before.length, column: head.length + 1, length, lineText: head + tail };
  }

  refusal(token: Token, reason: Phrase, fix?: Phrase): Refusal {
    return new Refusal(reason, { fix, place: this.placeOf(token), option: this.source.option });
  }
}

function undo(edits: readonly Edit[], offset: number): number {
  let low = 0;
  let high = edits.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (edits[middle][0] <= offset) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return offset;
  const [from, to, was, wasTo] = edits[low - 1];
  return offset < to ? Math.min(was + offset - from, wasTo) : wasTo + offset - to;
}

export function part({ text, at }: Token, start: number, end?: number): Token {
  return { text: text.slice(start, end), at: at + start };
}

export function trimmed(token: Token): Token {
  const text = token.text.trim();
  return text === token.text ? token : { text, at: token.at + Math.max(0, token.text.search(/\S/)) };
}

/** The matches of a global pattern within a token. */
export function tokensOf({ text, at }: Token, pattern: RegExp): Token[] {
  return Array.from(text.matchAll(pattern), (match) => ({ text: match[0], at: at + match.index }));
}

/** A group of a match. The pattern needs the flag `d`. */
export function groupOf(match: RegExpExecArray, group: number): Token {
  return { text: match[group], at: match.indices?.[group]?.[0] ?? match.index };
}

/** Spaces in the place of a text, on the same lines. */
export function blanks(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

/** Short enough to quote in a message. */
export function excerpt(text: string): string {
  const line = text.trim().slice(0, 200).replace(/\s+/g, " ");
  return line.length > 40 ? `${[...line].slice(0, 39).join("")}…` : line;
}
