import { TIKZ } from "../../../assets/messages/drawing-formats.ts";
import { phrase } from "../../reply/message.ts";
import type { Passage, Token } from "../passage.ts";
import { items } from "../split.ts";
import { type Piece, piecesOf } from "./tokens.ts";

export interface TikzNode {
  readonly id?: Token;
  readonly options: readonly Token[];
  readonly text: Token;
}

/** A line from one coordinate to another, with the unnamed nodes on it as its labels. */
export interface TikzLine {
  from: Token;
  to?: Token;
  readonly options: Token[];
  readonly labels: Token[];
}

interface TikzPicture {
  readonly nodes: TikzNode[];
  readonly lines: TikzLine[];
}

const COMPUTED = /^\\(?:foreach|graph|input|include|chainin)$/;
const BEGINS_PATH = /^\\(?:node|state|path|draw|coordinate|matrix)$/;

export function parseTikz(passage: Passage): TikzPicture {
  const picture: TikzPicture = { nodes: [], lines: [] };
  const pieces = piecesOf(passage);
  const computed = pieces.find(({ text, bracket }) => !bracket && COMPUTED.test(text));
  if (computed) {
    throw passage.refusal(
      computed,
      phrase(TIKZ.computed, { command: computed.text }),
      phrase(TIKZ.computedFix),
    );
  }
  // A path ends at its semicolon or, where that was forgotten, at the next path.
  const paths: Piece[][] = [];
  let path: Piece[] = [];
  for (const piece of pieces) {
    if (!piece.bracket && BEGINS_PATH.test(piece.text)) {
      path = [piece];
      paths.push(path);
    } else if (!piece.bracket && piece.text === ";") path = [];
    else path.push(piece);
  }
  for (const pieces of paths) new PathReader(pieces, picture).read();
  return picture;
}

class PathReader {
  private at = 0;
  private here?: Token;
  /** The line that waits for its end, and whether it is an `edge`, after which the pen has not moved. */
  private open?: { line: TikzLine; isEdge: boolean };
  /** The line that a node after its end labels. */
  private last?: TikzLine;
  private readonly options: Token[] = [];

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly picture: TikzPicture,
  ) {}

  read(): void {
    while (this.at < this.pieces.length) {
      const piece = this.pieces[this.at++];
      if (piece.bracket === "[") (this.open?.line.options ?? this.options).push(...items(piece, ","));
      else if (piece.bracket === "(") this.reach(piece);
      else if (piece.bracket) continue;
      else if (/^\\?(?:node|state|coordinate)$/.test(piece.text)) this.node(piece);
      else if (/^(?:edge|to|--|-\||\|-|\.\.)$/.test(piece.text)) this.begin(piece);
      else if (/^(?:controls|and)$/.test(piece.text) && this.pieces[this.at]?.bracket === "(") this.at++;
    }
  }

  private begin(operation: Piece): void {
    if (this.open && operation.text === "..") return;
    const isEdge = operation.text === "edge";
    const bend =
      !isEdge && this.last?.to === this.here && this.here && isCoordinate(this.here) ? this.last : undefined;
    const line = bend ?? { from: this.here ?? operation, options: [...this.options], labels: [] };
    if (!bend) this.picture.lines.push(line);
    this.open = { line, isEdge };
  }

  private reach(point: Token): void {
    const { open } = this;
    if (open) open.line.to = point.text.trim() === "" ? open.line.from : point;
    if (!open?.isEdge) this.here = open?.line.to ?? point;
    this.last = open?.line;
    this.open = undefined;
  }

  private node(keyword: Piece): void {
    const options: Token[] = keyword.text === "\\state" ? [{ ...keyword, text: "state" }] : [];
    let id: Token | undefined;
    let text: Token = { text: "", at: keyword.at };
    while (this.at < this.pieces.length) {
      const piece = this.pieces[this.at];
      if (!piece.bracket && piece.text !== "at") break;
      this.at += piece.bracket ? 1 : 2;
      if (piece.bracket === "[") options.push(...items(piece, ","));
      else if (piece.bracket === "(") id = piece;
      else if (piece.bracket === "{") text = piece;
      if (piece.bracket === "{" || (id && keyword.text === "coordinate")) break;
    }
    const line = this.open?.line ?? this.last;
    if (line && !options.some((option) => option.text === "state")) line.labels.push(text);
    else {
      this.picture.nodes.push({ id, options, text });
      this.here = id ?? this.here;
    }
  }
}

/** Whether a point is given by numbers, and not by the name of a node. */
export function isCoordinate({ text }: Token): boolean {
  return /[,:$|]/.test(text.replace(/^\s*\[[^\]]*\]/, ""));
}
