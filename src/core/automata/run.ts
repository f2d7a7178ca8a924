import type { Word } from "../word.ts";
import { advance, epsilonClosure } from "./closure.ts";
import { EPSILON, type Nfa, successors, type Transition } from "./nfa.ts";

/** The automaton is in `state` and has read `read` symbols. */
export interface Configuration {
  readonly state: number;
  readonly read: number;
  /** The configuration before, as an index into the same list, and the symbol read since. */
  readonly parent?: { readonly index: number; readonly symbol: number };
}

export interface Run {
  readonly start: number;
  readonly transitions: readonly Transition[];
  readonly end: number;
  /** Less than the word's length when every run gets stuck. */
  readonly read: number;
  readonly accepted: boolean;
}

/** The sets of states after each prefix of the word. The list ends early with the first empty set. */
export function stateSets(nfa: Nfa, word: Word): number[][] {
  const sets = [epsilonClosure(nfa, nfa.starts)];
  for (const [read, symbol] of word.entries()) {
    if (sets[read].length === 0) break;
    sets.push(advance(nfa, sets[read], symbol));
  }
  return sets;
}

/** An accepting run with the fewest moves, or else one that reads as much of the word as any can. */
export function bestRun(nfa: Nfa, word: Word): Run {
  const found = startsOf(nfa);
  const seen = new Set(nfa.starts);
  for (let index = 0; index < found.length; index++) {
    for (const move of movesFrom(nfa, word, found, index)) {
      const key = move.read * nfa.size + move.state;
      if (!seen.has(key)) found.push(move);
      seen.add(key);
    }
  }
  const accepting = found.find(({ state, read }) => read === word.length && nfa.accepting[state]);
  const last = accepting ?? found.reduce((best, other) => (other.read > best.read ? other : best));
  const transitions: Transition[] = [];
  let first = last;
  for (; first.parent; first = found[first.parent.index]) {
    transitions.push([found[first.parent.index].state, first.parent.symbol, first.state]);
  }
  transitions.reverse();
  return { start: first.state, transitions, end: last.state, read: last.read, accepted: last === accepting };
}

/** The tree of all runs, level by level and without going round ε-cycles. Null when it outgrows `maxNodes`. */
export function runTree(nfa: Nfa, word: Word, maxNodes: number): Configuration[] | null {
  const nodes = startsOf(nfa);
  const repeats = (move: Configuration): boolean => {
    for (let link = move.parent; link?.symbol === EPSILON; link = nodes[link.index].parent) {
      if (nodes[link.index].state === move.state) return true;
    }
    return false;
  };
  for (let index = 0; index < nodes.length; index++) {
    if (nodes.length > maxNodes) return null;
    nodes.push(...movesFrom(nfa, word, nodes, index).filter((move) => !repeats(move)));
  }
  return nodes;
}

function startsOf(nfa: Nfa): Configuration[] {
  return nfa.starts.map((state) => ({ state, read: 0 }));
}

function movesFrom(nfa: Nfa, word: Word, list: readonly Configuration[], index: number): Configuration[] {
  const { state, read } = list[index];
  const next = nfa.alphabet.indexOf(word[read]);
  return (next < 0 ? [EPSILON] : [next, EPSILON]).flatMap((symbol) =>
    Array.from(successors(nfa, state, symbol), (target) => ({
      state: target,
      read: symbol === EPSILON ? read : read + 1,
      parent: { index, symbol },
    })),
  );
}
