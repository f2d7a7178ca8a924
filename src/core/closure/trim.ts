import { buildNfa, type Nfa, statesOf, transitionsOf } from "../automata/nfa.ts";
import { productive, reachable } from "../automata/reachable.ts";

/** Only the states on some accepting run. For the empty language, one start state without transitions. */
export function trim(nfa: Nfa): Nfa {
  const [isReached, canAccept] = [reachable(nfa), productive(nfa)];
  const useful = statesOf(nfa).filter((state) => isReached[state] && canAccept[state]);
  const kept = useful.length > 0 ? useful : nfa.starts.slice(0, 1);
  const index = new Int32Array(nfa.size).fill(-1);
  for (const [position, state] of kept.entries()) index[state] = position;
  return buildNfa({
    alphabet: nfa.alphabet,
    size: kept.length,
    nameOf: (state) => nfa.nameOf(kept[state]),
    starts: nfa.starts.map((state) => index[state]).filter((state) => state >= 0),
    accepting: kept.filter((state) => nfa.accepting[state]).map((state) => index[state]),
    transitions: transitionsOf(nfa)
      .filter(([from, , to]) => isReached[from] && canAccept[to])
      .map(([from, symbol, to]) => [index[from], symbol, index[to]]),
  });
}
