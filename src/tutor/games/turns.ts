import { randomInt, randomUUID } from "node:crypto";
import { FOULS } from "../../../assets/messages/games.ts";
import referee from "../../../commands/internal/referee.ts";
import type { Turn } from "../../command/stateful.ts";
import { type Game, MOVER, playerOf, stageOf } from "../../core/pumping/game.ts";
import type { Source } from "../../notation/source.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import type { Reply } from "../../reply/reply.ts";
import { drawIfRandom } from "../../solve/pumping/catalogue.ts";
import type { TypedMove } from "../../solve/pumping/moves.ts";
import { advanceGame, createGame, findGame, type StoredGame } from "../../store/games.ts";

const LONGEST_LANGUAGE = 100_000;

/** The game is stored only once its language, and the first move if there is one, have been accepted. */
export async function startGame(
  turn: Turn,
  source: Source,
  setUp: Pick<Game, "mode" | "role" | "guest" | "position">,
  move?: TypedMove,
): Promise<Reply> {
  const seed = randomInt(2 ** 31);
  const language = drawIfRandom(source, seed);
  if (language.text.length > LONGEST_LANGUAGE) {
    throw new Refusal(phrase(FOULS.tooLong, { max: LONGEST_LANGUAGE }), { code: "too_large" });
  }
  const game: Game = { ...setUp, id: randomUUID(), version: 0, seed, host: turn.visitor.userId };
  const { result, reply } = await turn.compute(referee, { language, game, move });
  await createGame(turn.store, { game: result, language: language.text }, turn.now);
  return reply;
}

/**
 * A control of an earlier position makes no move and brings up the current one. So a double click
 * moves once, and a move that was stored but never shown is not a dead end.
 */
export async function moveInGame(turn: Turn, id: string, version: number, move: TypedMove): Promise<Reply> {
  const { game, language } = await joinedGame(turn, id);
  if (game.version === version) {
    requireHerMove(turn, game);
    const guest = game.host === turn.visitor.userId ? game.guest : turn.visitor.userId;
    const next: Game = { ...game, guest, version: version + 1 };
    const { result, reply } = await turn.compute(referee, { language, game: next, move });
    if (await advanceGame(turn.store, result, turn.now)) return reply;
  }
  return (await turn.compute(referee, { ...(await joinedGame(turn, id)) })).reply;
}

/** The game, provided that she plays in it or that it has an open seat. */
export async function joinedGame({ store, visitor }: Turn, id: string): Promise<StoredGame> {
  const stored = await findGame(store, id);
  const refusal = { code: "forbidden", fix: phrase(FOULS.startYourOwn) } as const;
  if (!stored) throw new Refusal(phrase(FOULS.gone), refusal);
  const { host, guest, mode } = stored.game;
  const isOpen = mode === "duel" && guest === null;
  if (isOpen || visitor.userId === host || visitor.userId === guest) return stored;
  throw new Refusal(phrase(FOULS.notYours), refusal);
}

export function requireHerMove({ visitor: { userId } }: Turn, game: Game): void {
  const stage = stageOf(game);
  if (stage === undefined || stage === "side") return;
  const player = playerOf(game, MOVER[stage]);
  if (player === userId || (player === null && userId !== game.host)) return;
  throw new Refusal(phrase(FOULS.notYourTurn), { code: "forbidden" });
}
