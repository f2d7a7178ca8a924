import { z } from "zod";
import { GAME } from "../../assets/messages/games.ts";
import { defineCommand } from "../../src/command/command.ts";
import { source } from "../../src/command/options.ts";
import type { Game } from "../../src/core/pumping/game.ts";
import { playOn } from "../../src/core/pumping/opponent.ts";
import { makeMove, typedMove } from "../../src/solve/pumping/moves.ts";
import { readBoard, showGame, withFindings } from "../../src/solve/pumping/referee.ts";

/** Makes a move and the bot's answer to it. The result is the game after both. */
export default defineCommand({
  name: "internal referee",
  description: GAME.play,
  internal: true,
  options: z.object({ language: source(GAME.language), game: z.custom<Game>(), move: typedMove.optional() }),
  async run({ language, game, move }, desk) {
    const board = await readBoard(language, game, desk);
    const result = withFindings(playOn(board, move ? await makeMove(board, game, move, desk) : game), board);
    return { result, reply: () => showGame(board, result, desk.voice) };
  },
});
