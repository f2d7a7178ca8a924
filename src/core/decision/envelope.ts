import type { Clause, Pattern, SetLanguage } from "../languages/set.ts";
import type { Regex } from "../regex/regex.ts";

/** An expression for a superset of the language: its patterns with every exponent free and no condition. */
export function envelopeOf({ clauses }: SetLanguage): Regex {
  return { type: "union", parts: clauses.map((clause) => loosened(clause.pattern, clause)) };
}

function loosened(pattern: Pattern, clause: Clause): Regex {
  const parts = pattern.map((factor): Regex => {
    if (factor.type === "symbol") return factor;
    if (factor.type === "power") return { type: "star", inner: loosened(factor.base, clause) };
    const symbols = clause.domains.get(factor.name) ?? [];
    return {
      type: "star",
      inner: { type: "union", parts: symbols.map((symbol) => ({ type: "symbol", symbol })) },
    };
  });
  return { type: "concat", parts };
}
