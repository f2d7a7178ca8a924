import { z } from "zod";
import { GAME } from "../../assets/messages/games.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { typedMove } from "../../src/solve/pumping/moves.ts";
import { moveInGame } from "../../src/tutor/games/turns.ts";

export default defineStatefulCommand({
  name: "internal move",
  description: GAME.play,
  internal: true,
  options: typedMove.extend({ game: z.string(), version: z.int() }),
  run: ({ game, version, ...move }, turn) => moveInGame(turn, game, version, move),
});
