import type { Language } from "../languages/language.ts";
import type { Word } from "../word.ts";
import { type Cut, splitAt } from "./splits.ts";

/** The attacker makes the ∃-moves of ∀n ∃z ∀uvw ∃i: uvⁱw ∉ L, and the defender the ∀-moves. */
export type Role = "attacker" | "defender";

export const MOVES = ["n", "word", "cut", "i"] as const;
export type Move = (typeof MOVES)[number];

export const MOVER: Readonly<Record<Move, Role>> = {
  n: "defender",
  word: "attacker",
  cut: "defender",
  i: "attacker",
};

/** The moves made so far. It survives JSON, so i, which can be huge, is in decimal digits. */
export interface Position {
  readonly n?: number;
  readonly word?: Word;
  readonly cut?: Cut;
  readonly i?: string;
  /** Why the player whose turn it is made no move. */
  readonly ending?: "gave-up" | "no-word";
}

export interface Game {
  readonly id: string;
  /** Counts the changes, so that a control knows which position it was made for. */
  readonly version: number;
  readonly mode: "attack" | "defend" | "mystery" | "duel";
  readonly seed: number;
  readonly host: string;
  /** The host's role. Null in a mystery until she has chosen it. */
  readonly role: Role | null;
  /** The other player of a duel. Null while anyone may take the seat, and against the bot. */
  readonly guest: string | null;
  readonly position: Position;
  /** The language's minimal DFA, or null if none was found. Kept because finding it costs more than a move. */
  readonly dfa?: { readonly start: number; readonly next: number[]; readonly accepting: number[] } | null;
  /** A word that wins against the game's n, or null if none was found. Kept for the same reason. */
  readonly winningWord?: Word | null;
}

export function opponentOf(role: Role): Role {
  return role === "attacker" ? "defender" : "attacker";
}

/** The first move that has not been made. */
function missingMove(position: Position): Move | undefined {
  return MOVES.find((move) => position[move] === undefined);
}

/** What the game waits for, or undefined when it is over. */
export function stageOf({ role, position }: Game): Move | "side" | undefined {
  if (role === null) return "side";
  return position.ending ? undefined : missingMove(position);
}

/** The user in a role. Null for the bot and for an open seat. */
export function playerOf(game: Game, role: Role): string | null {
  return role === game.role ? game.host : game.guest;
}

/** The position must be final. */
export function winnerOf(language: Language, position: Position): Role {
  const { word, cut, i } = position;
  if (!word || !cut || i === undefined) return opponentOf(MOVER[missingMove(position) ?? "i"]);
  return language.containsPumped(splitAt(word, cut), BigInt(i)) ? "defender" : "attacker";
}
