import { and, equal, type Formula, variablesOf } from "../../arithmetic/formula.ts";
import { isConstant, plus, variable } from "../../arithmetic/linear.ts";
import { project } from "../../arithmetic/project.ts";
import type { Alphabet, Word } from "../../word.ts";
import { type Clause, countOf, lengthOf } from "../set.ts";
import { flatWordOf, type Piece, piecesOf } from "../shape.ts";
import { overhang, wholePeriods, writtenOut } from "../stretch.ts";
import { type Watch, watchFor } from "./watch.ts";

/** What an automaton reads in one go. A loop's name counts its rounds; a word's is that of its variable. */
export type Leg =
  | { readonly type: "literal"; readonly word: Word }
  | { readonly type: "loop"; readonly word: Word; readonly name: string }
  | {
      readonly type: "word";
      readonly symbols: Alphabet;
      readonly name: string;
      readonly watches: ReadonlyMap<string, Watch>;
    };

/** A language whose legs are independent but for a formula on what can be counted and watched along them. */
export interface Sketch {
  readonly legs: readonly Leg[];
  readonly formula: Formula;
}

/** The pattern must have no loop and no word variable twice. The formula is on its counters and the clause's measures. */
export function sketchOf(clause: Clause, pieces: readonly Piece[], demands: Formula): Sketch {
  const legs: Leg[] = [];
  let formula = demands;
  const isOnlyMeasured = (leg: Leg | undefined): leg is Extract<Leg, { type: "word" }> =>
    leg?.type === "word" &&
    leg.watches.size === 0 &&
    formula.every((cell) => leg.symbols.every((symbol) => !variablesOf(cell).has(countOf(symbol, leg.name))));
  for (const piece of pieces) {
    if (piece.type === "flat") {
      for (const one of piece.word) {
        const name = `loop ${legs.length}`;
        if (!isConstant(one.length)) {
          legs.push({ type: "loop", word: one.period, name });
          formula = and(formula, equal(variable(name), wholePeriods(one)));
        }
        legs.push({ type: "literal", word: isConstant(one.length) ? writtenOut([one]) : overhang(one) });
      }
    } else if (piece.type === "word") {
      const symbols = clause.domains.get(piece.name) ?? [];
      const leg: Leg = { type: "word", symbols, name: piece.name, watches: watchesOf(clause, piece) };
      const last = legs.at(-1);
      // Of xy with only their lengths restricted, just the length of xy is.
      if (isOnlyMeasured(leg) && isOnlyMeasured(last) && String(last.symbols) === String(symbols)) {
        const name = last.name + leg.name;
        const [whole, front, back] = [name, last.name, leg.name].map((word) => variable(lengthOf(word)));
        formula = and(formula, equal(whole, plus(front, back)));
        legs[legs.length - 1] = { ...leg, name };
      } else legs.push(leg);
    }
  }
  const kept = [...legs.flatMap(measuresOf), ...clause.tests.keys()];
  return { legs, formula: project(formula, (name) => kept.includes(name)) };
}

/** The variables that grow while a leg is read. */
export function measuresOf(leg: Leg): string[] {
  if (leg.type !== "word") return leg.type === "loop" ? [leg.name] : [];
  return [lengthOf(leg.name), ...leg.symbols.map((symbol) => countOf(symbol, leg.name))];
}

function watchesOf(
  { tests }: Clause,
  { name, reversed }: Extract<Piece, { type: "word" }>,
): Map<string, Watch> {
  const watches = new Map<string, Watch>();
  for (const [flag, { relation, left, right }] of tests) {
    const [subject] = left;
    const piece = flatWordOf(piecesOf(right).pieces);
    if (
      piece &&
      left.length === 1 &&
      subject.type === "word" &&
      subject.name === name &&
      subject.reversed === reversed
    ) {
      watches.set(flag, watchFor(relation, writtenOut(piece)));
    }
  }
  return watches;
}
