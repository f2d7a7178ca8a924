import type { z } from "zod";
import { WORD_SETS } from "../../../assets/messages/irregular.ts";
import type { Desk, Solution } from "../../command/command.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { languageOfSet } from "../../core/languages/of-set.ts";
import type { SetLanguage } from "../../core/languages/set.ts";
import { flatten } from "../../core/languages/stretch.ts";
import { type Alphabet, spell } from "../../core/word.ts";
import { explainMember, whyNotFlat } from "../../explain/languages/membership.ts";
import { paged } from "../../explain/pages.ts";
import { type Given, passingOn } from "../../explain/result.ts";
import { outcomeTable, type Trial } from "../../explain/runs/words.ts";
import { showWord } from "../../explain/spelling.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import { joinText, plain, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import type { runResult } from "../automata/run.ts";
import { derive } from "../grammar/derive.ts";
import { wordsFor } from "../words.ts";

type Outcome = Solution<z.infer<typeof runResult>>;

/** Each derivation is a tree to lay out. */
const MOST_DERIVATIONS = 10;

export function runSet(set: SetLanguage, words: string, given: Given, desk: Desk): Outcome {
  const { voice } = desk;
  const language = languageOfSet(set);
  const trials = wordsFor(set, words, desk).map((word) => ({ word, accepted: language.contains(word) }));
  return outcomeOf(trials, set.alphabet, given, voice, async () =>
    trials.map(({ word, accepted }) => [
      paragraph(
        accepted
          ? explainMember(set, word, voice)
          : whyNotFlat({ kind: "set", language: set }, flatten(word), voice),
      ),
    ]),
  );
}

export function runGrammar(grammar: Grammar, words: string, given: Given, desk: Desk): Outcome {
  const derived = wordsFor(grammar, words, desk).map((word) => ({
    word,
    ...derive(grammar, word, desk.voice),
  }));
  const trials = derived.map(({ word, result }) => ({ word, accepted: result.derivation !== null }));
  return outcomeOf(trials, grammar.alphabet, given, desk.voice, () =>
    Promise.all(derived.slice(0, MOST_DERIVATIONS).map(async ({ reply }) => (await reply()).pages.flat())),
  );
}

function outcomeOf(
  trials: readonly Trial[],
  alphabet: Alphabet,
  given: Given,
  voice: Voice,
  reasons: () => Promise<Block[][]>,
): Outcome {
  const verdictOn = ({ word, accepted }: Trial): Text =>
    voice.say(accepted ? WORD_SETS.member : WORD_SETS.nonMember, { word: showWord(word, alphabet, voice) });
  const reply = async (): Promise<Reply> => {
    const steps = await reasons();
    const controls = passingOn(given, ["run", "compare"], voice);
    if (trials.length === 1) return { verdict: verdictOn(trials[0]), pages: steps, controls };
    const headed = steps.map(([first, ...rest], at) => {
      const heading = [...verdictOn(trials[at]), ...plain(".")];
      return first.type === "text"
        ? [paragraph(joinText([heading, first.text], " ")), ...rest]
        : [paragraph(heading), first, ...rest];
    });
    const count = trials.filter(({ accepted }) => accepted).length;
    return {
      verdict: voice.say(WORD_SETS.tally, { count, total: trials.length }),
      pages: paged([[outcomeTable({ alphabet }, trials, voice)], ...headed]),
      controls,
    };
  };
  return {
    result: { words: trials.map(({ word, accepted }) => ({ word: spell(word, alphabet), accepted })) },
    reply,
  };
}
