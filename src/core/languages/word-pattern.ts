import { and, equal, type Formula } from "../arithmetic/formula.ts";
import { constant, type Values, variable } from "../arithmetic/linear.ts";
import { Linearizer } from "../arithmetic/linearize.ts";
import { leastSolution } from "../arithmetic/progressions.ts";
import { solve } from "../arithmetic/search.ts";
import { bindingsOf, type Condition, namesIn, termsOf } from "../arithmetic/term.ts";
import { exponentsOf, type Pattern, withExponents } from "./set.ts";
import { flatWordOf, piecesOf } from "./shape.ts";
import type { FlatWord } from "./stretch.ts";

/** The word of a pumping proof, in terms of the pumping number. Other variables are the prover's to choose. */
export interface WordPattern {
  readonly pattern: Pattern;
  readonly condition: Condition;
  /** The name of the pumping number. */
  readonly parameter: string;
}

export function variablesOfPattern({ pattern, condition, parameter }: WordPattern): string[] {
  return [...new Set([parameter, ...namesIn(...exponentsOf(pattern), ...termsOf(condition))])];
}

/** The word for one n, with small values for the other variables. Null when no values give a word. */
export function wordAt(word: WordPattern, n: bigint): { word: FlatWord; values: Values } | null {
  const linearizer = new Linearizer();
  const exponents = exponentsOf(word.pattern).map(
    (term, at): Formula => linearizer.relates(variable(`exponent ${at}`), "=", term),
  );
  const choices = and(
    equal(variable(word.parameter), constant(n)),
    linearizer.formulaOf(word.condition),
    ...exponents,
  );
  const cell = solve(choices, linearizer.definitions);
  const values = cell && leastSolution([cell], variablesOfPattern(word));
  const flat = values && flatWordOf(piecesOf(withExponents(word.pattern, bindingsOf(values))).pieces);
  return flat && { word: flat, values };
}
