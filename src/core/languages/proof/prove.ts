import { attempt } from "../../arithmetic/effort.ts";
import { and, type Formula, greater, inequalitiesOf } from "../../arithmetic/formula.ts";
import { growthsIn } from "../../arithmetic/growth.ts";
import { max } from "../../arithmetic/integers.ts";
import { coefficientOf, partOf, variable } from "../../arithmetic/linear.ts";
import { simplified } from "../../arithmetic/polynomial.ts";
import { leastSolution } from "../../arithmetic/progressions.ts";
import { project } from "../../arithmetic/project.ts";
import { apply, type Bindings, keyOf, named, number, substitute, type Term } from "../../arithmetic/term.ts";
import { joined, repeated, sizeOf } from "../stretch.ts";
import { existenceOfWord, membershipOfWord } from "./member.ts";
import { baseOf, LENGTHS, type Pumped, pump } from "./pump.ts";
import { type Exclusion, exclusionOf, parsesOf } from "./reasons.ts";
import { type Bound, latest, type Setting } from "./setting.ts";
import { legalSplits, type SplitFamily } from "./splits.ts";
import type { Proof } from "./verdict.ts";

const STEPS_FOR_ONE_I = 400_000;

interface Broken extends Exclusion {
  readonly split: SplitFamily;
  readonly pumpings: readonly Pumped[];
}

/** A proof that for all large n, z is a word of the language, is long enough, and has no split that survives. */
export function findProof(setting: Setting, i?: Term): Proof | null {
  const exists = existenceOfWord(setting);
  const long = exists && setting.bound(and(setting.given, greater(setting.n, sizeOf(setting.z))));
  const member = long && membershipOfWord(setting);
  if (!exists || !long || !member) return null;
  const bounds: Bound[] = [exists, long, member.bound];
  const broken: Broken[] = [];
  for (const split of legalSplits(setting)) {
    const onlyEarly = setting.bound([split.cell]);
    const found = onlyEarly ? null : breakAll(setting, split, member.values, i);
    if (!onlyEarly && !found) return null;
    if (onlyEarly) bounds.push(onlyEarly);
    if (found) broken.push(found);
  }
  bounds.push(...broken.flatMap((one) => [...one.bounds, ...one.pumpings.map(({ bound }) => bound)]));
  const from = max(1n, latest(bounds));
  return {
    verdict: "proved",
    from,
    language: setting.language,
    z: setting.z,
    cases: broken.map(({ split: { u, v, w, cell }, pumpings, reason }) => {
      const counts = [setting.j, setting.l].filter((name) =>
        [...u, ...v].some(({ length }) => length.coefficients.has(name)),
      );
      const least = new Map(counts.flatMap((name) => [...(leastSolution([cell], [name]) ?? [])]));
      return { u, v, w, least, pumpings, reason: reason(from) };
    }),
    termOf: (form) => setting.termOf(form),
    obligations: bounds.filter(({ formula }) => formula.length > 0),
  };
}

function breakAll(setting: Setting, split: SplitFamily, witness: Bindings, given?: Term): Broken | null {
  const breakWith = (i: Term): Broken | null =>
    attempt(STEPS_FOR_ONE_I, () => {
      const pumped = pump(setting, split, i);
      const exclusion = pumped && exclusionOf(setting, pumped, witness);
      return exclusion && { ...exclusion, split, pumpings: [pumped] };
    });
  if (given) return breakWith(given);
  const tried = new Set<string>();
  for (const i of choicesOfI(setting, split, witness)) {
    const found = tried.has(keyOf(i)) ? null : breakWith(i);
    if (found) return found;
    tried.add(keyOf(i));
  }
  return attempt(
    STEPS_FOR_ONE_I,
    () => breakWithEither(setting, split, [0, 2]) ?? breakWithEither(setting, split, [0, 2, 3, 4]),
  );
}

/** The simplest first: pumping up or down once, then what primes, inequalities and ≠ call for. */
function* choicesOfI(setting: Setting, split: SplitFamily, witness: Bindings): Generator<Term> {
  const onePlus = (term: Term): Term => apply(term, "+", number(1));
  const times = (factor: number, term: Term): Term => simplified(apply(number(factor), "*", term));
  const n = named(setting.word.parameter);
  yield* (witness.size > 0 ? [2, 0, 3, 4] : [0, 2, 3, 4]).map(number);
  for (const test of setting.outer.flatMap(({ definitions }) => [...definitions.values()])) {
    if (test.type !== "prime") continue;
    yield onePlus(named(LENGTHS.z));
    yield* [1, 2, 3].map((factor) => onePlus(times(factor, substitute(test.inner, witness))));
  }
  yield* factorialChoices(setting, split);
  yield apply(n, "+", number(2));
  yield* [1, 2, 4, 10, 100].map((factor) => apply(times(factor, named(LENGTHS.z)), "+", number(2)));
}

/** i = 1 + g/|v| adds exactly g symbols. The g worth trying are the multiples of n! at which membership changes. */
function factorialChoices(setting: Setting, { u, v, w, cell }: SplitFamily): Term[] {
  const growths = growthsIn(setting.linearizer.definitions, setting.word.parameter);
  const isFactorial = (name: string): boolean => (growths.get(name)?.factorials ?? 0n) > 0n;
  const base = baseOf(v);
  if (!base || ![...growths.keys()].some(isFactorial)) return [];
  const word = joined(u, v, repeated(base, variable("added")), w);
  const cells = parsesOf(setting, { word, where: [cell] }).map((parse) => parse.cell);
  return inequalitiesOf(project(cells, (name) => name === "added" || growths.has(name)).flat()).flatMap(
    (form) => {
      const slope = coefficientOf(form, "added");
      const gain = partOf(form, isFactorial);
      if (slope === 0n || gain.coefficients.size === 0) return [];
      const scale = BigInt(base.length) * (slope > 0n ? -1n : 1n);
      const symbols = simplified(
        apply(apply(number(scale), "*", setting.termOf(gain)), "/", number(slope > 0n ? slope : -slope)),
      );
      const [dividend, divisor] =
        symbols.type === "/"
          ? [symbols.left, apply(symbols.right, "*", named(LENGTHS.v))]
          : [symbols, named(LENGTHS.v)];
      return [apply(number(1), "+", apply(dividend, "/", divisor))];
    },
  );
}

/** No one i breaks all these splits, but no split survives all of a few. */
function breakWithEither(setting: Setting, split: SplitFamily, choices: readonly number[]): Broken | null {
  const pumpings = choices.flatMap((i) => pump(setting, split, number(i)) ?? []);
  const kept = pumpings.map(
    (pumped): Formula =>
      project(
        parsesOf(setting, pumped).map(({ cell }) => cell),
        (name) => setting.owns(name),
      ),
  );
  const bounds = setting.bounds(and(...kept));
  return bounds && { bounds, split, pumpings, reason: () => ({ type: "notAll" }) };
}
