import { z } from "zod";
import { GAME } from "../../assets/messages/games.ts";
import { choice, source } from "../../src/command/options.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { suggestGames } from "../../src/solve/pumping/catalogue.ts";
import { startGame } from "../../src/tutor/games/turns.ts";

const ROLES = { attack: "attacker", defend: "defender", mystery: null } as const;

export default defineStatefulCommand({
  name: "pump play",
  description: GAME.play,
  options: z.object({
    language: source(GAME.language, "{a^n b^n | n >= 0}"),
    mode: choice(GAME.mode, { attack: GAME.attack, defend: GAME.defend, mystery: GAME.mystery }).default(
      "attack",
    ),
    /** A position to start from, for the controls of other commands. */
    n: z.int().min(1).optional(),
    word: z.string().optional(),
  }),
  suggestions: { language: suggestGames },
  examples: [
    { language: "{a^n b^n | n >= 0}" },
    { language: "(ab)*a", mode: "defend" },
    { language: "random", mode: "mystery" },
  ],
  run({ language, mode, n, word }, turn) {
    const move = n === undefined || word === undefined ? undefined : { word };
    return startGame(turn, language, { mode, role: ROLES[mode], guest: null, position: { n } }, move);
  },
});
