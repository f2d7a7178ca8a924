import type { Word } from "../word.ts";
import { type Dfa, step } from "./dfa.ts";
import { WordTree } from "./shortest.ts";

/**
 * The shortest word that is accepted from exactly one of two states, or null when they are equivalent.
 *
 * Hopcroft and Karp's search, in nearly linear time: it skips a pair that earlier pairs already join.
 * A suffix that parts the skipped pair parts one of those too, so the first word found is the shortest.
 */
export function separatingWord(dfa: Dfa, p: number, q: number): Word | null {
  const leaders = new Int32Array(dfa.size);
  for (let state = 0; state < dfa.size; state++) leaders[state] = state;
  const leaderOf = (member: number): number => {
    let state = member;
    while (leaders[state] !== state) {
      leaders[state] = leaders[leaders[state]];
      state = leaders[state];
    }
    return state;
  };
  const tree = new WordTree(dfa.alphabet);
  const lefts = [p];
  const rights = [q];
  leaders[p] = q;
  for (let node = 0; node < lefts.length; node++) {
    if (dfa.accepting[lefts[node]] !== dfa.accepting[rights[node]]) return tree.wordAt(node);
    for (let symbol = 0; symbol < dfa.alphabet.length; symbol++) {
      const left = step(dfa, lefts[node], symbol);
      const right = step(dfa, rights[node], symbol);
      if (leaderOf(left) === leaderOf(right)) continue;
      leaders[leaderOf(left)] = leaderOf(right);
      lefts.push(left);
      rights.push(right);
      tree.extend(node, symbol);
    }
  }
  return null;
}
