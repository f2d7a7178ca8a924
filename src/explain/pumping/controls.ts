import { GAME } from "../../../assets/messages/games.ts";
import { SPLITS } from "../../../assets/messages/pumping.ts";
import { LIMITS } from "../../core/limits.ts";
import { unlessPastLimit } from "../../core/past-limit.ts";
import { firstOf, legalWords, winningWord } from "../../core/pumping/attack.ts";
import type { Game, Move, Role } from "../../core/pumping/game.ts";
import { legalCuts, splitAt } from "../../core/pumping/splits.ts";
import { compareWords, spell, type Word } from "../../core/word.ts";
import type { Button, Choice, Control, RawOptions, Select } from "../../reply/controls.ts";
import { clip } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import type { Board } from "./board.ts";
import { showPowers } from "./words.ts";

const MOST_CHOICES = 25;
const OFFERED_WORDS = 6;

/** Every move can be made without typing; a form takes those that no list holds. */
export function moveControls(board: Board, game: Game, stage: Move | "side", voice: Voice): Control[] {
  const { n = 1, word = [] } = game.position;
  const { alphabet } = board.language;
  const call = (move: RawOptions): Pick<Control, "call" | "replaces"> => ({
    call: { command: "internal move", options: { game: game.id, version: game.version, ...move } },
    replaces: true,
  });
  const button = (label: string, move: RawOptions): Button => ({ type: "button", label, ...call(move) });
  const form = (label: string, ...asks: string[]): Button => ({ ...button(label, {}), asks });
  const select = (placeholder: string, option: string, choices: Choice[]): Select[] =>
    choices.length === 0 ? [] : [{ type: "select", placeholder, option, choices, ...call({}) }];
  const numbers = (letter: string, from: number): Choice[] =>
    Array.from({ length: MOST_CHOICES }, (_, at) => ({
      label: `${letter} = ${from + at}`,
      value: `${from + at}`,
    }));
  const show = (part: Word): string => clip(showPowers(part, alphabet, voice), 40);
  const hint: Button = {
    type: "button",
    label: voice.label(GAME.hint),
    call: { command: "internal hint", options: { game: game.id, grade: 1 } },
  };
  const always = [hint, { ...button(voice.label(GAME.giveUp), { giveUp: true }), style: "danger" as const }];

  switch (stage) {
    case "side":
      return [
        button(voice.label(GAME.chooseAttack), { side: "attacker" }),
        button(voice.label(GAME.chooseDefence), { side: "defender" }),
        hint,
      ];
    case "n": {
      const list = select(voice.label(GAME.pickN), "n", numbers(voice.letters.n, 1));
      return [...list, form(voice.label(GAME.typeN), "n"), ...always];
    }
    case "word": {
      const choices = offeredWords(board, n).map((each) => ({
        label: show(each),
        value: spell(each, alphabet),
      }));
      const typed = { ...form(voice.label(GAME.typeWord), "word"), style: "primary" as const };
      return [typed, ...always, ...select(voice.label(GAME.pickWord), "word", choices)];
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
        ...select(voice.label(GAME.pickCut), "cut", choices.slice(0, MOST_CHOICES)),
        ...select(voice.label(GAME.moreCuts), "cut", choices.slice(MOST_CHOICES)),
        form(voice.label(GAME.typeCut), "u", "v"),
        ...always,
      ];
    }
    case "i":
      return [
        ...["0", "2"].map((i) => ({ ...button(`i = ${i}`, { i }), style: "primary" as const })),
        form(voice.label(GAME.typeI), "i"),
        ...always,
        ...select(voice.label(GAME.pickI), "i", numbers("i", 0)),
      ];
  }
}

/** A few legal words, weak and strong alike, in an order that tells nothing. */
function offeredWords(board: Board, n: number): Word[] {
  const winning = winningWord(board, n);
  const others = unlessPastLimit(() => firstOf(legalWords(board, n), OFFERED_WORDS)) ?? [];
  const distinct = new Map([...(winning ? [winning] : []), ...others].map((word) => [word.join(" "), word]));
  return [...distinct.values()].slice(0, OFFERED_WORDS).sort(compareWords);
}

export function endControls({ source, language }: Board, game: Game, winner: Role, voice: Voice): Control[] {
  const { mode, position } = game;
  const { n = 1, word } = position;
  const button = (label: string, command: string, options: RawOptions): Button => ({
    type: "button",
    label,
    call: { command, options },
  });
  const given = { language: source };
  const otherMode = game.role === "attacker" ? "defend" : "attack";
  const again =
    mode === "duel"
      ? [button(voice.label(GAME.rematch), "pump duel", { ...given, after: game.id })]
      : [
          button(voice.label(GAME.rematch), "pump play", { ...given, mode }),
          button(voice.label(GAME.swapSides), "pump play", { ...given, mode: otherMode }),
          button(voice.label(GAME.anotherLanguage), "pump play", { language: "random", mode }),
        ];
  const checked = word && n <= LIMITS.pumpingNumber && { ...given, n, word: spell(word, language.alphabet) };
  return [
    ...again,
    ...(checked ? [button(voice.label(GAME.allSplits), "pump check", checked)] : []),
    winner === "attacker" && !language.dfa()
      ? button(voice.label(SPLITS.prove), "pump prove", given)
      : button(voice.label(GAME.isRegular), "decide", { question: "regular", a: source }),
  ];
}
