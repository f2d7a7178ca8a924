import { z } from "zod";
import { GAME } from "../../assets/messages/games.ts";
import { defineCommand } from "../../src/command/command.ts";
import { source } from "../../src/command/options.ts";
import type { Game } from "../../src/core/pumping/game.ts";
import { explainAdvice } from "../../src/explain/pumping/advice.ts";
import { readBoard } from "../../src/solve/pumping/referee.ts";

export default defineCommand({
  name: "internal advice",
  description: GAME.hint,
  internal: true,
  options: z.object({ language: source(GAME.language), game: z.custom<Game>(), grade: z.int() }),
  async run({ language, game, grade }, { voice }) {
    const board = await readBoard(language, game, { voice, note() {} });
    return { result: null, reply: () => explainAdvice(board, game, grade, voice) };
  },
});
