import type { Cell } from "../reply/pictures.ts";

export interface Piece {
  readonly text: string;
  readonly subscript?: boolean;
}

const INDEX = /(?<=(?<![\p{L}\d])\p{L})(\d+)(?![\p{L}\d])/u;

/** Digits after a lone letter are its index: q0 and {q0,q1}, but not ab0 or a0b. */
export function withSubscripts(name: string): Piece[] {
  return name.split(INDEX).map((text, index) => ({ text, subscript: index % 2 === 1 }));
}

export function piecesOf({ text, literal, subscript }: Cell): Piece[] {
  const pieces = literal ? [{ text }] : withSubscripts(text);
  return subscript ? [...pieces, { text: subscript, subscript: true }] : pieces;
}
