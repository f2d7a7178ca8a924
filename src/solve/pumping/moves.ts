import { z } from "zod";
import { FOULS, GAME } from "../../../assets/messages/games.ts";
import { SPLITS } from "../../../assets/messages/pumping.ts";
import type { Desk } from "../../command/command.ts";
import { text } from "../../command/options.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Game, type Position, stageOf } from "../../core/pumping/game.ts";
import type { Cut } from "../../core/pumping/splits.ts";
import { type Alphabet, compareWords, type Word } from "../../core/word.ts";
import { whyNot } from "../../explain/languages/membership.ts";
import type { Board } from "../../explain/pumping/board.ts";
import { showPowers } from "../../explain/pumping/words.ts";
import { type Phrase, phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";

/** A move as a control or a form gives it. The stage of the game says which field counts. */
export const typedMove = z.object({
  side: z.enum(["attacker", "defender"]).optional(),
  n: text(GAME.n).optional(),
  word: text(SPLITS.word).optional(),
  /** "|u| |v|", from a list. */
  cut: z.string().optional(),
  u: text(GAME.u).optional(),
  v: text(GAME.v).optional(),
  i: text(GAME.i).optional(),
  giveUp: z.boolean().optional(),
});
export type TypedMove = z.output<typeof typedMove>;

const MOST_DIGITS = 30;

/** The game after her move. An illegal move is refused, with the rule that it breaks. */
export async function makeMove(board: Board, game: Game, move: TypedMove, desk: Desk): Promise<Game> {
  const stage = stageOf(game);
  if (!stage) return game;
  if (stage === "side") return { ...game, role: move.side ?? null };
  const { n = 1, word = [] } = game.position;
  const after = (change: Position): Game => ({ ...game, position: { ...game.position, ...change } });
  if (move.giveUp) return after({ ending: "gave-up" });
  switch (stage) {
    case "n":
      return after({ n: readN(move.n) });
    case "word":
      return after({ word: await readLegalWord(board, n, move.word ?? "", desk) });
    case "cut":
      return after({ cut: await readCut(board, n, word, move, desk) });
    case "i":
      return after({ i: readI(move.i) });
  }
}

/** A word, which may be given in terms of n. */
export async function readMoveWord(
  typed: string,
  option: string,
  alphabet: Alphabet,
  n: number,
  desk: Desk,
): Promise<Word> {
  // The parser of patterns is slow to load, and listing the commands must not load it.
  const { readWordAt } = await import("../../notation/set/word-pattern.ts");
  const note = (assumption: Phrase): void => desk.note(desk.voice.tell(assumption));
  return readWordAt(typed, alphabet, n, { option, letter: desk.voice.letters.n, note });
}

function foul(reason: Phrase, option: string): Refusal {
  return new Refusal(reason, { option, fix: phrase(FOULS.again) });
}

/** `5` or `n = 5`. */
function digitsIn(typed = ""): string | undefined {
  return /^(?:\p{L} ?= ?)?(\d+)$/u.exec(typed.trim())?.[1];
}

function readN(typed?: string): number {
  const n = Number(digitsIn(typed));
  if (n >= 1 && n <= LIMITS.pumpingNumber) return n;
  throw foul(phrase(FOULS.badN, { max: LIMITS.pumpingNumber }), "n");
}

function readI(typed?: string): string {
  const digits = digitsIn(typed);
  if (digits && digits.length <= MOST_DIGITS) return String(BigInt(digits));
  throw foul(phrase(FOULS.badI, { max: MOST_DIGITS }), "i");
}

async function readLegalWord(
  { language, input }: Board,
  n: number,
  typed: string,
  desk: Desk,
): Promise<Word> {
  const { voice } = desk;
  const word = await readMoveWord(typed, "word", language.alphabet, n, desk);
  const shown = showPowers(word, language.alphabet, voice);
  if (!language.contains(word)) {
    const reason = whyNot(input, { u: word, v: [], w: [] }, 1n, voice);
    throw foul(phrase(FOULS.notMember, { word: shown, reason }), "word");
  }
  if (word.length < n) throw foul(phrase(SPLITS.tooShort, { word: shown, length: word.length, n }), "word");
  return word;
}

async function readCut(
  { language: { alphabet } }: Board,
  n: number,
  word: Word,
  move: TypedMove,
  desk: Desk,
): Promise<Cut> {
  const { voice } = desk;
  if (move.cut !== undefined) {
    const [u, v] = move.cut.split(" ").map(Number);
    return [u, v];
  }
  const u = await readMoveWord(move.u ?? "", "u", alphabet, n, desk);
  const v = await readMoveWord(move.v ?? "", "v", alphabet, n, desk);
  const prefix = [...u, ...v];
  if (v.length === 0) throw foul(phrase(FOULS.emptyV), "v");
  if (compareWords(prefix, word.slice(0, prefix.length)) !== 0) {
    const shown = { word: showPowers(word, alphabet, voice), prefix: showPowers(prefix, alphabet, voice) };
    throw foul(phrase(FOULS.notPrefix, shown), "v");
  }
  if (prefix.length > n) throw foul(phrase(FOULS.tooFar, { length: prefix.length, n }), "v");
  return [u.length, v.length];
}
