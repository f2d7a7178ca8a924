import { CATALOGUE } from "../assets/catalogue.ts";
import { type Game, type Move, type Role, stageOf } from "../src/core/pumping/game.ts";
import type { Success } from "../src/engine/engine.ts";
import type { TypedMove } from "../src/solve/pumping/moves.ts";
import { perform } from "./commands.ts";
import { inMs, median, type Row, type Trial, warmMs } from "./measure.ts";
import { minimizeReply } from "./replies.ts";

const GAMES_EACH = 5;

/** She names n = 5, picks the last word or split of the bot's list, and pumps with i = 2. */
function moveAt(stage: Move, { reply }: Success): TypedMove {
  if (stage === "n" || stage === "i") return { n: "5", i: "2" };
  const offered = reply?.controls?.find((control) => control.type === "select")?.choices.at(-1)?.value;
  return offered === undefined ? { giveUp: true } : { [stage]: offered };
}

/** Plays a game to its end, and gives the time of its opening and of each move. */
async function play(language: string, role: Role, seed: number): Promise<Map<string, number>> {
  const mode = role === "attacker" ? "attack" : "defend";
  let game: Game = { id: "bench", version: 0, seed, host: "1", guest: null, mode, role, position: {} };
  let move: TypedMove | undefined;
  const times = new Map<string, number>();
  for (let name = `opening as ${role}`; ; ) {
    const begin = performance.now();
    const turn = await perform("internal referee", { language, game, move }, "first-page");
    times.set(`${name} in \`${language.replaceAll("|", "\\|")}\``, performance.now() - begin);
    game = turn.result as Game;
    const stage = stageOf(game);
    if (stage === undefined || stage === "side") return times;
    [name, move] = [stage, moveAt(stage, turn)];
  }
}

/** A move includes the bot's answer and its pictures. A `/minimize` reply is timed after each language. */
export async function gameRows(): Promise<Row[]> {
  const times = new Map<string, number[]>();
  const replies: Trial[] = [];
  for (let seed = 0; seed < GAMES_EACH; seed++) {
    for (const language of Object.values(CATALOGUE).flat()) {
      for (const role of ["attacker", "defender"] as const) {
        for (const [move, ms] of await play(language, role, seed))
          times.set(move, [...(times.get(move) ?? []), ms]);
      }
      replies.push(await minimizeReply(replies.length));
    }
  }
  const moves = Array.from(times, ([move, all]) => ({ move, ms: median(all) })).sort((a, b) => b.ms - a.ms);
  const replyMs = warmMs(replies);
  const row = (work: string, ms: number): Row => ({
    work,
    ours: inMs(ms),
    peer: `\`/minimize\` reply: ${inMs(replyMs)}`,
    ratio: ms / replyMs,
    target: 2,
  });
  return [
    row(`The median of ${moves.length} moves in catalogue games`, median(moves.map(({ ms }) => ms))),
    row(`The slowest of them: ${moves[0].move}`, moves[0].ms),
  ];
}
