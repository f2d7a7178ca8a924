import { LANGUAGE } from "../../../assets/messages/mistakes.ts";
import { EPSILON, type Nfa } from "../../core/automata/nfa.ts";
import type { Witness } from "../../core/checking/language.ts";
import type { Spot } from "../../core/checking/slip.ts";
import { type Alphabet, spell } from "../../core/word.ts";
import { PICTURE_LIMITS } from "../../reply/pictures.ts";
import type { Block } from "../../reply/reply.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { tableOf } from "../automaton.ts";
import { showWord } from "../spelling.ts";
import { type Finding, herTable } from "./feedback.ts";

export function symbolAt(nfa: Nfa, column: number, voice: Voice): string {
  return column === EPSILON ? voice.letters.eps : nfa.alphabet[column];
}

export function placeOf(nfa: Nfa, { state, column }: Spot, voice: Voice): Pick<Finding, "row" | "column"> {
  return {
    row: nfa.nameOf(state),
    column: typeof column === "number" ? symbolAt(nfa, column, voice) : undefined,
  };
}

export function clueOf(
  { word, member }: Witness,
  alphabet: Alphabet,
  voice: Voice,
): { witness: string; clue: Text } {
  const clue = voice.say(member ? LANGUAGE.missed : LANGUAGE.extra, {
    word: showWord(word, alphabet, voice),
  });
  return { witness: spell(word, alphabet), clue };
}

export function flipAccepting(nfa: Nfa, state: number, voice: Voice): Text {
  return voice.say(nfa.accepting[state] ? LANGUAGE.reject : LANGUAGE.accept, { state: nfa.nameOf(state) });
}

/** The first rows of her automaton's table, with one cell marked. */
export function markedTable(nfa: Nfa, spot: Spot | undefined, voice: Voice, rows = nfa.size): Block[] {
  if (rows >= PICTURE_LIMITS.rows) return [];
  const table = tableOf(nfa, voice).rows.slice(0, rows + 1);
  const heading = typeof spot?.column === "number" ? symbolAt(nfa, spot.column, voice) : undefined;
  const column = heading === undefined ? 0 : table[0].findLastIndex(({ text }) => text === heading);
  const isMarked = (row: number, at: number): boolean => row - 1 === spot?.state && at === column;
  return herTable(
    table.map((cells, row) =>
      cells.map((cell, at) => (isMarked(row, at) ? { ...cell, emphasis: "wrong" } : cell)),
    ),
    voice,
  );
}
