import { subtermsOf, termsOf } from "../../arithmetic/term.ts";
import { exponentsOf, numberVariables, type SetLanguage } from "../set.ts";

/**
 * The words of the pattern that fail the condition, where the word fixes all variables: one word variable, or
 * powers of distinct symbols with an exponent each. The pattern's words are a regular set, so this language is
 * regular just when the given one is.
 */
export function complementOf({ alphabet, clauses: [clause, ...others] }: SetLanguage): SetLanguage | null {
  if (!clause || others.length > 0) return null;
  const { pattern, condition } = clause;
  const bases = pattern.map((factor) => {
    const [symbol, ...more] =
      factor.type === "power" && factor.exponent.type === "variable" ? factor.base : [];
    return symbol?.type === "symbol" && more.length === 0 ? symbol.symbol : null;
  });
  const exponents = exponentsOf(pattern).flatMap((term) => (term.type === "variable" ? [term.name] : []));
  const isWord = pattern.length === 1 && pattern[0].type === "word";
  const isRuns =
    !bases.includes(null) &&
    new Set(bases).size === pattern.length &&
    new Set(exponents).size === pattern.length;
  const isFixed = numberVariables(clause).every((name) => exponents.includes(name) || /^[|#]/.test(name));
  // Where a term is undefined, a comparison and its opposite both fail.
  const isTotal = termsOf(condition)
    .flatMap(subtermsOf)
    .every(
      (term) =>
        term.type !== "factorial" &&
        (term.type !== "mod" || (term.right.type === "number" && term.right.value > 0n)),
    );
  if (!(isWord || isRuns) || !isFixed || !isTotal) return null;
  return {
    alphabet,
    clauses: [
      {
        ...clause,
        condition: condition.type === "not" ? condition.inner : { type: "not", inner: condition },
      },
    ],
  };
}
