import type { Language, Split } from "../languages/language.ts";
import { unlessPastLimit } from "../past-limit.ts";
import type { Word } from "../word.ts";
import { type Arena, winningWord } from "./attack.ts";
import type { Position, Role } from "./game.ts";
import { chooseCut } from "./opponent.ts";
import { isPumpingNumber, minimalPumpingNumber, pumpingNumberByStates } from "./pumping-number.ts";
import { type JudgedSplit, judge, survives } from "./splits.ts";

/** The last move at which the loser could still have won, with a move that would have. */
export type Review =
  | { readonly lostAt: "i"; readonly better: bigint }
  | { readonly lostAt: "cut"; readonly better: JudgedSplit }
  | { readonly lostAt: "word"; readonly better: Word }
  | { readonly lostAt: "n"; readonly better: number }
  /** `certain` says that no better move exists, and not just that none was found. */
  | { readonly lostAt: null; readonly certain: boolean };

/** Also serves a game in progress, where it finds the winning move of the player whose turn it is. */
export function review(arena: Arena, position: Position, loser: Role): Review {
  return loser === "attacker" ? reviewAttack(arena, position) : reviewDefence(arena, position);
}

function reviewAttack(arena: Arena, { n = 1, word, cut }: Position): Review {
  const breaksAt = word && cut ? judge(arena.language, word, cut).breaksAt : null;
  if (breaksAt !== null) return { lostAt: "i", better: breaksAt };
  const better = winningWord(arena, n);
  if (better) return { lostAt: "word", better };
  const dfa = arena.language.dfa();
  return { lostAt: null, certain: dfa !== null && isPumpingNumber(dfa, n) };
}

function reviewDefence({ language }: Arena, { n, word, i = "1" }: Position): Review {
  const best = n && word && judge(language, word, chooseCut(language, word, n));
  // A split that only outlasted the trials is no better move if the attacker's own i breaks it.
  if (best && survives(best) && (best.certain || outlasts(language, best, BigInt(i))))
    return { lostAt: "cut", better: best };
  const dfa = language.dfa();
  if (!dfa) return { lostAt: null, certain: Boolean(best && !survives(best)) };
  return {
    lostAt: "n",
    better: unlessPastLimit(() => minimalPumpingNumber(dfa)) ?? pumpingNumberByStates(dfa),
  };
}

function outlasts(language: Language, split: Split, i: bigint): boolean {
  return unlessPastLimit(() => language.containsPumped(split, i)) !== false;
}
