import { toDfa } from "../automata/determinize.ts";
import { asNfa } from "../automata/dfa.ts";
import { EPSILON, type Nfa, statesOf, transitionsOf } from "../automata/nfa.ts";
import { productive, reachable } from "../automata/reachable.ts";
import { trim } from "../closure/trim.ts";
import { componentsOf } from "../components.ts";
import type { Word } from "../word.ts";
import { shortestWordOf } from "./emptiness.ts";

/** u leads to the state, v ≠ ε leads back to it, and w is accepted from it. So every uvⁱw is accepted. */
export interface Loop {
  readonly state: number;
  readonly u: Word;
  readonly v: Word;
  readonly w: Word;
}

/** A loop on an accepting run, or null when the language is finite. */
export function acceptingLoop(nfa: Nfa): Loop | null {
  const transitions = transitionsOf(nfa);
  const components = componentsOf(
    nfa.size,
    transitions.map(([from, , to]) => [from, to] as const),
  );
  const [isReached, canAccept] = [reachable(nfa), productive(nfa)];
  const onLoop = transitions.find(
    ([from, symbol, to]) =>
      symbol !== EPSILON && components[from] === components[to] && isReached[from] && canAccept[from],
  );
  if (!onLoop) return null;
  const [state, symbol, next] = onLoop;
  const there = nfa.accepting.map((_, each) => Number(each === state));
  const path = (starts: readonly number[], accepting: Uint8Array): Word =>
    shortestWordOf({ ...nfa, starts, accepting }) as Word;
  return {
    state,
    u: path(nfa.starts, there),
    v: [nfa.alphabet[symbol], ...path([next], there)],
    w: path([state], nfa.accepting),
  };
}

/** The number of words of a finite language: the accepting paths of its DFA, which has no useful loop. */
export function wordCount(nfa: Nfa): bigint {
  const { size, starts, accepting, offsets, targets, alphabet } = trim(asNfa(toDfa(nfa)));
  const width = alphabet.length + 1;
  const unseen = new Int32Array(size);
  for (const target of targets) unseen[target]++;
  const paths = statesOf({ size }).map((state) => BigInt(starts.includes(state)));
  const ready = [...starts];
  let count = 0n;
  for (const state of ready) {
    if (accepting[state]) count += paths[state];
    for (const target of targets.subarray(offsets[state * width], offsets[(state + 1) * width])) {
      paths[target] += paths[state];
      if (--unseen[target] === 0) ready.push(target);
    }
    paths[state] = 0n;
  }
  return count;
}
