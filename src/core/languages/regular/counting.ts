import { spend } from "../../arithmetic/effort.ts";
import { and, between, type Formula } from "../../arithmetic/formula.ts";
import { variable } from "../../arithmetic/linear.ts";
import { implies, isSatisfiable } from "../../arithmetic/project.ts";
import { buildNfa, EPSILON, type Nfa, type Transition } from "../../automata/nfa.ts";
import type { Alphabet } from "../../word.ts";
import { countOf, lengthOf } from "../set.ts";
import { type Counter, incremented, valuesIn } from "./classes.ts";
import { measuresOf, type Sketch } from "./sketch.ts";

export interface Counted extends Sketch {
  readonly counters: ReadonlyMap<string, Counter>;
  /** Whether all values that the counters' states may stand for must meet the formula, or only some. */
  readonly demands: "all" | "some";
}

/** A place in a sketch, with the state of each counter and watch that has left 0. */
interface Place {
  readonly sketch: number;
  readonly leg: number;
  readonly offset: number;
  readonly states: Readonly<Record<string, number>>;
}

/** Reads a sketch's legs and counts along. With "all" it accepts only words of the sketch, with "some" all of them. */
export function countingAutomaton(sketches: readonly Counted[], alphabet: Alphabet): Nfa {
  const places: Place[] = sketches.map((_, sketch) => ({ sketch, leg: 0, offset: 0, states: {} }));
  const numbers = new Map<string, number>();
  const transitions: Transition[] = [];
  const accepting: number[] = [];
  for (const [from, place] of places.entries()) {
    const sketch = sketches[place.sketch];
    if (place.leg === sketch.legs.length && isAccepted(sketch, place)) accepting.push(from);
    for (const [symbol, next] of movesFrom(sketch, place)) {
      spend(5);
      const key = JSON.stringify([next.sketch, next.leg, next.offset, Object.entries(next.states).sort()]);
      const to = numbers.get(key) ?? places.push(next) - 1;
      numbers.set(key, to);
      transitions.push([from, symbol === null ? EPSILON : alphabet.indexOf(symbol), to]);
    }
  }
  return buildNfa({
    alphabet,
    size: places.length,
    nameOf: String,
    starts: sketches.keys(),
    accepting,
    transitions,
  });
}

function* movesFrom(sketch: Counted, place: Place): Generator<[symbol: string | null, Place]> {
  const { offset, states } = place;
  const leg = sketch.legs[place.leg];
  if (!leg) return;
  const counted = (...names: string[]): Place["states"] => {
    const next = { ...states };
    for (const name of names) {
      const counter = sketch.counters.get(name);
      if (counter) next[name] = incremented(counter, states[name] ?? 0);
    }
    return next;
  };
  const mayLeave = leg.type === "literal" ? offset === leg.word.length : offset === 0;
  const left = { ...place, leg: place.leg + 1, offset: 0 };
  if (mayLeave && (leg.type === "literal" || and(valuesAt(sketch, left), sketch.formula).some(isSatisfiable)))
    yield [null, left];
  if (leg.type === "word") {
    for (const symbol of leg.symbols) {
      const watched = [...leg.watches].map(([flag, watch]) => [flag, watch.next(states[flag] ?? 0, symbol)]);
      yield [
        symbol,
        {
          ...place,
          states: {
            ...counted(lengthOf(leg.name), countOf(symbol, leg.name)),
            ...Object.fromEntries(watched),
          },
        },
      ];
    }
  } else if (leg.type === "loop" && offset + 1 === leg.word.length) {
    yield [leg.word[offset], { ...place, offset: 0, states: counted(leg.name) }];
  } else if (offset < leg.word.length) yield [leg.word[offset], { ...place, offset: offset + 1 }];
}

/** What is known of the variables of the legs behind a place. */
function valuesAt({ legs, counters }: Counted, { leg, states }: Place): Formula {
  const behind = legs.slice(0, leg);
  const counts = behind.flatMap(measuresOf).flatMap((name) => {
    const counter = counters.get(name);
    return counter ? [valuesIn(name, counter, states[name] ?? 0)] : [];
  });
  const flags = behind
    .flatMap((one) => (one.type === "word" ? [...one.watches] : []))
    .map(([flag, { passed }]) => {
      const value = (states[flag] ?? 0) === passed ? 1n : 0n;
      return between(value, variable(flag), value);
    });
  return and(...counts, ...flags);
}

function isAccepted(sketch: Counted, place: Place): boolean {
  const values = valuesAt(sketch, place);
  if (sketch.demands === "some") return and(values, sketch.formula).some(isSatisfiable);
  return implies(values, sketch.formula);
}
