import { spend } from "../arithmetic/effort.ts";
import { and, equal, type Formula } from "../arithmetic/formula.ts";
import { constant, type Linear, sumOf, type Values, variable } from "../arithmetic/linear.ts";
import { progressionsOf } from "../arithmetic/progressions.ts";
import { solve } from "../arithmetic/search.ts";
import { type Alphabet, compareWords, type Word } from "../word.ts";
import { countOf, lengthOf } from "./set.ts";
import type { Piece, Shape } from "./shape.ts";
import { instance, sizeOf, writtenOut } from "./stretch.ts";

/** Words of one length among which are all that the shapes yield, in order. Only word tests are not applied. */
export function candidatesOfLength(shapes: readonly Shape[], length: number): Word[] {
  const words = new Map<string, Word>();
  for (const shape of shapes) {
    for (const word of filled(shape, shape.pieces, shape.formula, new Map(), length)) {
      spend(length);
      words.set(word.join(" "), word);
    }
  }
  return [...words.values()].sort(compareWords);
}

/** Nothing is known of a loop's length. */
export function sizeOfPiece(piece: Piece): Linear {
  if (piece.type === "loop") return variable(`size of ${piece.counter}`);
  return piece.type === "flat" ? sizeOf(piece.word) : variable(lengthOf(piece.name));
}

/** Fills the pieces from the left. Each number is chosen from those that the formula still allows. */
function* filled(
  shape: Shape,
  pieces: readonly Piece[],
  formula: Formula,
  words: ReadonlyMap<string, Word>,
  room: number,
): Generator<Word> {
  const fitting = and(formula, equal(sumOf(pieces.map(sizeOfPiece)), constant(room)));
  const loopAt = pieces.findIndex(({ type }) => type === "loop");
  const loop = pieces[loopAt];
  if (loop?.type === "loop") {
    for (let rounds = 0; rounds <= room + 1; rounds++) {
      const unrolled = pieces.toSpliced(loopAt, 1, ...Array.from({ length: rounds }, () => loop.body).flat());
      const counted = rounds > room ? formula : and(formula, equal(variable(loop.counter), constant(rounds)));
      yield* filled(shape, unrolled, counted, words, room);
    }
    return;
  }
  const names = [...new Set(pieces.flatMap((piece) => (piece.type === "word" ? [piece.name] : [])))];
  const counters = pieces.flatMap((piece) =>
    piece.type === "flat" ? [...sizeOf(piece.word).coefficients.keys()] : [],
  );
  const counts = names.flatMap((name) =>
    (shape.clause.domains.get(name) ?? []).map((symbol) => countOf(symbol, name)),
  );
  for (const values of solutions(shape, fitting, [...new Set([...counters, ...counts])], new Map())) {
    yield* spelled(shape, pieces, values, words);
  }
}

function* solutions(
  shape: Shape,
  formula: Formula,
  [name, ...others]: string[],
  values: Values,
): Generator<Values> {
  if (name === undefined) {
    if (solve(formula, shape.definitions)) yield values;
    return;
  }
  const seen = new Set<bigint>();
  for (const { first, step, last } of progressionsOf(formula, name)) {
    for (let value = first; value <= (last ?? first); value += step) {
      if (seen.has(value)) continue;
      seen.add(value);
      yield* solutions(
        shape,
        and(formula, equal(variable(name), constant(value))),
        others,
        new Map(values).set(name, value),
      );
    }
  }
}

function* spelled(
  shape: Shape,
  pieces: readonly Piece[],
  values: Values,
  words: ReadonlyMap<string, Word>,
): Generator<Word> {
  const open = pieces.find((piece) => piece.type === "word" && !words.has(piece.name));
  if (open?.type === "word") {
    const symbols = shape.clause.domains.get(open.name) ?? [];
    const counts = symbols.map((symbol) => Number(values.get(countOf(symbol, open.name))));
    for (const word of arrangements(symbols, counts))
      yield* spelled(shape, pieces, values, new Map(words).set(open.name, word));
    return;
  }
  yield pieces.flatMap((piece) => {
    if (piece.type !== "word") return piece.type === "flat" ? writtenOut(instance(piece.word, values)) : [];
    const word = words.get(piece.name) ?? [];
    return piece.reversed ? word.toReversed() : word;
  });
}

function* arrangements(symbols: Alphabet, counts: readonly number[]): Generator<Word> {
  spend(symbols.length);
  if (counts.every((count) => count === 0)) yield [];
  for (const [at, count] of counts.entries()) {
    if (count === 0) continue;
    for (const rest of arrangements(symbols, counts.with(at, count - 1))) yield [symbols[at], ...rest];
  }
}
