import { spend, within } from "../arithmetic/effort.ts";
import { type Dfa, stateAfter, step } from "../automata/dfa.ts";
import { statesOf } from "../automata/nfa.ts";
import { LIMITS } from "../limits.ts";
import { unlessPastLimit } from "../past-limit.ts";
import type { Word } from "../word.ts";

/**
 * A word being read, beside all its pumped versions. For each split, `rivals` has the states that
 * the pumped words are in. The split breaks when one of them ends rejecting.
 */
interface Race {
  readonly word: Word;
  readonly state: number;
  readonly rivals: readonly (readonly number[])[];
}

/** The least n ≥ 1 for which the pumping lemma's claim holds. The DFA must be minimal. */
export function minimalPumpingNumber(dfa: Dfa): number {
  return within(LIMITS.searchSteps / 5, () => {
    const enough = pumpingNumberByStates(dfa);
    let n = 1;
    while (n < enough && unpumpableWord(dfa, n) !== null) n++;
    return n;
  });
}

/** A pumping number by the lemma's proof: an accepting run of this length repeats a state. */
export function pumpingNumberByStates(dfa: Dfa): number {
  return Math.max(1, statesOf(dfa).filter((state) => !isTrap(dfa, state)).length);
}

/** False also when the search limit leaves it open. */
export function isPumpingNumber(dfa: Dfa, n: number): boolean {
  return n >= pumpingNumberByStates(dfa) || unlessPastLimit(() => unpumpableWord(dfa, n) === null) === true;
}

/**
 * The shortest word of L, at least n long, that no split pumps; null when n is a pumping number.
 * Only the first n symbols are split, so it races every such prefix against its pumped versions over all
 * suffixes. That can take exponential time, and so has a limit. The DFA must be minimal.
 */
export function unpumpableWord(dfa: Dfa, n: number): Word | null {
  return within(LIMITS.searchSteps / 5, () => firstWinner(dfa, n));
}

function firstWinner(dfa: Dfa, n: number): Word | null {
  const races: Race[] = [];
  const seen = new Set<string>();
  const enter = (word: Word, state: number, pumped: readonly (readonly number[])[]): void => {
    spend(word.length + pumped.flat().length);
    const open = pumped.filter((states) => !states.some((rival) => isTrap(dfa, rival)));
    const rivals = open.map((states) => [...new Set(states)].filter((rival) => rival !== state).sort());
    if (isTrap(dfa, state) || rivals.some((states) => states.length === 0)) return;
    const distinct = new Map(rivals.map((states) => [String(states), states]));
    const key = [state, ...[...distinct.keys()].sort()].join("|");
    if (!seen.has(key)) races.push({ word, state, rivals: [...distinct.values()] });
    seen.add(key);
  };

  for (const { word, run } of loopFreeRuns(dfa, n)) enter(word, run[n], pumpedStates(dfa, word, run));
  for (const { word, state, rivals } of races) {
    const allBreak = rivals.every((states) => states.some((rival) => !dfa.accepting[rival]));
    if (dfa.accepting[state] && allBreak) return word;
    dfa.alphabet.forEach((symbol, index) => {
      const moved = rivals.map((states) => states.map((rival) => step(dfa, rival, index)));
      enter([...word, symbol], step(dfa, state, index), moved);
    });
  }
  return null;
}

/** In a minimal DFA, the one state from which nothing is accepted. */
function isTrap(dfa: Dfa, state: number): boolean {
  return !dfa.accepting[state] && dfa.alphabet.every((_, symbol) => step(dfa, state, symbol) === state);
}

/** The words of length n whose run repeats no state. Any other prefix has a loop, which pumps. */
function* loopFreeRuns(
  dfa: Dfa,
  n: number,
  word: Word = [],
  run: readonly number[] = [dfa.start],
): Generator<{ word: Word; run: readonly number[] }> {
  spend(run.length);
  if (word.length === n) return yield { word, run };
  for (const [index, symbol] of dfa.alphabet.entries()) {
    const next = step(dfa, run[word.length], index);
    if (run.includes(next) || isTrap(dfa, next)) continue;
    yield* loopFreeRuns(dfa, n, [...word, symbol], [...run, next]);
  }
}

/** For each split uvw of the prefix, the states {δ*(uvⁱw) | i ≥ 0}. */
function pumpedStates(dfa: Dfa, prefix: Word, run: readonly number[]): number[][] {
  const after = (word: Word, from: number): number => {
    spend(1 + (word.length >> 3));
    return stateAfter(dfa, word, from) as number;
  };
  return prefix.flatMap((_, last) =>
    run.slice(0, last + 1).map((afterU, first) => {
      const orbit = new Set([afterU]);
      for (const state of orbit) orbit.add(after(prefix.slice(first, last + 1), state));
      return [...orbit].map((state) => after(prefix.slice(last + 1), state));
    }),
  );
}
