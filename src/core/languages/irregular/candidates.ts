import { spend } from "../../arithmetic/effort.ts";
import { valueAt } from "../../arithmetic/linear.ts";
import { simplified } from "../../arithmetic/polynomial.ts";
import {
  allOf,
  apply,
  type Bindings,
  comparison,
  conjunctsOf,
  named,
  namesIn,
  number,
  substitute,
  substituteIn,
  type Term,
  termsOf,
} from "../../arithmetic/term.ts";
import { freshLetter } from "../proof/rename.ts";
import {
  type Clause,
  countOf,
  exponentsOf,
  lengthOf,
  literal,
  numberVariables,
  type Pattern,
  type SetLanguage,
  withExponents,
  withWord,
} from "../set.ts";
import { type Shape, shapeOf } from "../shape.ts";
import { overhang, wholePeriods } from "../stretch.ts";
import type { WordPattern } from "../word-pattern.ts";
import { type Ray, raysOf } from "./rays.ts";

const MOST_VARIABLES = 4;

/** Words that a pumping proof might use, the plainest first. `leap` stands for a multiple of all numbers up to n. */
export function* candidateWords(set: SetLanguage, parameter: string, leap: Term): Generator<WordPattern> {
  for (const shape of set.clauses.map(shapeOf))
    if (shape.definitions.size > 0) yield* alongMonomials(shape, parameter);
  for (const ray of raysOf(set)) {
    const growing = [...ray.step].filter(([, by]) => by > 0n).map(([name]) => name);
    // Beside a ray of words that are missing, as aⁿbⁿ is from n ≠ m, lie words that every v can pump onto it.
    const [, ...later] = growing;
    const leaps = ray.inside ? [[]] : [...later.map((name) => [name]), ...(later.length > 1 ? [later] : [])];
    for (const leaping of leaps)
      yield { pattern: patternOf(ray, named(parameter), leaping, leap), condition: allOf([]), parameter };
  }
}

function patternOf({ frame, start, step }: Ray, n: Term, leaping: readonly string[], leap: Term): Pattern {
  return frame.flatMap((one): Pattern => {
    const times = wholePeriods(one);
    const slope = number(valueAt({ ...times, constant: 0n }, step));
    const index = leaping.some((name) => times.coefficients.has(name)) ? apply(n, "+", leap) : n;
    const exponent = simplified(apply(number(valueAt(times, start)), "+", apply(slope, "*", index)));
    return [{ type: "power", base: literal(one.period), exponent }, ...literal(overhang(one))];
  });
}

/** The clause's own pattern, with each variable set to n or a constant, or left to be chosen at least n. */
function* alongMonomials({ clause, definitions }: Shape, parameter: string): Generator<WordPattern> {
  const plain = withoutWords(clause);
  const names = numberVariables(plain);
  if (clause.tests.size > 0 || names.length > MOST_VARIABLES) return;
  const n = named(parameter);
  const inPrimes = namesIn(...[...definitions.values()].filter(({ type }) => type === "prime"));
  // A variable that is said to be a square or a power of two is tried at one.
  const special = [...definitions.values()].filter((term) =>
    namesIn(term).some((name) => !names.includes(name)),
  );
  const curves = special.map((term) => substitute(term, new Map(namesIn(term).map((name) => [name, n]))));
  const taken = [
    parameter,
    ...clause.pattern.flatMap((factor) => (factor.type === "symbol" ? [factor.symbol] : [])),
  ];
  const free = names.map((name) => {
    taken.push(freshLetter(inPrimes.length > 0 ? "pq" : "", taken));
    return [name, named(taken[taken.length - 1])] as const;
  });
  const optionsFor = (own: Term): Term[] =>
    inPrimes.length > 0 ? [own, n, number(0), number(2)] : [...curves, n, own, number(1), number(0)];
  const choices = free.reduce<Bindings[]>(
    (all, [name, own]) =>
      all.flatMap((values) => optionsFor(own).map((term) => new Map(values).set(name, term))),
    [new Map()],
  );
  for (const values of choices) {
    spend(10);
    const pattern = withExponents(plain.pattern, values);
    const left = namesIn(...values.values()).filter((name) => name !== parameter);
    const stated = conjunctsOf(substituteIn(plain.condition, values)).filter((part) =>
      namesIn(...termsOf(part)).some((name) => left.includes(name)),
    );
    const isTied = namesIn(...stated.flatMap(termsOf)).includes(parameter);
    const large = isTied
      ? []
      : namesIn(...exponentsOf(pattern))
          .filter((name) => left.includes(name))
          .map((name) => comparison(named(name), "≥", n));
    yield { pattern, condition: allOf([...stated, ...large]), parameter };
  }
}

/** The clause with each word variable a power of its first symbol. */
function withoutWords(clause: Clause): Clause {
  let { pattern } = clause;
  const counts = new Map<string, Term>();
  for (const [name, symbols] of clause.domains) {
    const length = named(lengthOf(name));
    for (const [at, symbol] of symbols.entries())
      counts.set(countOf(symbol, name), at === 0 ? length : number(0));
    pattern = withWord(pattern, name, [
      { type: "power", base: literal(symbols.slice(0, 1)), exponent: length },
    ]);
  }
  return {
    ...clause,
    pattern: withExponents(pattern, counts),
    condition: substituteIn(clause.condition, counts),
  };
}
