import { asNfa } from "../automata/dfa.ts";
import { countsByLength } from "../automata/words.ts";
import { acceptingLoop } from "../decision/finiteness.ts";
import { Dice } from "../exercises/dice.ts";
import type { Language } from "../languages/language.ts";
import { checkLimit } from "../limits.ts";
import type { Word } from "../word.ts";
import { type Arena, chooseWord, winningWord } from "./attack.ts";
import { type Game, MOVER, type Position, stageOf } from "./game.ts";
import { isPumpingNumber, pumpingNumberByStates } from "./pumping-number.ts";
import { type Cut, firstLoop, hardestOf, judge, judgeSplits } from "./splits.ts";

/** The largest n at which the textbook's aⁿbⁿ⁺ⁿ! is still within the limit on words. */
const LARGEST_N = 7;

/** Makes the bot's moves until a person is to move, and ends a game in which no word is long enough. */
export function playOn(arena: Arena, game: Game): Game {
  const stage = stageOf(game);
  if (stage === undefined || stage === "side") return game;
  const isBotsTurn = game.mode !== "duel" && MOVER[stage] !== game.role;
  const change = isBotsTurn ? botMove(arena, game) : forcedEnding(arena, game.position);
  return change ? playOn(arena, { ...game, position: { ...game.position, ...change } }) : game;
}

function forcedEnding(arena: Arena, { n, word }: Position): Position | null {
  const dfa = arena.language.dfa();
  if (n === undefined || word || !dfa) return null;
  if (acceptingLoop(asNfa(dfa))) return null;
  return countsByLength(dfa, dfa.size).slice(n).some(Boolean) ? null : { ending: "no-word" };
}

function botMove(arena: Arena, game: Game): Position {
  const { n, word, cut } = game.position;
  if (n === undefined) {
    const chosen = chooseN(arena, game);
    checkLimit("wordLength", chosen);
    return { n: chosen };
  }
  if (!word) {
    const chosen = chooseWord(arena, n);
    return chosen ? { word: chosen } : (forcedEnding(arena, game.position) ?? { ending: "gave-up" });
  }
  if (!cut) return { cut: chooseCut(arena.language, word, n) };
  return { i: String(judge(arena.language, word, cut).breaksAt ?? 2n) };
}

/**
 * A true pumping number when there is a DFA. Otherwise the size of n only matters if a larger one
 * would hold. In a mystery it is the same for both kinds of language, unless the DFA needs more.
 */
function chooseN(arena: Arena, { mode, seed }: Game): number {
  const dfa = arena.language.dfa();
  if (dfa)
    return mode === "mystery" && isPumpingNumber(dfa, LARGEST_N) ? LARGEST_N : pumpingNumberByStates(dfa);
  if (mode === "mystery" || !winningWord(arena, LARGEST_N)) return LARGEST_N;
  return new Dice(seed).between(4, 6);
}

/** The loop of the run if there is one, since it shows why the lemma holds; else the hardest split. */
export function chooseCut(language: Language, word: Word, n: number): Cut {
  const dfa = language.dfa();
  const loop = dfa && firstLoop(dfa, word, n);
  if (loop) return loop;
  const { u, v } = hardestOf(judgeSplits(language, word, n));
  return [u.length, v.length];
}
