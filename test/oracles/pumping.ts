import fc from "fast-check";
import { accepts } from "../../src/core/automata/dfa.ts";

/** For each legal split, the least i ≤ bound with uvⁱw ∉ L, or null. `isMember` takes a string. */
export function bruteSplits(isMember, word: string, n, bound) {
  const splits = [];
  for (let begin = 0; begin < n; begin++) {
    for (let end = begin + 1; end <= Math.min(n, word.length); end++) {
      const [u, v, w] = [word.slice(0, begin), word.slice(begin, end), word.slice(end)];
      let i = 0;
      while (i <= bound && isMember(u + v.repeat(i) + w)) i++;
      splits.push({ u, v, w, breaksAt: i <= bound ? i : null });
    }
  }
  return splits;
}

export function bruteWins(isMember, word: string, n, bound): boolean {
  const allBreak = () => bruteSplits(isMember, word, n, bound).every((split) => split.breaksAt !== null);
  return word.length >= n && isMember(word) && allBreak();
}

export const memberOf = (dfa) => (word: string) => accepts(dfa, [...word]);

const RELATIONS = {
  "=": (x, y) => x === y,
  "!=": (x, y) => x !== y,
  "<": (x, y) => x < y,
  ">=": (x, y) => x >= y,
};

/** {aʲbᵏ | j ~ c·k + d} as a student types it, with a membership test that counts letters. */
export const anyLinearLanguage = fc
  .tuple(fc.constantFrom(...Object.keys(RELATIONS)), fc.nat(2), fc.nat(2))
  .map(([relation, c, d]) => ({
    text: `{a^j b^k | j ${relation} ${c}k + ${d}}`,
    has(word: string) {
      const [, as, bs] = /^(a*)(b*)$/.exec(word) ?? [];
      return as !== undefined && RELATIONS[relation](as.length, c * bs.length + d);
    },
  }));
