import type { z } from "zod";
import { WORD_SETS } from "../../../assets/messages/irregular.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { differences } from "../../core/languages/differences.ts";
import { flatten } from "../../core/languages/stretch.ts";
import { alphabetOf, compareWords, spell, type Word } from "../../core/word.ts";
import { whyNotFlat } from "../../explain/languages/membership.ts";
import { showWord } from "../../explain/spelling.ts";
import type { Input } from "../../notation/format.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import type { equivResult } from "../automata/equiv.ts";
import { languageOf } from "../language.ts";
import { evidenceAgainst } from "./regularity.ts";
import { setOf } from "./sets.ts";

const SIDES = ["A", "B"];

/** For two languages of which one has no automaton. It can show that they differ, but never that they are equal. */
export async function compareLanguages(
  inputs: readonly [Input, Input],
  desk: Desk,
): Promise<Solution<z.infer<typeof equivResult>>> {
  const { voice } = desk;
  const [a, b] = [await languageOf(inputs[0], desk, "a"), await languageOf(inputs[1], desk, "b")];
  const alphabet = alphabetOf(a.alphabet, b.alphabet);
  const { onlyInA, onlyInB } = differences(a, b);
  const searches = [onlyInA, onlyInB];
  const [shortest] = searches
    .flatMap(({ witness }, side) => (witness ? [{ witness, side }] : []))
    .sort((x, y) => compareWords(x.witness, y.witness));
  const regular = shortest ? -1 : [a, b].findIndex((language) => language.dfa() !== null);
  const other = regular < 0 ? null : setOf(inputs[1 - regular]);
  const differs =
    shortest !== undefined || (other !== null && (await evidenceAgainst(other, "family", voice)) !== null);
  const lengths = searches.filter(({ witness }) => !witness).map(({ checkedUpTo }) => checkedUpTo);
  const checkedUpTo = lengths.length > 0 ? Math.min(...lengths) : undefined;
  const show = (word: Word): string => showWord(word, alphabet, voice);
  const sides = (side: number): { side: string; other: string } => ({
    side: SIDES[side],
    other: SIDES[1 - side],
  });

  const reply = (): Reply => {
    if (!differs) {
      return {
        verdict: voice.say(WORD_SETS.noDifference, { length: checkedUpTo ?? 0 }),
        pages: [[paragraph(voice.say(WORD_SETS.onlySearched))]],
      };
    }
    const findings = searches.map(({ witness, checkedUpTo: length }, side) =>
      witness
        ? voice.say(WORD_SETS.only, {
            ...sides(side),
            word: show(witness),
            why: whyNotFlat(inputs[1 - side], flatten(witness), voice),
          })
        : voice.say(WORD_SETS.noneOnly, { ...sides(side), length }),
    );
    return {
      verdict: shortest
        ? voice.say(WORD_SETS.different, { ...sides(shortest.side), word: show(shortest.witness) })
        : voice.say(WORD_SETS.onlyOneRegular, sides(regular)),
      pages: [findings.map(paragraph)],
    };
  };
  const [inA, inB] = searches.map(({ witness }) => witness && spell(witness, alphabet));
  return {
    result: { equivalent: differs ? false : null, onlyInA: inA, onlyInB: inB, checkedUpTo },
    reply,
    differs: differs || null,
  };
}
