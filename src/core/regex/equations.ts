import { EPSILON, type Nfa, statesOf, transitionsOf } from "../automata/nfa.ts";
import { checkLimit } from "../limits.ts";
import { unlessPastLimit } from "../past-limit.ts";
import { Algebra, READABLE_SIZE } from "./algebra.ts";
import type { Term } from "./terms.ts";

/** Choosing the next state costs a pass over all equations, so the whole is quadratic at best. */
const MAX_STATES = 2_000;
/** Coefficients written down in one solving. A system that needs more has long been filling up. */
const MAX_WRITTEN = 100_000;
const MOST_STATES_TRIED = 10;

/** Read as a graph, a system has two more nodes: the language itself, and the end of every word. */
export const ENTRY = -1;
export const EXIT = -2;

/** X = α₁X₁ | … | αₙXₙ | β, as a map from each Xᵢ to αᵢ and from `EXIT` to β. No coefficient is ∅. */
export type Equation = ReadonlyMap<number, Term>;

export interface Elimination {
  readonly state: number;
  /** The state's equation when its turn came. Arden's rule is needed if it holds its own variable. */
  readonly equation: Equation;
  /** The state's equation without its own variable. */
  readonly solved: Equation;
  /** The equations that it was put into, as they are afterwards. */
  readonly changed: ReadonlyMap<number, Equation>;
}

export interface Solving {
  /** X_p stands for the words accepted from p. */
  readonly system: ReadonlyMap<number, Equation>;
  readonly eliminations: readonly Elimination[];
  readonly regex: Term;
}

/**
 * Solves an automaton's equations by Arden's rule and substitution. State elimination is the same
 * computation: the coefficient of X_q in the equation of p is the label of the edge from p to q.
 * The start state is solved for last, as one does by hand.
 */
export function solveEquations(nfa: Nfa): Solving {
  checkLimit("states", nfa.size, MAX_STATES);
  const algebra = new Algebra();
  const system = equationsOf(nfa, algebra);
  const [spared] = nfa.starts;
  let best = solveInOrder(system, [], spared, algebra);
  // The order decides the length. Where that matters to a reader, each place in it is tried with every state.
  if (nfa.size > MOST_STATES_TRIED || best.regex.size > READABLE_SIZE) return best;
  for (let place = 0; place < nfa.size - 1; place++) {
    const order = best.eliminations.map(({ state }) => state);
    for (const state of order.slice(place + 1).filter((later) => later !== spared)) {
      const other = unlessPastLimit(() =>
        solveInOrder(system, [...order.slice(0, place), state], spared, algebra),
      );
      if (other && other.regex.size < best.regex.size) best = other;
    }
  }
  return best;
}

/** Eliminates the states of `first` in their order, then always the cheapest, and `spared` last. */
function solveInOrder(system: Solving["system"], first: number[], spared: number, algebra: Algebra): Solving {
  const current = new Map(system);
  const eliminations: Elimination[] = [];
  let written = 0;
  while (current.size > 1) {
    const state =
      first[eliminations.length] ?? cheapest(current, system.size, current.size > 2 ? spared : ENTRY);
    const equation = current.get(state) as Equation;
    current.delete(state);
    const repeated = algebra.star(equation.get(state) ?? algebra.empty);
    const others = [...equation].filter(([variable]) => variable !== state);
    const solved = new Map(others.map(([variable, term]) => [variable, algebra.concat([repeated, term])]));
    const changed = new Map<number, Equation>();
    for (const [user, old] of current) {
      const factor = old.get(state);
      if (!factor) continue;
      written += old.size + solved.size;
      checkLimit("searchSteps", written, MAX_WRITTEN);
      const next = new Map(old);
      next.delete(state);
      for (const [variable, term] of solved) {
        next.set(
          variable,
          algebra.union([old.get(variable) ?? algebra.empty, algebra.concat([factor, term])]),
        );
      }
      changed.set(user, next);
      current.set(user, next);
    }
    eliminations.push({ state, equation, solved, changed });
  }
  return { system, eliminations, regex: current.get(ENTRY)?.get(EXIT) ?? algebra.empty };
}

function equationsOf(nfa: Nfa, algebra: Algebra): Map<number, Equation> {
  const equations = statesOf(nfa).map(
    (state) => new Map<number, Term>(nfa.accepting[state] ? [[EXIT, algebra.epsilon]] : []),
  );
  for (const [from, symbol, to] of transitionsOf(nfa)) {
    const label = symbol === EPSILON ? algebra.epsilon : algebra.symbol(nfa.alphabet[symbol]);
    equations[from].set(to, algebra.union([equations[from].get(to) ?? algebra.empty, label]));
  }
  const entry = new Map(nfa.starts.map((state) => [state, algebra.epsilon]));
  return new Map([[ENTRY, entry], ...equations.entries()]);
}

/** The state whose elimination adds least to the labels' total size (Delgado and Morais). The last one on a tie. */
function cheapest(system: ReadonlyMap<number, Equation>, size: number, spared: number): number {
  // Indexed by variable, shifted so that `EXIT` is 0.
  const [entries, entrySizes] = [new Int32Array(size - EXIT), new Float64Array(size - EXIT)];
  system.forEach((equation, from) => {
    equation.forEach((term, to) => {
      if (to === from) return;
      entries[to - EXIT]++;
      entrySizes[to - EXIT] += term.size;
    });
  });
  let best = { state: ENTRY, growth: Infinity };
  system.forEach((equation, state) => {
    const count = entries[state - EXIT];
    const exits = equation.size - Number(equation.has(state));
    let growth = entrySizes[state - EXIT] * (exits - 1);
    equation.forEach((term, to) => {
      growth += term.size * (to === state ? count * exits - 1 : count - 1);
    });
    if (state !== ENTRY && state !== spared && growth <= best.growth) best = { state, growth };
  });
  return best.state;
}
