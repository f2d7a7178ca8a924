import { ENDING } from "../../../assets/messages/game-endings.ts";
import { type Dfa, stateAfter } from "../../core/automata/dfa.ts";
import type { Transition } from "../../core/automata/nfa.ts";
import type { Split } from "../../core/languages/language.ts";
import { type Game, opponentOf, type Position, playerOf, type Role } from "../../core/pumping/game.ts";
import { isPumpingNumber } from "../../core/pumping/pumping-number.ts";
import { type Review, review } from "../../core/pumping/review.ts";
import { type JudgedSplit, judge, survives } from "../../core/pumping/splits.ts";
import type { Word } from "../../core/word.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import { member, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks } from "../automaton.ts";
import { whyNot } from "../languages/membership.ts";
import { type Board, languageBlocks, moveList } from "./board.ts";
import { saySurvival, splitStrip } from "./split.ts";
import { showPowers, showPumped } from "./words.ts";

/** Who won and why, the move at which the game was lost, and the recap. */
export function explainEnding(board: Board, game: Game, winner: Role, asides: Text[], voice: Voice): Reply {
  const { position } = game;
  const { word, cut, i } = position;
  const { language } = board;
  const split = word && cut && judge(language, word, cut);
  const reviewed = review(board, position, opponentOf(winner));
  const isSure = reviewed.lostAt === "cut" ? reviewed.better.certain : !split || split.certain;
  const remarks = [
    position.ending === "no-word"
      ? voice.say(ENDING.finite)
      : sayReview(board, position, reviewed, winner, isSure, voice),
    ...(winner === "attacker" ? [voice.say(ENDING.oneGame)] : []),
    ...asides,
    voice.say(ENDING.recap),
    moveList(board, game, voice, isSure ? reviewed.lostAt : null),
  ];
  const reason = sayReason(board, position, split, winner, voice);
  const player = playerOf(game, winner);
  const verdict =
    game.mode === "duel" && player
      ? voice.say(ENDING.playerWins, { player: member(player), reason })
      : voice.say(winner === game.role ? ENDING.youWin : ENDING.botWins, { reason });
  const lastMove = split ? splitBlocks(board, game, split, i === undefined ? [] : [BigInt(i)], voice) : [];
  return {
    verdict,
    pages: [[...languageBlocks(board, false, voice), ...lastMove, ...remarks.map(paragraph)]],
  };
}

function sayReason(
  board: Board,
  position: Position,
  split: Split | undefined,
  winner: Role,
  voice: Voice,
): Text {
  const { n = 1, i, ending } = position;
  if (ending === "no-word") return voice.say(ENDING.noWord, { n });
  if (!split || i === undefined) return voice.say(ENDING[`${opponentOf(winner)}GaveUp`]);
  const word = showPumped(split, BigInt(i), board.language.alphabet, voice);
  if (winner === "defender") return voice.say(ENDING.held, { i, word });
  return voice.say(ENDING.broken, { i, word, why: whyNot(board.input, split, BigInt(i), voice) });
}

function splitBlocks(board: Board, game: Game, split: JudgedSplit, chosen: bigint[], voice: Voice): Block[] {
  const { language } = board;
  // A split that outlasted the trials can still break at the larger i that she chose.
  const broke = chosen.some((i) => !language.containsPumped(split, i));
  const better = !broke && split.breaksAt !== null ? [split.breaksAt] : [];
  const strip = splitStrip(language, split, [...chosen, ...better], voice);
  if (broke || !survives(split)) return [strip];
  const survival = saySurvival(split, language.alphabet, voice);
  const dfa = language.dfa();
  const loop = dfa ? loopBlocks(dfa, split, voice) : [];
  const { n = 1 } = game.position;
  const isWeak = split.certain && !(dfa && isPumpingNumber(dfa, n));
  const remark = isWeak ? voice.say(ENDING.weakWord, { survival, n }) : survival;
  return [strip, paragraph(remark), ...loop];
}

/** Nothing if v is no loop: a split can survive without one. */
function loopBlocks(dfa: Dfa, { u, v }: Split, voice: Voice): Block[] {
  const state = stateAfter(dfa, u);
  if (state === null || stateAfter(dfa, v, state) !== state) return [];
  let from = state;
  const run = v.map((symbol): Transition => {
    const source = from;
    from = stateAfter(dfa, [symbol], source) ?? source;
    return [source, dfa.alphabet.indexOf(symbol), from];
  });
  const title = voice.label(ENDING.loop, { v: showPowers(v, dfa.alphabet, voice) });
  const reason = voice.say(ENDING.loopReason, { state: dfa.nameOf(state) });
  return [...diagramBlocks(dfa, voice, { title, run }), paragraph(reason)];
}

function sayReview(
  board: Board,
  position: Position,
  reviewed: Review,
  winner: Role,
  isSure: boolean,
  voice: Voice,
): Text {
  const { alphabet } = board.language;
  const { n = 1, word } = position;
  const show = (shown: Word): string => showPowers(shown, alphabet, voice);
  switch (reviewed.lostAt) {
    case "i":
      return voice.say(ENDING.lostAtI, { i: String(reviewed.better) });
    case "cut": {
      const survival = saySurvival(reviewed.better, alphabet, voice);
      return voice.say(isSure ? ENDING.lostAtCut : ENDING.perhapsLost, { survival });
    }
    case "word":
      return voice.say(isSure ? ENDING.lostAtWord : ENDING.perhapsLostAtWord, {
        word: show(reviewed.better),
      });
    case "n":
      return voice.say(ENDING.lostAtN, { n: reviewed.better });
    case null:
      if (winner === "defender")
        return voice.say(reviewed.certain ? ENDING.attackHopeless : ENDING.noWinningWord, { n });
      return word && reviewed.certain
        ? voice.say(ENDING.everySplitBreaks, { word: show(word) })
        : voice.say(ENDING.noKnownN);
  }
}
