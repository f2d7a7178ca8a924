import { ADVICE, ENDING } from "../../../assets/messages/game-endings.ts";
import { unlessPastLimit } from "../../core/past-limit.ts";
import { shortWords } from "../../core/pumping/attack.ts";
import { type Game, MOVER, type Move, type Position, stageOf } from "../../core/pumping/game.ts";
import { review } from "../../core/pumping/review.ts";
import { judge } from "../../core/pumping/splits.ts";
import type { Word } from "../../core/word.ts";
import type { Button } from "../../reply/controls.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { showList } from "../spelling.ts";
import type { Board } from "./board.ts";
import { saySurvival } from "./split.ts";
import { showPowers } from "./words.ts";

const FIRST_WORDS = 10;

/** The hints up to a grade, for the move that the game waits for. */
export function explainAdvice(board: Board, game: Game, grade: number, voice: Voice): Reply {
  const stage = stageOf(game);
  if (!stage) return { verdict: voice.say(ADVICE.over), pages: [] };
  const closer = (): Text[] =>
    stage === "side" ? onSides(board, voice) : onMove(board, game.position, stage, voice);
  const hints = [voice.say(ADVICE[stage]), ...(grade > 1 ? closer() : [])];
  const more: Button = {
    type: "button",
    label: voice.label(ADVICE.more),
    call: { command: "internal hint", options: { game: game.id, version: game.version, grade: grade + 1 } },
    replaces: true,
  };
  return {
    verdict: voice.say(ADVICE.heading, { grade }),
    pages: [hints.slice(0, grade).map(paragraph)],
    controls: grade === 1 || grade < hints.length ? [more] : [],
  };
}

/** The same for either kind of language, so that the choice stays hers. */
function onSides({ language }: Board, voice: Voice): Text[] {
  const words = unlessPastLimit(() => shortWords(language, FIRST_WORDS)) ?? [];
  const shown = showList(words, (word) => showPowers(word, language.alphabet, voice));
  return [voice.say(ADVICE.sideDisguise), ...(shown ? [voice.say(ADVICE.sideWords, { words: shown })] : [])];
}

/** The direction and then the move, or the bad news when there is no winning move. */
function onMove(board: Board, position: Position, stage: Move, voice: Voice): Text[] {
  const { n = 1, word, cut } = position;
  const { alphabet } = board.language;
  const show = (shown: Word): string => showPowers(shown, alphabet, voice);
  const best = review(board, position, MOVER[stage]);
  if (best.lostAt === stage) {
    switch (best.lostAt) {
      case "n":
        return [voice.say(ADVICE.nStates), voice.say(ADVICE.nMove, { n: best.better })];
      case "word": {
        const shape = { length: best.better.length, prefix: show(best.better.slice(0, n)) };
        return [voice.say(ADVICE.wordShape, shape), voice.say(ADVICE.wordMove, { word: show(best.better) })];
      }
      case "cut":
        return [
          voice.say(ADVICE.cutLength, { length: best.better.v.length }),
          saySurvival(best.better, alphabet, voice),
        ];
      case "i":
        return [
          voice.say(best.better === 0n ? ADVICE.iDown : ADVICE.iUp),
          voice.say(ADVICE.iMove, { i: String(best.better) }),
        ];
    }
  }
  if (word && cut) return [saySurvival(judge(board.language, word, cut), alphabet, voice)];
  if (stage !== "word") return [voice.say(word ? ADVICE.cutHopeless : ENDING.noKnownN)];
  return [
    voice.say(best.lostAt === null && best.certain ? ADVICE.wordHopeless : ENDING.noWinningWord, { n }),
  ];
}
