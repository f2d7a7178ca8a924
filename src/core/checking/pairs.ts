import type { Completion } from "../automata/complete.ts";
import { type Dfa, stateAfter, step } from "../automata/dfa.ts";
import { statesOf } from "../automata/nfa.ts";
import type { Word } from "../word.ts";
import { cheapest } from "./credit.ts";

/** A mark in the staircase, with as much as the student says about it. The first marks have sweep 0. */
export interface Mark {
  readonly sweep?: number;
  readonly symbol?: number;
  readonly word?: Word;
}

/** A cell of the staircase. It has no mark when she holds the two states equivalent. */
export interface WorkedPair {
  readonly p: number;
  readonly q: number;
  readonly text: string;
  readonly mark?: Mark;
}

/** Every pair of `states`, once, in the order written. */
export interface Staircase {
  readonly states: readonly number[];
  readonly pairs: readonly WorkedPair[];
}

export interface PairMistake {
  readonly kind: "unmarked" | "marked" | "symbol" | "word" | "sweep";
  readonly pair: WorkedPair;
  /** The mark that belongs there, if any does. */
  readonly expected?: Mark;
}

interface PairsMarking {
  readonly mistakes: readonly PairMistake[];
  /** Whether her marks are exactly those of the sweeps up to one that was not the last. */
  readonly stoppedEarly: boolean;
  readonly shareDone: number;
}

/** The place of a pair within a sweep. A sweep sees the marks that it made at earlier places. */
type SweepOrder = (p: number, q: number) => number;
/** The sweep in which each pair is marked, or Infinity. */
type Sweeps = (p: number, q: number) => number;

/** Judges the staircase by the order of sweeping that fits it best: by rows, by columns, as written, or all at once. */
export function markPairs({ dfa }: Completion, staircase: Staircase): PairsMarking {
  const { states, pairs } = staircase;
  const written = new Map(pairs.map(({ p, q }, index) => [keyOf(dfa, p, q), index]));
  const ranks = (p: number, q: number): number[] =>
    [states.indexOf(p), states.indexOf(q)].sort((x, y) => x - y);
  const orders: SweepOrder[] = [
    (p, q) => ranks(p, q).reduce((low, high) => high * dfa.size + low),
    (p, q) => ranks(p, q).reduce((low, high) => low * dfa.size + high),
    (p, q) => written.get(keyOf(dfa, p, q)) ?? -1,
    () => 0,
  ];
  const markings = orders.map((order) => markInOrder(dfa, staircase, order));
  const best = cheapest(markings, ({ mistakes }) => mistakes.length);
  return markings.find((each) => each.stoppedEarly && each.mistakes.length === best.mistakes.length) ?? best;
}

function keyOf(dfa: Dfa, p: number, q: number): number {
  return Math.min(p, q) * dfa.size + Math.max(p, q);
}

/** The first sweep in which a symbol lets {p,q} be marked, given the other marks. */
function sweepBy(dfa: Dfa, order: SweepOrder, sweeps: Sweeps, p: number, q: number, symbol: number): number {
  const [r, s] = [step(dfa, p, symbol), step(dfa, q, symbol)];
  if (r === s || keyOf(dfa, r, s) === keyOf(dfa, p, q)) return Infinity;
  return Math.max(1, sweeps(r, s) + (order(r, s) < order(p, q) ? 0 : 1));
}

function firstSweep(dfa: Dfa, order: SweepOrder, sweeps: Sweeps, p: number, q: number): number {
  if (dfa.accepting[p] !== dfa.accepting[q]) return 0;
  return Math.min(...dfa.alphabet.map((_, symbol) => sweepBy(dfa, order, sweeps, p, q, symbol)));
}

function trueSweeps(dfa: Dfa, order: SweepOrder): Sweeps {
  const table = new Float64Array(dfa.size ** 2).fill(Infinity);
  const sweeps: Sweeps = (p, q) => table[keyOf(dfa, p, q)];
  for (let changed = true; changed; ) {
    changed = false;
    for (const q of statesOf(dfa)) {
      for (let p = 0; p < q; p++) {
        const sweep = firstSweep(dfa, order, sweeps, p, q);
        changed ||= sweep < sweeps(p, q);
        table[keyOf(dfa, p, q)] = sweep;
      }
    }
  }
  return sweeps;
}

/** A cell is right when it is true, and no new mistake when it follows from her other cells. */
function markInOrder(dfa: Dfa, { pairs }: Staircase, order: SweepOrder): PairsMarking {
  const truth = trueSweeps(dfa, order);
  const cells = new Map(pairs.map((pair) => [keyOf(dfa, pair.p, pair.q), pair]));
  const hers: Sweeps = (p, q) => {
    const cell = cells.get(keyOf(dfa, p, q));
    return cell ? (cell.mark ? (cell.mark.sweep ?? 0) : Infinity) : truth(p, q);
  };
  const successorsOf = ({ p, q }: WorkedPair): (WorkedPair | undefined)[] =>
    dfa.alphabet.map((_, symbol) => cells.get(keyOf(dfa, step(dfa, p, symbol), step(dfa, q, symbol))));
  const groundless = rootsOf(
    pairs.filter(({ p, q, mark }) => mark && truth(p, q) === Infinity),
    successorsOf,
  );

  const faultOf = (pair: WorkedPair): PairMistake["kind"] | undefined => {
    const { p, q, mark } = pair;
    if (truth(p, q) === Infinity) return groundless.includes(pair) ? "marked" : undefined;
    if (!mark) return firstSweep(dfa, order, hers, p, q) < Infinity ? "unmarked" : undefined;
    const { sweep, symbol, word } = mark;
    const acceptedFrom = (state: number): number =>
      dfa.accepting[stateAfter(dfa, word ?? [], state) ?? state];
    if (word && acceptedFrom(p) === acceptedFrom(q)) return "word";
    // Her table may treat a missing transition as a difference in itself, which shifts the sweeps.
    const leavesTable = successorsOf(pair).some((cell, a) => !cell && step(dfa, p, a) !== step(dfa, q, a));
    const views = [truth, hers];
    const timely = views.filter(
      (view) => sweep === undefined || leavesTable || sweep === firstSweep(dfa, order, view, p, q),
    );
    if (timely.length === 0) return "sweep";
    const latest = (leavesTable ? undefined : sweep) ?? Number.MAX_VALUE;
    const shown =
      symbol === undefined ||
      sweep === 0 ||
      timely.some((view) => sweepBy(dfa, order, view, p, q, symbol) <= latest);
    return shown ? undefined : "symbol";
  };
  const mistakes = pairs.flatMap((pair): PairMistake[] => {
    const kind = faultOf(pair);
    if (!kind) return [];
    const sweep = truth(pair.p, pair.q);
    const symbol = dfa.alphabet.findIndex((_, a) => sweepBy(dfa, order, truth, pair.p, pair.q, a) === sweep);
    return [
      {
        kind,
        pair,
        expected: kind === "marked" ? undefined : { sweep, symbol: sweep > 0 ? symbol : undefined },
      },
    ];
  });

  const due = pairs.filter(({ p, q }) => truth(p, q) < Infinity);
  const made = due.filter(({ mark }) => mark);
  const lastMade = Math.max(...made.map(({ p, q }) => truth(p, q)));
  const stoppedEarly =
    made.length > 0 &&
    mistakes.length > 0 &&
    mistakes.every(({ kind }) => kind === "unmarked") &&
    due.every(({ p, q, mark }) => mark || truth(p, q) > lastMade);
  const marksAll = pairs.every(({ mark }) => mark) && pairs.length - due.length > 1;
  return {
    mistakes: stoppedEarly ? mistakes.slice(0, 1) : mistakes,
    stoppedEarly,
    shareDone: marksAll ? 0 : made.length / Math.max(1, due.length),
  };
}

/** The wrong marks that no other wrong mark accounts for. Of those that account for each other, the first. */
function rootsOf(
  wrong: readonly WorkedPair[],
  successorsOf: (pair: WorkedPair) => (WorkedPair | undefined)[],
): WorkedPair[] {
  const open = new Set([...wrong].sort((x, y) => (x.mark?.sweep ?? 0) - (y.mark?.sweep ?? 0)));
  const roots: WorkedPair[] = [];
  while (open.size > 0) {
    const leansOnOpen = (pair: WorkedPair): boolean =>
      successorsOf(pair).some((next) => next && next !== pair && open.has(next));
    const root = [...open].find((pair) => !leansOnOpen(pair)) ?? [...open][0];
    roots.push(root);
    const explained = new Set([root]);
    for (const cause of explained) {
      open.delete(cause);
      for (const pair of open) if (successorsOf(pair).includes(cause)) explained.add(pair);
    }
  }
  return roots;
}
