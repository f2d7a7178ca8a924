import { z } from "zod";
import { FOULS, GAME } from "../../assets/messages/games.ts";
import { choice, mention, source } from "../../src/command/options.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { opponentOf } from "../../src/core/pumping/game.ts";
import { phrase } from "../../src/reply/message.ts";
import { Refusal } from "../../src/reply/refusal.ts";
import { suggestGames } from "../../src/solve/pumping/catalogue.ts";
import { joinedGame, startGame } from "../../src/tutor/games/turns.ts";

export default defineStatefulCommand({
  name: "pump duel",
  description: GAME.duel,
  options: z.object({
    language: source(GAME.language, "{a^n b^n | n >= 0}"),
    opponent: mention("user", GAME.opponent).optional(),
    side: choice(GAME.mode, { attack: GAME.attack, defend: GAME.defend }).default("attack"),
    /** For a rematch: the game whose players now swap sides. */
    after: z.string().optional(),
  }),
  suggestions: { language: suggestGames },
  examples: [{ language: "{a^n b^m | n > m}" }],
  async run({ language, opponent = null, side, after }, turn) {
    const { userId } = turn.visitor;
    if (opponent === userId) throw new Refusal(phrase(FOULS.alone), { fix: phrase(FOULS.aloneFix) });
    const duel = { mode: "duel", position: {} } as const;
    if (after === undefined) {
      return startGame(turn, language, {
        ...duel,
        role: side === "attack" ? "attacker" : "defender",
        guest: opponent,
      });
    }
    const { host, guest, role } = (await joinedGame(turn, after)).game;
    const hostsRole = role ?? "attacker";
    const seats = userId === host ? { role: opponentOf(hostsRole), guest } : { role: hostsRole, guest: host };
    return startGame(turn, language, { ...duel, ...seats });
  },
});
