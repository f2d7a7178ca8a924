import { z } from "zod";
import { CLASSES } from "../../../assets/messages/classes.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import { asNfa, type Dfa, stateAfter } from "../../core/automata/dfa.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import { shortestWords } from "../../core/automata/shortest.ts";
import { canonical } from "../../core/minimization/canonical.ts";
import { spell, type Word } from "../../core/word.ts";
import { explainClasses, type Group } from "../../explain/nerode/classes.ts";
import { button, type Given, offered, passingOn } from "../../explain/result.ts";
import { isTooLongToShow, showSet, showWord } from "../../explain/spelling.ts";
import { writeTable } from "../../notation/table/write.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { wordsFor } from "../words.ts";

/** The representatives of a chain of n classes have n²/2 symbols together. */
const MOST_SYMBOLS = 1_000_000;

export const classesResult = z.object({
  index: z.union([z.number(), z.literal("infinite")]).nullable(),
  representatives: z.array(z.string()),
  groups: z.array(z.array(z.string())).optional().describe("The given words, sorted into their classes"),
});

export function findClasses(
  nfa: Nfa,
  typedWords: string | undefined,
  given: Given,
  desk: Desk,
): Solution<z.infer<typeof classesResult>> {
  const { voice } = desk;
  const { alphabet } = nfa;
  const minimal = canonical(toDfa(nfa));
  const representatives = representativesOf(minimal, desk);
  const named =
    representatives.length === minimal.size &&
    !representatives.some((word) => isTooLongToShow(word, alphabet));
  const nameOf = (state: number): string => `[${showWord(representatives[state], alphabet, voice)}]`;
  const dfa = named ? { ...minimal, nameOf } : minimal;
  const groups = typedWords === undefined ? undefined : groupsOf(dfa, typedWords, desk);
  const sortWords = { ...button(CLASSES.sortWords, "classes", given, voice), asks: ["words"] };
  const spelled = (words: readonly Word[]): string[] => words.map((word) => spell(word, alphabet));
  return {
    result: {
      index: dfa.size,
      representatives: spelled(representatives),
      groups: groups?.map(({ words }) => spelled(words)),
    },
    reply: () => ({
      ...explainClasses(dfa, groups ?? [], voice),
      controls: [...offered(given.input, [sortWords]), ...passingOn(given, ["minimize", "run"], voice)],
    }),
    passOn: () => writeTable(asNfa(dfa)),
  };
}

function representativesOf(dfa: Dfa, desk: Desk): Word[] {
  const { order, wordTo } = shortestWords(dfa);
  const words: Word[] = [];
  let symbols = 0;
  for (const state of order) {
    const word = wordTo(state) ?? [];
    symbols += word.length;
    if (symbols > MOST_SYMBOLS) {
      desk.note(desk.voice.say(CLASSES.firstRepresentatives, { count: words.length, max: MOST_SYMBOLS }));
      break;
    }
    words.push(word);
  }
  return words;
}

function groupsOf(dfa: Dfa, typedWords: string, desk: Desk): Group[] {
  const { voice } = desk;
  const { alphabet } = dfa;
  const groups = new Map<number, Word[]>();
  for (const word of wordsFor(dfa, typedWords, desk)) {
    const state = stateAfter(dfa, word);
    if (state === null) {
      const symbol = showWord(word.filter((each) => !alphabet.includes(each)).slice(0, 1), alphabet, voice);
      const facts = { word: showWord(word, alphabet, voice), symbol, alphabet: showSet(alphabet, String) };
      throw new Refusal(phrase(CLASSES.foreign, facts), { fix: phrase(CLASSES.foreignFix), option: "words" });
    }
    groups.set(state, [...(groups.get(state) ?? []), word]);
  }
  return Array.from(groups, ([state, words]) => ({ state, words }));
}
