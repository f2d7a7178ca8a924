import { FreshNames } from "../names.ts";
import type { Dfa } from "./dfa.ts";
import { kindOf, type Nfa, type States, statesOf } from "./nfa.ts";

export interface Completion {
  readonly dfa: Dfa;
  /** The added state, which is the last one, or null when no transition was missing. */
  readonly trap: number | null;
}

export function isDeterministic(nfa: Nfa): boolean {
  const kind = kindOf(nfa);
  return kind === "dfa" || kind === "partial-dfa";
}

/** Sends the missing transitions of a deterministic automaton to a new trap state, named ⊥. */
export function complete(nfa: Nfa): Completion {
  const { alphabet, size, nameOf, offsets, targets } = nfa;
  const [start] = nfa.starts;
  const width = alphabet.length;
  if (targets.length === size * width) {
    return { dfa: { alphabet, size, nameOf, start, accepting: nfa.accepting, next: targets }, trap: null };
  }
  const trap = size;
  const next = new Int32Array((size + 1) * width).fill(trap);
  for (let state = 0; state < size; state++) {
    for (let symbol = 0; symbol < width; symbol++) {
      const cell = state * (width + 1) + symbol + 1;
      if (offsets[cell] < offsets[cell + 1]) next[state * width + symbol] = targets[offsets[cell]];
    }
  }
  const accepting = new Uint8Array(size + 1);
  accepting.set(nfa.accepting);
  let trapName: string | undefined;
  const nameWithTrap = (state: number): string => {
    if (state !== trap) return nameOf(state);
    trapName ??= freshName(nfa, "⊥");
    return trapName;
  };
  return { dfa: { alphabet, size: size + 1, nameOf: nameWithTrap, start, accepting, next }, trap };
}

/** `stem`, or else the first of stem1, stem2, … that no state has. */
export function freshName(automaton: Pick<States, "size" | "nameOf">, stem: string): string {
  return new FreshNames(statesOf(automaton).map((state) => automaton.nameOf(state))).like(stem);
}
