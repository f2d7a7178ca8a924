import { epsilonClosure } from "../automata/closure.ts";
import type { Dfa } from "../automata/dfa.ts";
import { type Nfa, statesOf, successors } from "../automata/nfa.ts";
import { type BooleanOperation, product } from "../closure/product.ts";

/** What a row stands for: a set of states, a pair, or one state, as numbers joined by commas. */
export type Label = string;

/** In a pair, the trap state that a partial DFA leaves out. */
export const TRAP = -1;

export function labelOf(members: readonly number[]): Label {
  return members.join();
}

export function membersOf(label: Label): number[] {
  return label === "" ? [] : label.split(",").map(Number);
}

/** One way to fill in a table. It is defined on every label, so a row that follows from a mistake can be judged. */
export interface Method {
  readonly starts: readonly Label[];
  next(label: Label, symbol: number): readonly Label[];
  accepts(label: Label): boolean;
  /** Whether the row is a trap that may be written or left out. */
  optional(label: Label): boolean;
  /** Rows that a table may have although no word leads to them. */
  readonly extras: readonly Label[];
}

/** Where a method takes the ε-closure: of the start, before a symbol, after it. */
type Closing = readonly [start: boolean, before: boolean, after: boolean];

function steps(nfa: Nfa, [start, before, after]: Closing) {
  const closed = (states: readonly number[], wanted: boolean): number[] =>
    wanted ? epsilonClosure(nfa, states) : [...new Set(states)].sort((p, q) => p - q);
  return {
    starts: closed(nfa.starts, start),
    move: (states: readonly number[], symbol: number): number[] =>
      closed(
        closed(states, before).flatMap((state) => [...successors(nfa, state, symbol)]),
        after,
      ),
    accepts: (states: readonly number[]): boolean =>
      closed(states, before).some((state) => nfa.accepting[state]),
  };
}

/** The usual construction first, then those that remove ε-moves beforehand. Without ε-moves they coincide. */
export function subsetMethods(nfa: Nfa): Method[] {
  const closings: Closing[] = [
    [true, false, true],
    [true, true, true],
    [false, true, true],
    [false, true, false],
  ];
  return closings.map((closing) => {
    const { starts, move, accepts } = steps(nfa, closing);
    return {
      starts: [labelOf(starts)],
      next: (label, symbol) => [labelOf(move(membersOf(label), symbol))],
      accepts: (label) => accepts(membersOf(label)),
      optional: (label) => label === "",
      extras: [],
    };
  });
}

/**
 * The textbooks' ways to remove ε-moves. Each keeps the language. `dropped` are the states that a table
 * leaves out, which it may do when nothing can happen in them.
 */
export function epsilonMethods(nfa: Nfa, dropped: ReadonlySet<number>): Method[] {
  const method = (closing: Closing, onlyStartsGain = false, atStart: Closing = closing): Method => {
    const [usual, first] = [steps(nfa, closing), steps(nfa, atStart)];
    const rulesFor = (state: number): typeof usual => (nfa.starts.includes(state) ? first : usual);
    const next = (label: Label, symbol: number): Label[] =>
      rulesFor(Number(label))
        .move([Number(label)], symbol)
        .map(String);
    const accepts = (label: Label): boolean => {
      const state = Number(label);
      return onlyStartsGain && !nfa.starts.includes(state)
        ? nfa.accepting[state] === 1
        : rulesFor(state).accepts([state]);
    };
    const idle = (label: Label): boolean =>
      !accepts(label) && nfa.alphabet.every((_, symbol) => next(label, symbol).length === 0);
    return {
      starts: usual.starts.map(String),
      next,
      accepts,
      optional: (label) => dropped.has(Number(label)) && idle(label),
      extras: statesOf(nfa).map(String),
    };
  };
  return [
    method([false, true, true]),
    method([false, true, true], true),
    method([false, true, false]),
    method([true, false, true]),
    method([true, true, true]),
    method([true, true, true], true),
    method([true, true, false]),
    method([false, false, true], false, [false, true, true]),
  ];
}

const NO_AND_YES: Dfa = {
  alphabet: [],
  size: 2,
  start: 0,
  accepting: Uint8Array.of(0, 1),
  next: new Int32Array(),
  nameOf: String,
};

/** The product of two ε-free automata over one alphabet. A missing transition leads to `TRAP`. */
export function productMethod(a: Nfa, b: Nfa, operation: BooleanOperation): Method {
  const truthTable = product(NO_AND_YES, NO_AND_YES, operation, "full").dfa.accepting;
  const connective = (inA: boolean, inB: boolean): boolean => truthTable[2 * Number(inA) + Number(inB)] === 1;
  const pairs = (lefts: readonly number[], rights: readonly number[]): Label[] =>
    lefts.flatMap((p) => rights.map((q) => labelOf([p, q])));
  const moves = (nfa: Nfa, state: number, symbol: number): number[] => {
    const targets = state === TRAP ? [] : [...successors(nfa, state, symbol)];
    return targets.length > 0 ? targets : [TRAP];
  };
  const outcomes = (state: number): boolean[] => (state === TRAP ? [false] : [false, true]);
  return {
    starts: pairs(a.starts, b.starts),
    next(label, symbol) {
      const [p, q] = membersOf(label);
      return pairs(moves(a, p, symbol), moves(b, q, symbol));
    },
    accepts(label) {
      const [p, q] = membersOf(label);
      return connective(a.accepting[p] === 1, b.accepting[q] === 1);
    },
    optional(label) {
      const [p, q] = membersOf(label);
      return !outcomes(p).some((inA) => outcomes(q).some((inB) => connective(inA, inB)));
    },
    extras: pairs(statesOf(a), statesOf(b)),
  };
}
