import { checkLimit, LIMITS } from "../limits.ts";
import { complete, isDeterministic } from "./complete.ts";
import type { Dfa } from "./dfa.ts";
import { EPSILON, type Nfa, statesOf } from "./nfa.ts";
import { SubsetTable } from "./subset-table.ts";

/** Step s of the construction is row s of the DFA: its states stand in order of discovery. */
export interface SubsetConstruction {
  /** Its states are named `{p,q}` and `∅`. */
  readonly dfa: Dfa;
  /** The ε-closed set of the NFA's states that a state of the DFA stands for, ascending. */
  readonly subsetOf: (state: number) => number[];
}

/** The subset construction, breadth first and over the reachable subsets only. */
export function determinize(nfa: Nfa, maxStates: number = LIMITS.states): SubsetConstruction {
  const { alphabet, offsets, targets } = nfa;
  const subsets = new SubsetTable(nfa.size);
  const addSuccessors = (state: number, symbol: number): void => {
    const cell = state * (alphabet.length + 1) + symbol + 1;
    for (let at = offsets[cell]; at < offsets[cell + 1]; at++) subsets.add(targets[at]);
  };
  const internClosure = (): number => {
    for (let at = subsets.offsets[subsets.count]; at < subsets.end; at++) {
      addSuccessors(subsets.members[at], EPSILON);
    }
    return subsets.intern();
  };

  for (const state of nfa.starts) subsets.add(state);
  const start = internClosure();
  const next: number[] = [];
  const accepting: number[] = [];
  for (let subset = 0; subset < subsets.count; subset++) {
    checkLimit("states", subsets.count, maxStates);
    checkLimit("transitions", subsets.count * alphabet.length);
    const begin = subsets.offsets[subset];
    const end = subsets.offsets[subset + 1];
    let accepts = 0;
    for (let at = begin; at < end; at++) accepts |= nfa.accepting[subsets.members[at]];
    accepting.push(accepts);
    for (let symbol = 0; symbol < alphabet.length; symbol++) {
      for (let at = begin; at < end; at++) addSuccessors(subsets.members[at], symbol);
      next.push(internClosure());
    }
  }

  const subsetOf = (state: number): number[] => [
    ...subsets.members.slice(subsets.offsets[state], subsets.offsets[state + 1]).sort(),
  ];
  const dfa = {
    alphabet,
    size: subsets.count,
    start,
    next: Int32Array.from(next),
    accepting: Uint8Array.from(accepting),
    nameOf: subsetNames(nfa, subsetOf),
  };
  return { dfa, subsetOf };
}

/** Subsets are numbered instead when a name such as `p,q` would make `{p,q}` mean two things. */
function subsetNames(nfa: Nfa, subsetOf: (state: number) => number[]): (state: number) => string {
  let ambiguous: boolean | undefined;
  return (state) => {
    ambiguous ??= statesOf(nfa).some((member) => hasBareComma(nfa.nameOf(member)));
    const subset = subsetOf(state);
    if (subset.length === 0) return "∅";
    return ambiguous ? `S${state}` : `{${subset.map((member) => nfa.nameOf(member)).join(",")}}`;
  };
}

function hasBareComma(name: string): boolean {
  let depth = 0;
  for (const character of name) {
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    else if (character === "," && depth <= 0) return true;
  }
  return false;
}

/** A DFA keeps its states, unreachable ones too, and gains a trap if it is partial. Others are determinized. */
export function toDfa(nfa: Nfa): Dfa {
  return isDeterministic(nfa) ? complete(nfa).dfa : determinize(nfa).dfa;
}
