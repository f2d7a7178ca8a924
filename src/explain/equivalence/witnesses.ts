import { EQUIV } from "../../../assets/messages/equiv.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import { type Alphabet, compareWords, spell, type Word } from "../../core/word.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import { joinText } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { explainRun } from "../runs/run.ts";
import { isTooLongToShow, showWord } from "../spelling.ts";

export const SIDES = ["A", "B"] as const;

/** The shortest word that only one side accepts: null when there is none, undefined when that is not known. */
export type Witness = Word | null | undefined;

/** The shortest word in each direction, the shorter first, each on a page with both of its runs. */
export function explainWitnesses(
  automata: readonly Nfa[],
  onlyIn: readonly Witness[],
  alphabet: Alphabet,
  voice: Voice,
): Reply {
  const show = (word: Word): string => showWord(word, alphabet, voice);
  const directions = onlyIn.map((word, at) => ({ word, side: SIDES[at], other: SIDES[1 - at] }));
  const witnesses = directions
    .flatMap(({ word, side }) => (word ? [{ word, side }] : []))
    .sort((left, right) => compareWords(left.word, right.word));
  const summary = directions
    .filter(({ word }) => word !== undefined)
    .map(({ word, side, other }) =>
      word ? voice.say(EQUIV.only, { side, word: show(word) }) : voice.say(EQUIV.included, { side, other }),
    );
  const [first, ...later] = witnesses.map(({ word, side }): Block[] => [
    ...automata.flatMap((nfa, at) => {
      const title = voice.label(SIDES[at] === side ? EQUIV.accepts : EQUIV.rejects, {
        side: SIDES[at],
        word: show(word),
      });
      return explainRun(nfa, word, voice, title);
    }),
    ...(isTooLongToShow(word, alphabet)
      ? [{ type: "file" as const, name: `only-in-${side}.txt`, text: spell(word, alphabet) }]
      : []),
  ]);
  return {
    verdict: voice.say(EQUIV.different, { side: witnesses[0].side, word: show(witnesses[0].word) }),
    pages: [[paragraph(joinText(summary, "\n")), ...first], ...later],
  };
}
