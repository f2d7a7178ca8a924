import { type Dfa, stateAfter } from "../automata/dfa.ts";
import type { Fate, Language, Split } from "../languages/language.ts";
import { languageOfDfa } from "../languages/of-automaton.ts";
import type { Word } from "../word.ts";

/** A split by the lengths of u and v. */
export type Cut = readonly [u: number, v: number];

export interface JudgedSplit extends Split, Fate {}

export function splitAt(word: Word, [u, v]: Cut): Split {
  return { u: word.slice(0, u), v: word.slice(u, u + v), w: word.slice(u + v) };
}

/** Every cut with |uv| ≤ n and |v| ≥ 1, by |u| and then |v|. */
export function legalCuts(word: Word, n: number): Cut[] {
  const reach = Math.min(n, word.length);
  return Array.from({ length: reach }, (_, u) =>
    Array.from({ length: reach - u }, (_, extra): Cut => [u, extra + 1]),
  ).flat();
}

export function judge(language: Language, word: Word, cut: Cut): JudgedSplit {
  const split = splitAt(word, cut);
  return { ...split, ...language.fateOf(split) };
}

export function judgeSplits(language: Language, word: Word, n: number): JudgedSplit[] {
  const splits = legalCuts(word, n).map((cut) => judge(language, word, cut));
  // Finding a DFA is dear, so it is tried only when the direct answer leaves a doubt.
  const dfa = splits.every((split) => split.certain) ? null : language.dfa();
  return dfa ? judgeSplits(languageOfDfa(dfa), word, n) : splits;
}

export function survives({ breaksAt }: Fate): boolean {
  return breaksAt === null;
}

/** Best for the defender: one that surely survives, else one that seems to, else the last to break. */
export function hardestOf(splits: readonly JudgedSplit[]): JudgedSplit {
  const survivors = splits.filter(survives);
  if (survivors.length > 0) return survivors.find((split) => split.certain) ?? survivors[0];
  const breaksAt = (split: JudgedSplit): bigint => split.breaksAt ?? 0n;
  return splits.reduce((hardest, split) => (breaksAt(split) > breaksAt(hardest) ? split : hardest));
}

/** The cut around the first loop that the run closes within n symbols, or null when it closes none. */
export function firstLoop(dfa: Dfa, word: Word, n: number): Cut | null {
  const firstVisits = new Map<number | null, number>();
  let state: number | null = dfa.start;
  for (let read = 0; read <= Math.min(n, word.length) && state !== null; read++) {
    const first = firstVisits.get(state);
    if (first !== undefined) return [first, read - first];
    firstVisits.set(state, read);
    state = stateAfter(dfa, word.slice(read, read + 1), state);
  }
  return null;
}
