import { GAME } from "../../../assets/messages/games.ts";
import { SPLITS } from "../../../assets/messages/pumping.ts";
import { LIMITS } from "../../core/limits.ts";
import { someLegalWords, winningWord } from "../../core/pumping/attack.ts";
import type { Game, Move, Role } from "../../core/pumping/game.ts";
import { legalCuts, splitAt } from "../../core/pumping/splits.ts";
import { compareWords, spell, type Word } from "../../core/word.ts";
import type { Button, Choice, Control, RawOptions, Select } from "../../reply/controls.ts";
import type { Message } from "../../reply/message.ts";
import { clip } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { button } from "../result.ts";
import type { Board } from "./board.ts";
import { showPowers } from "./words.ts";

const MOST_CHOICES = 25;
const OFFERED_WORDS = 6;

/** Every move can be made without typing; a form takes those that no list holds. */
export function moveControls(board: Board, game: Game, stage: Move | "side", voice: Voice): Control[] {
  const { n = 1, word = [] } = game.position;
  const { alphabet } = board.language;
  const at = { game: game.id, version: game.version };
  const mover = (label: Message, move: RawOptions): Button => ({
    ...button(label, "internal move", { ...at, ...move }, voice),
    replaces: true,
  });
  const form = (label: Message, ...asks: string[]): Button => ({ ...mover(label, {}), asks });
  const select = (label: Message, option: string, choices: Choice[]): Select[] => {
    const { call, replaces, label: placeholder } = mover(label, {});
    return choices.length === 0 ? [] : [{ type: "select", placeholder, option, choices, call, replaces }];
  };
  const numbers = (letter: string, from: number): Choice[] =>
    Array.from({ length: MOST_CHOICES }, (_, at) => ({
      label: `${letter} = ${from + at}`,
      value: `${from + at}`,
    }));
  const show = (part: Word): string => clip(showPowers(part, alphabet, voice), 40);
  const hint = button(GAME.hint, "internal hint", { ...at, grade: 1 }, voice);
  const always = [hint, { ...mover(GAME.giveUp, { giveUp: true }), style: "danger" as const }];

  switch (stage) {
    case "side":
      return [
        mover(GAME.chooseAttack, { side: "attacker" }),
        mover(GAME.chooseDefence, { side: "defender" }),
        hint,
      ];
    case "n": {
      const list = select(GAME.pickN, "n", numbers(voice.letters.n, 1));
      return [...list, form(GAME.typeN, "n"), ...always];
    }
    case "word": {
      const choices = offeredWords(board, n).map((each) => ({
        label: show(each),
        value: spell(each, alphabet),
      }));
      const typed = { ...form(GAME.typeWord, "word"), style: "primary" as const };
      return [typed, ...always, ...select(GAME.pickWord, "word", choices)];
    }
    case "cut": {
      const choices = legalCuts(word, Math.min(n, LIMITS.pumpingNumber))
        .sort(([u, v], [otherU, otherV]) => u + v - otherU - otherV)
        .slice(0, 2 * MOST_CHOICES)
        .map((cut) => {
          const { u, v } = splitAt(word, cut);
          return {
            label: `${voice.letters.u} = ${show(u)}, ${voice.letters.v} = ${show(v)}`,
            value: cut.join(" "),
          };
        });
      return [
        ...select(GAME.pickCut, "cut", choices.slice(0, MOST_CHOICES)),
        ...select(GAME.moreCuts, "cut", choices.slice(MOST_CHOICES)),
        form(GAME.typeCut, "u", "v"),
        ...always,
      ];
    }
    case "i":
      return [
        ...["0", "2"].map((i) => ({
          ...mover(GAME.pickI, { i }),
          label: `i = ${i}`,
          style: "primary" as const,
        })),
        form(GAME.typeI, "i"),
        ...always,
        ...select(GAME.pickI, "i", numbers("i", 0)),
      ];
  }
}

/** A few legal words, weak and strong alike, in an order that tells nothing. */
function offeredWords(board: Board, n: number): Word[] {
  const winning = winningWord(board, n);
  const others = someLegalWords(board, n, OFFERED_WORDS);
  const distinct = new Map([...(winning ? [winning] : []), ...others].map((word) => [word.join(" "), word]));
  return [...distinct.values()].slice(0, OFFERED_WORDS).sort(compareWords);
}

export function endControls({ source, language }: Board, game: Game, winner: Role, voice: Voice): Control[] {
  const { mode, position } = game;
  const { n = 1, word } = position;
  const given = { language: source };
  const otherMode = game.role === "attacker" ? "defend" : "attack";
  const again =
    mode === "duel"
      ? [button(GAME.rematch, "pump duel", { ...given, after: game.id }, voice)]
      : [
          button(GAME.rematch, "pump play", { ...given, mode }, voice),
          button(GAME.swapSides, "pump play", { ...given, mode: otherMode }, voice),
          button(GAME.anotherLanguage, "pump play", { language: "random", mode }, voice),
        ];
  const checked = word && n <= LIMITS.pumpingNumber && { ...given, n, word: spell(word, language.alphabet) };
  return [
    ...again,
    ...(checked ? [button(GAME.allSplits, "pump check", checked, voice)] : []),
    winner === "attacker" && !language.dfa()
      ? button(SPLITS.prove, "pump prove", given, voice)
      : button(GAME.isRegular, "decide", { question: "regular", a: source }, voice),
  ];
}
