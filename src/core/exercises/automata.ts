import { determinize } from "../automata/determinize.ts";
import { type Dfa, step } from "../automata/dfa.ts";
import { buildNfa, EPSILON, kindOf, type Nfa, statesOf, type Transition } from "../automata/nfa.ts";
import { productive, reachable, withoutUnreachable } from "../automata/reachable.ts";
import { product } from "../closure/product.ts";
import { minimize } from "../minimization/minimize.ts";
import { byAcceptance } from "../minimization/partition.ts";
import { refinementRounds } from "../minimization/rounds.ts";
import { type Dice, drawUntil, type Level } from "./dice.ts";

export const LETTERS = ["a", "b"];

/** A minimal DFA whose states are named by `letter` and a number. */
function randomMinimalDfa(dice: Dice, size: number, letter: string): Dfa {
  const draw = (): Dfa => ({
    alphabet: LETTERS,
    size,
    start: 0,
    next: Int32Array.from({ length: size * LETTERS.length }, () => dice.between(0, size - 1)),
    accepting: Uint8Array.from({ length: size }, () => Number(dice.oneIn(3))),
    nameOf: (state) => `${letter}${state}`,
  });
  return drawUntil(draw, (dfa) => minimize(dfa).size === size);
}

const TO_MINIMIZE = {
  1: { classes: 4, twins: 1, unreachable: 0, rounds: 2 },
  2: { classes: 4, twins: 2, unreachable: 1, rounds: 2 },
  3: { classes: 5, twins: 3, unreachable: 1, rounds: 3 },
};

/** A DFA with states to merge, whose classes take at least two rounds after K₀ to find. */
export function dfaToMinimize(dice: Dice, level: Level, letter: string): Dfa {
  const { classes, twins, unreachable, rounds } = TO_MINIMIZE[level];
  const size = classes + dice.between(0, 1);
  const minimal = drawUntil(
    () => randomMinimalDfa(dice, size, letter),
    (dfa) => [...refinementRounds(dfa, byAcceptance(dfa))].length > rounds,
  );
  return drawUntil(
    () => withTwins(dice, minimal, twins + unreachable),
    (dfa) => withoutUnreachable(dfa).size === size + twins,
  );
}

/** Copies some states, and sends each transition to any copy of its target. The language stays. */
function withTwins(dice: Dice, dfa: Dfa, count: number): Dfa {
  const copied = Array.from({ length: count }, () => dice.between(0, dfa.size - 1));
  const originals = [dfa.start, ...dice.shuffled([...statesOf(dfa).slice(1), ...copied])];
  const copiesOf = (state: number): number[] => [...originals.keys()].filter((at) => originals[at] === state);
  const next = originals.flatMap((state) =>
    LETTERS.map((_, symbol) => dice.pick(copiesOf(step(dfa, state, symbol)))),
  );
  const accepting = Uint8Array.from(originals, (state) => dfa.accepting[state]);
  return { ...dfa, size: originals.length, next: Int32Array.from(next), accepting };
}

const TO_DETERMINIZE = {
  1: { size: 3, epsilonMoves: 0, least: 3, most: 4 },
  2: { size: 4, epsilonMoves: 0, least: 5, most: 6 },
  3: { size: 4, epsilonMoves: 2, least: 5, most: 7 },
};

/** An NFA with several reachable subsets of two states or more. At level 3 it has ε-moves. */
export function nfaToDeterminize(dice: Dice, level: Level, letter: string): Nfa {
  const { size, epsilonMoves, least, most } = TO_DETERMINIZE[level];
  return drawUntil(
    () => randomNfa(dice, size, epsilonMoves, letter),
    (nfa) => {
      const { dfa, subsetOf } = determinize(nfa);
      const proper = statesOf(dfa).filter((state) => subsetOf(state).length > 1);
      return dfa.size >= least && dfa.size <= most && proper.length >= 2 && minimize(dfa).size >= 3;
    },
  );
}

/** An NFA with as many ε-moves as its level. */
export function nfaWithEpsilonMoves(dice: Dice, level: Level, letter: string): Nfa {
  return drawUntil(
    () => randomNfa(dice, level + 2, level, letter),
    (nfa) => minimize(determinize(nfa).dfa).size >= 3,
  );
}

/** Every state lies on a path from the start to the last state, which is the accepting one. */
function randomNfa(dice: Dice, size: number, epsilonMoves: number, letter: string): Nfa {
  const states = statesOf({ size });
  const moves = (symbol: number): Transition[] =>
    states.flatMap((from) => states.map((to): Transition => [from, symbol, to]));
  const draw = (): Nfa => {
    const silent = dice.shuffled(moves(EPSILON).filter(([from, , to]) => from !== to));
    const reading = dice.shuffled(LETTERS.flatMap((_, symbol) => moves(symbol)));
    return buildNfa({
      alphabet: LETTERS,
      size,
      nameOf: (state) => `${letter}${state}`,
      starts: [0],
      accepting: [size - 1],
      transitions: [...silent.slice(0, epsilonMoves), ...reading.slice(0, 2 * size - epsilonMoves)],
    });
  };
  return drawUntil(
    draw,
    (nfa) => kindOf(nfa).endsWith("nfa") && !reachable(nfa).includes(0) && !productive(nfa).includes(0),
  );
}

const TO_MULTIPLY = {
  1: { sizes: [2, 2], least: 3, most: 4 },
  2: { sizes: [2, 3], least: 5, most: 6 },
  3: { sizes: [3, 3], least: 6, most: 8 },
};

/** Two DFAs whose intersection is neither empty nor one of the two. At level 3 some pair is unreachable. */
export function dfasToMultiply(dice: Dice, level: Level): Dfa[] {
  const { sizes, least, most } = TO_MULTIPLY[level];
  return drawUntil(
    () => sizes.map((size, index) => randomMinimalDfa(dice, size, "pr"[index])),
    ([left, right]) => {
      const both = product(left, right, "intersection").dfa;
      return both.size >= least && both.size <= most && minimize(both).size > right.size;
    },
  );
}
