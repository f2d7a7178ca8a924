import { attempt, spend } from "../../arithmetic/effort.ts";
import { variablesOf } from "../../arithmetic/formula.ts";
import { variable } from "../../arithmetic/linear.ts";
import { project } from "../../arithmetic/project.ts";
import { compareDfas } from "../../automata/compare.ts";
import { determinize } from "../../automata/determinize.ts";
import type { Dfa } from "../../automata/dfa.ts";
import { LIMITS } from "../../limits.ts";
import { minimize } from "../../minimization/minimize.ts";
import { parses } from "../membership.ts";
import type { SetLanguage } from "../set.ts";
import { type Shape, shapeOf } from "../shape.ts";
import { flatten, joined, repeated } from "../stretch.ts";
import { boundsOf } from "./bounds.ts";
import { type Counter, counterFor, periodOf } from "./classes.ts";
import { type Counted, countingAutomaton } from "./counting.ts";
import { measuresOf, type Sketch } from "./sketch.ts";

/** How much of a repeated word variable is spelled out, and how far a count is followed that no counter captures. */
const FARTHEST = { depth: 1, threshold: 6 };
const ROUNDS = [{ depth: 1, threshold: 2 }, FARTHEST, { depth: 2, threshold: 4 }];

/**
 * The minimal DFA, or null when none is found. Nothing is guessed: one automaton is built that accepts only words
 * of the language and one that accepts all of them, and the result stands only if the two are equivalent.
 */
export function automatonOf(set: SetLanguage): Dfa | null {
  if (!found.has(set)) found.set(set, search(set));
  return found.get(set) ?? null;
}

/** A command asks whether there is an automaton, and then for it. */
const found = new WeakMap<SetLanguage, Dfa | null>();

function search(set: SetLanguage): Dfa | null {
  return attempt(LIMITS.searchSteps, () => {
    const shapes = set.clauses.map(shapeOf);
    // Without word variables only the threshold matters, and the highest gives the tightest bounds.
    const rounds = set.clauses.some(({ domains }) => domains.size > 0) ? ROUNDS : [FARTHEST];
    for (const { depth, threshold } of rounds) {
      const bounds = set.clauses.map((clause) => boundsOf(clause, depth));
      if (!bounds.every((one) => one !== null)) return null;
      const lower = bounds
        .flatMap((one) => one.lower)
        .map((sketch) => counted(sketch, shapes, threshold, "all"));
      if (!lower.every((sketch) => sketch !== null)) return null;
      const upper = bounds
        .flatMap((one) => one.upper)
        .map((sketch) => counted(sketch, shapes, threshold, "some"));
      if (!upper.every((sketch) => sketch !== null)) return null;
      const [least, most] = [lower, upper].map((sketches) => {
        const { dfa } = determinize(countingAutomaton(sketches, set.alphabet), LIMITS.states / 10);
        spend(dfa.next.length);
        return dfa;
      });
      if (compareDfas(least, most).equivalent) return minimize(least);
    }
    return null;
  });
}

/** Null when the language's words along the sketch are not regular, so that the language is not either. */
function counted(
  sketch: Sketch,
  shapes: readonly Shape[],
  threshold: number,
  demands: Counted["demands"],
): Counted | null {
  const alone = withCounters(sketch);
  if (alone) return { ...alone, demands };
  const whole = saturated(sketch, shapes);
  if (whole) {
    const exact = withCounters(whole);
    return exact && { ...exact, demands };
  }
  const counters = countedIn(sketch).map((name): [string, Counter] => [
    name,
    counterFor(sketch.formula, name) ?? { threshold, period: Number(periodOf(sketch.formula, name)) },
  ]);
  return { ...sketch, counters: new Map(counters), demands };
}

function countedIn({ legs, formula }: Sketch): string[] {
  const mentioned = variablesOf(formula.flat());
  return legs.flatMap(measuresOf).filter((name) => mentioned.has(name));
}

function withCounters(sketch: Sketch): Omit<Counted, "demands"> | null {
  const counters = new Map<string, Counter>();
  for (const name of countedIn(sketch)) {
    const counter = counterFor(sketch.formula, name);
    if (!counter) return null;
    counters.set(name, counter);
  }
  return { ...sketch, counters };
}

/**
 * All words of the language that run along a sketch's legs, by whichever parse. They are regular just when
 * counters capture this formula (Ginsburg and Spanier), though they may not capture that of one parse.
 */
function saturated({ legs }: Sketch, shapes: readonly Shape[]): Sketch | null {
  if (legs.some(({ type }) => type === "word") || shapes.some(({ definitions }) => definitions.size > 0))
    return null;
  const family = joined(
    ...legs.map((leg) =>
      leg.type === "loop" ? repeated(leg.word, variable(leg.name)) : flatten("word" in leg ? leg.word : []),
    ),
  );
  const names = legs.flatMap(measuresOf);
  const cells = [...parses(shapes, family, [])].map(({ cell }) => cell);
  return { legs, formula: project(cells, (name) => names.includes(name)) };
}
