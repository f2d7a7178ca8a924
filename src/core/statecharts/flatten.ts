import type { Dfa } from "../automata/dfa.ts";
import { checkLimit } from "../limits.ts";
import type { Machine } from "../machines/machine.ts";
import { distinctNames } from "../names.ts";
import { type Chart, eventsOf, isEnd } from "./chart.ts";
import type { Interpreter } from "./interpreter.ts";
import { type Configuration, leavesOf, type Occurrence, outputOf, type Step, symbolOf } from "./step.ts";

interface Flattening {
  /** Accepts the sequences of events after which the chart may end. */
  readonly dfa: Dfa;
  /** Moore's when only activities put something out, and else Mealy's. Outputs of one step are joined by `+`. */
  readonly machine: Machine;
  readonly first: Step;
}

export const FLATTENING_LIMITS = { configurations: 500, steps: 10_000 } as const;

/**
 * One state for each configuration that can be reached. An event whose guards ask for predicates
 * becomes one symbol for each way to answer them; which ones they ask for shows only in the search.
 * Gives null past the limits, as it does for every chart with a variable that grows without bound.
 */
export function flatten(chart: Chart, interpreter: Interpreter): Flattening | null {
  const asked = new Map(eventsOf(chart).map((event) => [event, new Set<string>()]));
  const first = interpreter.start();
  let budget: number = FLATTENING_LIMITS.steps;
  search: while (true) {
    const occurrences = occurrencesOf(asked);
    const reached = [first];
    const indices = new Map([[keyOf(first.configuration), 0]]);
    const steps: Step[] = [];
    const next: number[] = [];
    for (const { configuration } of reached) {
      for (const occurrence of occurrences) {
        if (budget-- === 0 || reached.length > FLATTENING_LIMITS.configurations) return null;
        const step = interpreter.step(configuration, occurrence);
        for (const predicate of step.assumed) asked.get(occurrence.event)?.add(predicate);
        if (step.assumed.length > 0) continue search;
        const key = keyOf(step.configuration);
        if (!indices.has(key)) indices.set(key, reached.push(step) - 1);
        steps.push(step);
        next.push(indices.get(key) as number);
      }
    }
    const frame = {
      alphabet: occurrences.map(symbolOf),
      size: reached.length,
      nameOf: distinctNames(reached.length, (state) => nameOf(chart, reached[state].configuration)),
      start: 0,
      next: Int32Array.from(next),
    };
    const mayEnd = ({ configuration }: Step): number =>
      Number(configuration.active.some((state) => isEnd(chart, state)));
    const isMoore = [first, ...steps].every(({ actions }) => actions.length === 0);
    const outputs = (isMoore ? reached : steps).map((step) => outputOf(step).join("+"));
    return {
      dfa: { ...frame, accepting: Uint8Array.from(reached, mayEnd) },
      machine: { ...frame, kind: isMoore ? "moore" : "mealy", outputs },
      first,
    };
  }
}

/** In the order of their symbols. */
function occurrencesOf(asked: ReadonlyMap<string, ReadonlySet<string>>): Occurrence[] {
  checkLimit(
    "symbols",
    [...asked.values()].reduce((count, predicates) => count + 2 ** predicates.size, 0),
  );
  const occurrences = [...asked].flatMap(([event, predicates]) =>
    Array.from({ length: 2 ** predicates.size }, (_, bits) => ({
      event,
      predicates: new Map([...predicates].map((text, bit) => [text, ((bits >> bit) & 1) === 1])),
    })),
  );
  return occurrences.sort((a, b) => (symbolOf(a) < symbolOf(b) ? -1 : 1));
}

function keyOf({ active, values, history }: Configuration): string {
  return JSON.stringify([active, [...values.values()], history]);
}

/** `(Off,H.Paused,n.2)`: the innermost active states, what each history holds, and the variables. */
function nameOf(chart: Chart, { active, values, history }: Configuration): string {
  const parts = [
    ...leavesOf(chart, active),
    ...history.flatMap(({ states }) => leavesOf(chart, states).map((name) => `H.${name}`)),
    ...[...values].map(([name, value]) => `${name}.${value}`),
  ].map((part) => part.replaceAll(" ", "_"));
  return parts.length === 1 ? parts[0] : `(${parts.join(",")})`;
}
