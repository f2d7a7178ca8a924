import { and, between, divides, type Formula, TRUE } from "../../arithmetic/formula.ts";
import { growthsIn, periodModulo, valuesAt } from "../../arithmetic/growth.ts";
import { constant, minus, variable } from "../../arithmetic/linear.ts";
import { Linearizer } from "../../arithmetic/linearize.ts";
import { not } from "../../arithmetic/project.ts";
import { type Bindings, namesIn } from "../../arithmetic/term.ts";

/** What the residues of a monomial can be: a square is never 2 modulo 3, and a prime is 3 or no multiple of it. */
export function residueLemmas(definitions: Bindings, modulus: bigint): Formula[] {
  return [...definitions].map(([key, term]) => {
    if (modulus === 1n) return TRUE;
    if (term.type === "prime") {
      const { form, denominator } = new Linearizer().fractionOf(term.inner);
      return denominator > 1n
        ? TRUE
        : [
            ...between(0n, variable(key), 0n),
            ...between(modulus, form, modulus),
            ...not(divides(modulus, form)),
          ];
    }
    const [name] = namesIn(term);
    const growths = growthsIn(new Map([[key, term]]), name);
    if (!growths.has(key)) return TRUE;
    const period = periodModulo(modulus, growths.values());
    return Array.from({ length: Number(modulus + period) }, (_, at) => BigInt(at)).flatMap((k) => {
      const [offset, excess] = [
        minus(variable(name), constant(k)),
        minus(variable(key), constant(valuesAt(growths, k).get(key) ?? 0n)),
      ];
      return k < modulus
        ? and(between(0n, offset, 0n), between(0n, excess, 0n))
        : and(between(0n, offset, null), divides(period, offset), divides(modulus, excess));
    });
  });
}
