import { ENDING } from "../../../assets/messages/game-endings.ts";
import { GAME } from "../../../assets/messages/games.ts";
import type { Arena } from "../../core/pumping/attack.ts";
import { type Game, MOVER, MOVES, type Move, playerOf, type Role } from "../../core/pumping/game.ts";
import { splitAt } from "../../core/pumping/splits.ts";
import type { Input } from "../../notation/format.ts";
import { writeGrammar } from "../../notation/grammar/write.ts";
import { writeRegex } from "../../notation/regex/write.ts";
import { writeSet } from "../../notation/set/write.ts";
import type { Source } from "../../notation/source.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import { clip, code, joinText, member, plain, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks } from "../automaton.ts";
import { saySplit, splitStrip } from "./split.ts";
import { showPowers } from "./words.ts";

/** A game's language: as it was typed, as it was read, and to play on. */
export interface Board extends Arena {
  readonly source: Source;
  readonly input: Input;
}

const MOST_CHARACTERS = 400;

/** A game in progress. It looks the same whether or not the language is regular. */
export function explainPosition(board: Board, game: Game, stage: Move | "side", voice: Voice): Reply {
  const { n = 1, word, cut } = game.position;
  const task = voice.say(GAME[`${stage}Task`], { n });
  const player = stage === "side" ? game.host : playerOf(game, MOVER[stage]);
  const inDuel = player ? voice.say(GAME.playersMove, { player: member(player), task }) : null;
  const page = [
    ...languageBlocks(board, !cut, voice),
    ...(word && cut ? [splitStrip(board.language, splitAt(word, cut), [], voice)] : []),
    ...(word ? [] : [paragraph(voice.say(GAME.rules))]),
    ...(stage === "side" ? [] : [paragraph(moveList(board, game, voice))]),
  ];
  const verdict = game.mode === "duel" ? inDuel : voice.say(GAME.yourMove, { task });
  return { verdict: verdict ?? voice.say(GAME.openMove, { task }), pages: [page] };
}

export function languageBlocks({ input }: Board, drawn: boolean, voice: Voice): Block[] {
  if (input.kind === "automaton") return drawn ? diagramBlocks(input.nfa, voice, { title: "L" }) : [];
  if (input.kind === "grammar") {
    return [{ type: "code", text: clip(writeGrammar(input.grammar, voice.conventions), MOST_CHARACTERS) }];
  }
  const text =
    input.kind === "regex"
      ? writeRegex(input.regex, voice.conventions)
      : input.kind === "set" && writeSet(input.language, voice);
  if (!text) return [];
  return [paragraph([...plain("L = "), ...code(clip(text, MOST_CHARACTERS))])];
}

/** The four moves on the lemma's four quantifiers. `lostAt` is null or a move once the game is over. */
export function moveList({ language }: Board, game: Game, voice: Voice, lostAt?: Move | null): Text {
  const { n, word, cut, i } = game.position;
  const { z, u, v, w, n: letterN } = voice.letters;
  const { alphabet } = language;
  const quantifiers = { n: `∀${letterN}`, word: `∃${z}`, cut: `∀${u}${v}${w}`, i: "∃i" };
  const made: Record<Move, Text | undefined> = {
    n: n === undefined ? undefined : plain(`${letterN} = ${n}`),
    word: word && [...plain(`${z} = `), ...code(showPowers(word, alphabet, voice))],
    cut: word && cut && saySplit(splitAt(word, cut), alphabet, voice),
    i: i === undefined ? undefined : plain(`i = ${i}`),
  };
  const lines = MOVES.map((move) => [
    ...code(quantifiers[move]),
    ...plain(" "),
    ...nameOf(game, MOVER[move], voice),
    ...plain(": "),
    ...(made[move] ?? (lostAt === undefined ? plain("…") : voice.say(ENDING.noMove))),
    ...(move === lostAt ? [...plain(" "), ...voice.say(ENDING.lostHere)] : []),
  ]);
  return joinText(lines, "\n");
}

function nameOf(game: Game, role: Role, voice: Voice): Text {
  if (game.mode !== "duel") return voice.say(role === game.role ? GAME.you : GAME.bot);
  const player = playerOf(game, role);
  return player ? member(player) : voice.say(GAME.openSeat);
}
