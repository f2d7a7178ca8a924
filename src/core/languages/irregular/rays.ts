import { attempt } from "../../arithmetic/effort.ts";
import { and, between, type Cell, divides, TRUE } from "../../arithmetic/formula.ts";
import { max, min } from "../../arithmetic/integers.ts";
import { type Values, variable } from "../../arithmetic/linear.ts";
import { leastSolution } from "../../arithmetic/progressions.ts";
import { feasible, project, without } from "../../arithmetic/project.ts";
import { named } from "../../arithmetic/term.ts";
import type { Alphabet } from "../../word.ts";
import { parses } from "../membership.ts";
import { type Clause, literal, type Pattern, type SetLanguage, type WordTest, withWord } from "../set.ts";
import { flatWordOf, piecesOf, shapeOf } from "../shape.ts";
import { type FlatWord, flatten, isConcrete, joined, overhang, repeated } from "../stretch.ts";

/** The words of a frame at the points start + n · step. They all are in the language, or none is. */
export interface Ray {
  readonly frame: FlatWord;
  readonly start: Values;
  readonly step: Values;
  readonly inside: boolean;
}

const STEPS_FOR_ONE_FRAME = 300_000;
const MOST_CELLS = 8;

/**
 * Families of words along the edges of the language, where pumping is likeliest to lead out of it. They are only
 * candidates: nothing is concluded from one before it has been proved to work.
 */
export function* raysOf(set: SetLanguage): Generator<Ray> {
  const searches = searchesBySet.get(set) ?? searchesIn(set);
  searchesBySet.set(set, searches);
  for (const search of searches) yield* attempt(STEPS_FOR_ONE_FRAME, search) ?? [];
}

/** A game's opening asks for the rays of one language several times. */
const searchesBySet = new WeakMap<SetLanguage, (() => Ray[])[]>();

/** A search for each frame within the language, then one for each outside it. Each keeps what it has found. */
function searchesIn({ clauses }: SetLanguage): (() => Ray[])[] {
  const linear = clauses.map(shapeOf).filter(({ definitions }) => definitions.size === 0);
  const frames = linear
    .flatMap(({ clause }) => framesOf(clause))
    .map((frame) => {
      const names = frame.flatMap(({ length }) => [...length.coefficients.keys()]);
      const members = once(() =>
        project(
          [...parses(linear, frame, [])].map(({ cell }) => cell),
          (name) => names.includes(name),
        ),
      );
      return { frame, names, members };
    });
  return [true, false].flatMap((inside) =>
    frames.map(({ frame, names, members }) =>
      once(() => {
        const cells = inside ? feasible(members()) : without(TRUE, members());
        const rays = cells.slice(0, MOST_CELLS).flatMap((cell) => edgesOf(cell, names));
        const distinct = new Map(rays.map((ray) => [String([...ray.start, ...ray.step]), ray]));
        return [...distinct.values()].map((ray) => ({ ...ray, frame, inside }));
      }),
    ),
  );
}

function once<Value extends object>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

/**
 * The clause's pattern with free exponents. Its word variables are sorted, sorted backwards, have one marker, or are
 * sorted between the words that they are tested for.
 */
function framesOf({ pattern, domains, tests }: Clause): FlatWord[] {
  const runs = (symbols: Alphabet): Pattern =>
    symbols.map((symbol) => ({ type: "power", base: literal([symbol]), exponent: named("free") }));
  const marked = ([first, second]: Alphabet): Pattern =>
    second ? [...runs([first]), ...literal([second]), ...runs([first])] : [];
  const backwards = (symbols: Alphabet): Pattern => runs(symbols.toReversed());
  const sought = (relation: WordTest["relation"]): Pattern =>
    [...tests.values()].flatMap((test) =>
      test.relation === relation && test.right.every(({ type }) => type === "symbol") ? test.right : [],
    );
  const [front, back] = [[...sought("startsWith"), ...sought("contains")], sought("endsWith")];
  const passing = (symbols: Alphabet): Pattern => [...front, ...runs(symbols), ...back];
  const fillings = domains.size === 0 ? [runs] : [runs, marked, backwards];
  if (front.length + back.length > 0) fillings.push(passing);
  return fillings.flatMap((fill) => {
    const filled = [...domains].reduce(
      (rest, [name, symbols]) => withWord(rest, name, fill(symbols)),
      pattern,
    );
    const word = flatWordOf(piecesOf(filled).pieces);
    const freed = word?.map((one, at) =>
      isConcrete([one]) ? [one] : joined(repeated(one.period, variable(`run ${at}`)), flatten(overhang(one))),
    );
    return freed ? [freed.flat()] : [];
  });
}

/**
 * For each variable that can grow, the least way to make it, anyhow or along one of the cell's walls, from the least
 * point far out and traced back.
 */
function edgesOf(cell: Cell, names: readonly string[]): Pick<Ray, "start" | "step">[] {
  const cone = and(
    ...cell.map((one) => {
      const form = { ...one.form, constant: 0n };
      return one.type === "congruence"
        ? divides(one.modulus, form)
        : between(one.low === null ? null : 0n, form, one.high === null ? null : 0n);
    }),
  );
  const far =
    10n +
    4n *
      max(
        0n,
        ...cell.flatMap((one) =>
          one.type === "bounds" ? [one.low ?? 0n, one.high ?? 0n, -(one.low ?? 0n), -(one.high ?? 0n)] : [],
        ),
      );
  const walls = cell
    .filter(({ type, form }) => type === "bounds" && form.coefficients.size > 1)
    .map(({ form }) => between(0n, form, 0n));
  const ways = [TRUE, ...walls].flatMap((wall) => names.map((name) => ({ wall, name })));
  return ways.flatMap(({ wall, name }) => {
    const step = leastSolution(and(cone, wall, between(1n, variable(name), null)), names);
    if (!step) return [];
    const isOutThere = and([cell], between(far, variable(name), null));
    // A stretch that is left empty may let its neighbours run together.
    const nonempty = names.map((other) => between(1n, variable(other), null));
    return [isOutThere, and(isOutThere, ...nonempty)].flatMap((region) => {
      const point = leastSolution(region, names);
      if (!point) return [];
      const [most, ...others] = [...step].flatMap(([other, by]) =>
        by > 0n ? [(point.get(other) ?? 0n) / by] : [],
      );
      const back = min(most, ...others);
      return [
        {
          step,
          start: new Map([...point].map(([other, value]) => [other, value - back * (step.get(other) ?? 0n)])),
        },
      ];
    });
  });
}
