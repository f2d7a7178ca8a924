import { spend } from "../arithmetic/effort.ts";
import { and, between, type Cell, equal, type Formula } from "../arithmetic/formula.ts";
import { ONE, variable, ZERO } from "../arithmetic/linear.ts";
import { endOf, progressionsOf } from "../arithmetic/progressions.ts";
import { project, without } from "../arithmetic/project.ts";
import { LimitError } from "../limits.ts";
import { assuming, cuts, type Remainder, strip, whereEmpty, whereEqual } from "./align.ts";
import { countOf, lengthOf, type WordTest } from "./set.ts";
import { type Piece, piecesOf, type Shape } from "./shape.ts";
import { type FlatWord, isConcrete, joined, occurrences, reversed, sizeOf } from "./stretch.ts";

type Words = ReadonlyMap<string, FlatWord>;

/** A way to read a word as a pattern. The cell ties the shape's counters, counts and flags to the word. */
export interface Match {
  readonly cell: Cell;
  readonly words: Words;
}

/**
 * Every way to read the word as the clause's pattern, whatever its exponents and its condition ask for.
 * A family is matched all at once, since a piece of a flat word is a flat word again.
 */
export function* matches(shape: Shape, word: FlatWord, given: Cell): Generator<Match> {
  for (const { cell, words } of matchPieces(shape.pieces, { rest: word, cell: given }, new Map())) {
    const measured = [...words].flatMap(([name, value]) => [
      equal(variable(lengthOf(name)), sizeOf(value)),
      ...(shape.clause.domains.get(name) ?? []).map((symbol) =>
        equal(variable(countOf(symbol, name)), occurrences(symbol, value)),
      ),
    ]);
    let cells = assuming(cell, ...measured, shape.counted);
    for (const [flag, test] of shape.clause.tests) {
      cells = cells.flatMap((part) => {
        const passed = wherePassed(test, words, part);
        return [
          ...and(passed, equal(variable(flag), ONE)),
          ...and(without([part], passed), equal(variable(flag), ZERO)),
        ];
      });
    }
    for (const part of cells) yield { cell: part, words };
  }
}

function* matchPieces(pieces: readonly Piece[], { rest, cell }: Remainder, words: Words): Generator<Match> {
  spend(1 + (pieces.length >> 4));
  const [piece, ...later] = pieces;
  if (!piece) {
    for (const part of whereEmpty({ rest, cell })) yield { cell: part, words };
  } else if (piece.type === "loop") {
    yield* matchLoop(piece, later, { rest, cell }, words);
  } else if (piece.type === "flat" || words.has(piece.name)) {
    for (const left of strip(valueOfPiece(piece, words), rest, cell)) yield* matchPieces(later, left, words);
  } else {
    const bind = (taken: FlatWord): Words =>
      new Map(words).set(piece.name, piece.reversed ? reversed(taken) : taken);
    if (later.length > 0) {
      for (const cut of cuts(rest, cell, `cut ${piece.name}`, "before")) {
        yield* matchPieces(later, cut, bind(cut.taken));
      }
    }
    yield* matchPieces(later, { rest: [], cell }, bind(rest));
  }
}

const MOST_ROUNDS = 500;

/** A power of a pattern with variables is not flat. It is unrolled, which needs a word of known length. */
function* matchLoop(
  { body, counter }: Extract<Piece, { type: "loop" }>,
  later: readonly Piece[],
  { rest, cell }: Remainder,
  words: Words,
): Generator<Match> {
  const longest = longestOf(rest, cell);
  if (longest > MOST_ROUNDS) throw new LimitError("wordLength", MOST_ROUNDS);
  for (let rounds = 0; rounds <= longest + 1; rounds++) {
    // More rounds than symbols leave the body empty, and then any number of rounds will do.
    const times = between(BigInt(rounds), variable(counter), rounds > longest ? null : BigInt(rounds));
    const unrolled = [...Array.from({ length: rounds }, () => body).flat(), ...later];
    for (const part of assuming(cell, times)) yield* matchPieces(unrolled, { rest, cell: part }, words);
  }
}

function longestOf(word: FlatWord, cell: Cell): number {
  if (isConcrete(word)) return Number(sizeOf(word).constant);
  const end = endOf(progressionsOf(and([cell], equal(variable("size"), sizeOf(word))), "size"));
  return end === null ? Infinity : Number(end) - 1;
}

function valueOfPiece(piece: Piece, words: Words): FlatWord {
  if (piece.type === "flat") return piece.word;
  const value = piece.type === "word" ? words.get(piece.name) : undefined;
  // A test may name a variable that stands only in a power with exponent 0, and so has no value.
  if (!value || piece.type !== "word") throw new LimitError("searchSteps");
  return piece.reversed ? reversed(value) : value;
}

function wherePassed({ relation, left, right }: WordTest, words: Words, cell: Cell): Formula {
  const [whole, part] = [left, right].map((side) =>
    joined(...piecesOf(side).pieces.map((piece) => valueOfPiece(piece, words))),
  );
  const begins = (word: FlatWord, prefix: FlatWord, where: Cell): Formula =>
    [...strip(prefix, word, where)].map((remainder) => remainder.cell);
  if (relation === "equals") return whereEqual(whole, part, cell);
  if (relation === "startsWith") return begins(whole, part, cell);
  if (relation === "endsWith") return begins(reversed(whole), reversed(part), cell);
  const places = [{ rest: [], cell }, ...cuts(whole, cell, "place", "before")];
  return project(
    places.flatMap((place) => begins(place.rest, part, place.cell)),
    (name) => name !== "place",
  );
}
