import type { Control } from "./controls.ts";
import type { Picture } from "./pictures.ts";
import type { Text } from "./text.ts";

export interface Paragraph {
  readonly type: "text";
  readonly text: Text;
}

/** Text to copy: a table to type back in, a line with a caret. */
export interface Listing {
  readonly type: "code";
  readonly text: string;
}

export interface TextFile {
  readonly type: "file";
  readonly name: string;
  readonly text: string;
}

export interface Image {
  readonly type: "image";
  readonly name: string;
  readonly alt: string;
  readonly width: number;
  readonly height: number;
  /** A PNG. */
  readonly base64: string;
}

export type Block = Paragraph | Listing | TextFile | Picture;
export type DrawnBlock = Paragraph | Listing | TextFile | Image;

/** What one phone screen or two can hold: up to about four pictures and 2,000 characters. */
export type Page = readonly Block[];

/** An answer before it is drawn. It is plain data and survives JSON. */
export interface Reply {
  /** The answer in one line. It heads every page. */
  readonly verdict: Text;
  /** The first page has the main picture; later ones have the steps. Front ends add the paging. */
  readonly pages: readonly Page[];
  /** Small print: how the input was read. */
  readonly notes?: readonly Text[];
  /** The natural next steps: at most ten buttons and two selects. */
  readonly controls?: readonly Control[];
}

/** One page of a reply, or all of them in a row, with its pictures as PNG. */
export interface DrawnReply {
  readonly verdict: Text;
  readonly blocks: readonly DrawnBlock[];
  readonly notes: readonly Text[];
  readonly pageCount: number;
}

export function paragraph(text: Text): Paragraph {
  return { type: "text", text };
}
