import {
  acceptingStates,
  buildNfa,
  EPSILON,
  type Nfa,
  statesOf,
  type Transition,
  transitionsOf,
} from "../automata/nfa.ts";
import { checkLimit } from "../limits.ts";
import { distinctNames } from "../names.ts";

/** A's states, then B's, over one alphabet. If the two share a name, all get the prefix `A.` or `B.`. */
export function concatenation(a: Nfa, b: Nfa): Nfa {
  const shifted = (state: number): number => a.size + state;
  const namesOfA = new Set(statesOf(a).map(a.nameOf));
  const [inA, inB] = statesOf(b).some((state) => namesOfA.has(b.nameOf(state))) ? ["A.", "B."] : ["", ""];
  return buildNfa({
    alphabet: a.alphabet,
    size: a.size + b.size,
    nameOf: (state) => (state < a.size ? inA + a.nameOf(state) : inB + b.nameOf(state - a.size)),
    starts: a.starts,
    accepting: acceptingStates(b).map(shifted),
    transitions: [
      ...transitionsOf(a),
      ...transitionsOf(b).map(([from, symbol, to]): Transition => [shifted(from), symbol, shifted(to)]),
      ...links(acceptingStates(a), b.starts.map(shifted)),
    ],
  });
}

/** The new start state, the last one, accepts ε. The old one could not: words may lead back to it. */
export function star(nfa: Nfa): Nfa {
  const accepting = [...acceptingStates(nfa), nfa.size];
  return buildNfa({
    ...withNewStart(nfa),
    accepting,
    transitions: [...transitionsOf(nfa), ...links(accepting, nfa.starts)],
  });
}

/** Turns every arrow round. An automaton that has no accepting state gets a new state to start in. */
export function reverse(nfa: Nfa): Nfa {
  const starts = acceptingStates(nfa);
  return buildNfa({
    ...(starts.length > 0 ? { ...nfa, starts } : withNewStart(nfa)),
    accepting: nfa.starts,
    transitions: transitionsOf(nfa).map(([from, symbol, to]) => [to, symbol, from]),
  });
}

function withNewStart({ alphabet, size, nameOf }: Nfa): Pick<Nfa, "alphabet" | "size" | "nameOf" | "starts"> {
  const names = distinctNames(size + 1, (state) => (state < size ? nameOf(state) : "s"));
  return { alphabet, size: size + 1, nameOf: names, starts: [size] };
}

function links(sources: readonly number[], targets: readonly number[]): Transition[] {
  checkLimit("transitions", sources.length * targets.length);
  return sources.flatMap((from) => targets.map((to): Transition => [from, EPSILON, to]));
}
