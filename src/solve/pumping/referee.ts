import { ENDING } from "../../../assets/messages/game-endings.ts";
import type { Desk } from "../../command/command.ts";
import { grammarRegularity } from "../../core/grammar/regularity.ts";
import { findEvidence } from "../../core/languages/irregular/evidence.ts";
import type { Language } from "../../core/languages/language.ts";
import { languageOfDfa } from "../../core/languages/of-automaton.ts";
import { winningWord } from "../../core/pumping/attack.ts";
import { type Game, stageOf, winnerOf } from "../../core/pumping/game.ts";
import { type Board, explainPosition } from "../../explain/pumping/board.ts";
import { endControls, moveControls } from "../../explain/pumping/controls.ts";
import { explainEnding } from "../../explain/pumping/ending.ts";
import type { Source } from "../../notation/source.ts";
import type { Message } from "../../reply/message.ts";
import type { Reply } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { readLanguage } from "../language.ts";
import { proofLetters, setOf } from "../languages/sets.ts";

const MOST_KEPT_TRANSITIONS = 2_000;

export async function readBoard(source: Source, game: Partial<Game>, desk: Desk): Promise<Board> {
  const { language, input } = await readLanguage(source, desk);
  const { position: { n } = {}, winningWord: known } = game;
  const winners = new Map(n === undefined || known === undefined ? [] : [[n, known]]);
  return { source, input, language: recalled(language, game), set: setOf(input), winners };
}

/** With a DFA, every answer about a split is exact and takes no search. */
function recalled(language: Language, { dfa: kept }: Partial<Game>): Language {
  const { alphabet } = language;
  const dfa = kept
    ? {
        alphabet,
        size: kept.accepting.length,
        start: kept.start,
        next: Int32Array.from(kept.next),
        accepting: Uint8Array.from(kept.accepting),
        nameOf: String,
      }
    : kept === undefined && language.dfa();
  return dfa ? languageOfDfa(dfa) : { ...language, dfa: () => null };
}

/** The game with what is dear to find, so that its later moves are quick. */
export function withFindings(game: Game, board: Board): Game {
  const { n } = game.position;
  const found = n === undefined ? game : { ...game, winningWord: winningWord(board, n) };
  const dfa = board.language.dfa();
  if (dfa && dfa.next.length > MOST_KEPT_TRANSITIONS) return found;
  return { ...found, dfa: dfa && { start: dfa.start, next: [...dfa.next], accepting: [...dfa.accepting] } };
}

export function showGame(board: Board, game: Game, voice: Voice): Reply {
  const stage = stageOf(game);
  if (stage)
    return {
      ...explainPosition(board, game, stage, voice),
      controls: moveControls(board, game, stage, voice),
    };
  const winner = winnerOf(board.language, game.position);
  const asides = game.mode === "mystery" ? [voice.say(truthAbout(board, voice))] : [];
  return {
    ...explainEnding(board, game, winner, asides, voice),
    controls: endControls(board, game, winner, voice),
  };
}

function truthAbout({ language, input, set }: Board, voice: Voice): Message {
  if (language.dfa()) return ENDING.regular;
  if (input.kind === "grammar" && grammarRegularity(input.grammar).regular === false)
    return ENDING.notRegular;
  return set && findEvidence(set, proofLetters(voice), "family") ? ENDING.notRegular : ENDING.undecided;
}
