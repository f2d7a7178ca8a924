import { and, type Cell, variablesOf } from "../arithmetic/formula.ts";
import type { Values } from "../arithmetic/linear.ts";
import { leastSolution } from "../arithmetic/progressions.ts";
import { solve } from "../arithmetic/search.ts";
import { type Match, matches } from "./match.ts";
import { type Clause, numberVariables } from "./set.ts";
import type { Shape } from "./shape.ts";
import { type FlatWord, instance } from "./stretch.ts";

/** A match, narrowed to the points at which it meets all that the clause demands. */
export interface Parse extends Match {
  readonly shape: Shape;
}

/** The choice of the variables that yields a word. */
export interface Choice {
  readonly clause: Clause;
  readonly numbers: Values;
  readonly words: ReadonlyMap<string, FlatWord>;
}

/** Where in a cell a family's words are in the language, if monomials could take any value. */
export function* parses(shapes: readonly Shape[], word: FlatWord, given: Cell): Generator<Parse> {
  for (const shape of shapes) {
    for (const { cell, words } of matches(shape, word, given)) {
      for (const part of and([cell], shape.formula)) yield { shape, cell: part, words };
    }
  }
}

/** A parse of a concrete word in which the monomials have their true values. */
export function trueParse(shapes: readonly Shape[], word: FlatWord): Parse | null {
  for (const parse of parses(shapes, word, [])) {
    const cell = solve([parse.cell], parse.shape.definitions);
    if (cell) return { ...parse, cell };
  }
  return null;
}

export function choiceFor(shapes: readonly Shape[], word: FlatWord): Choice | null {
  const parse = trueParse(shapes, word);
  if (!parse) return null;
  const { clause } = parse.shape;
  const names = numberVariables(clause);
  const values = leastSolution([parse.cell], new Set([...names, ...variablesOf(parse.cell)])) ?? new Map();
  return {
    clause,
    numbers: new Map(names.map((name) => [name, values.get(name) ?? 0n])),
    words: new Map([...parse.words].map(([name, value]) => [name, instance(value, values)])),
  };
}
