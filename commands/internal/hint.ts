import { z } from "zod";
import { GAME } from "../../assets/messages/games.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { joinedGame, requireHerMove } from "../../src/tutor/games/turns.ts";
import advice from "./advice.ts";

export default defineStatefulCommand({
  name: "internal hint",
  description: GAME.hint,
  internal: true,
  private: true,
  options: z.object({ game: z.string(), version: z.int().optional(), grade: z.int() }),
  async run({ game: id, version, grade }, turn) {
    const { game, language } = await joinedGame(turn, id);
    requireHerMove(turn, game);
    // After a move, the hints start again from the mildest.
    return (await turn.compute(advice, { language, game, grade: version === game.version ? grade : 1 }))
      .reply;
  },
});
