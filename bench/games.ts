import { CATALOGUE } from "../assets/catalogue.ts";
import type { Game } from "../src/core/pumping/game.ts";
import { perform } from "./commands.ts";
import { inMs, median, type Row, type Trial, warmMs } from "./measure.ts";
import { minimizeReply } from "./replies.ts";

const GAMES_EACH = 3;

/** Attacks on a language with the last word that the bot offers, then with i = 2. Gives each move's time. */
async function play(language: string, seed: number): Promise<Map<string, number>> {
  const game: Game = {
    id: "bench",
    version: 0,
    seed,
    host: "1",
    guest: null,
    mode: "attack",
    role: "attacker",
    position: {},
  };
  let turn = await perform("internal referee", { language, game }, "reply");
  const word = turn.reply?.controls?.find((control) => control.type === "select")?.choices.at(-1)?.value;
  const times = new Map<string, number>();
  // A finite language has no word to offer, so its game ends at once.
  for (const move of word === undefined ? [] : [{ word }, { i: "2" }]) {
    const begin = performance.now();
    turn = await perform("internal referee", { language, game: turn.result, move }, "first-page");
    times.set(
      `${"i" in move ? "i" : "the word"} in \`${language.replaceAll("|", "\\|")}\``,
      performance.now() - begin,
    );
  }
  return times;
}

/** A move includes the bot's answer and its pictures. A `/minimize` reply is timed after each game. */
export async function gameRows(): Promise<Row[]> {
  const times = new Map<string, number[]>();
  const replies: Trial[] = [];
  for (let seed = 0; seed < GAMES_EACH; seed++) {
    for (const language of Object.values(CATALOGUE).flat()) {
      for (const [move, ms] of await play(language, seed)) times.set(move, [...(times.get(move) ?? []), ms]);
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
