import type { z } from "zod";
import { IRREGULAR } from "../../../assets/messages/irregular.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { grammarRegularity } from "../../core/grammar/regularity.ts";
import { likelySuffixes, separatingSuffix } from "../../core/languages/differences.ts";
import { memberOf } from "../../core/languages/irregular/family.ts";
import type { Language } from "../../core/languages/language.ts";
import { writtenOut } from "../../core/languages/stretch.ts";
import { spell, type Word } from "../../core/word.ts";
import { explainRegularity } from "../../explain/grammar/regularity.ts";
import { explainEvidence } from "../../explain/languages/evidence.ts";
import { paged } from "../../explain/pages.ts";
import { showWord } from "../../explain/spelling.ts";
import type { Input } from "../../notation/format.ts";
import { type Block, type Page, paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import type { classesResult } from "../automata/classes.ts";
import { languageOf } from "../language.ts";
import { wordsFor } from "../words.ts";
import { evidenceAgainst } from "./regularity.ts";
import { setOf } from "./sets.ts";

const REPRESENTATIVES = 5;
const MOST_COMPARED = 5;

/** The Myhill–Nerode classes of a language that has no automaton. Representatives are some of infinitely many. */
export async function classesOfLanguage(
  input: Input,
  typedWords: string | undefined,
  desk: Desk,
): Promise<Solution<z.infer<typeof classesResult>>> {
  const { voice } = desk;
  const language = await languageOf(input, desk, "input");
  const words = typedWords === undefined ? [] : wordsFor(language, typedWords, desk);
  const set = setOf(input);
  const evidence = set && (await evidenceAgainst(set, "family", voice));
  const regularity = !evidence && input.kind === "grammar" ? grammarRegularity(input.grammar) : null;
  const isInfinite = evidence !== null || regularity?.regular === false;
  const family = evidence?.type === "family" ? evidence.family : null;
  const representatives = Array.from({ length: REPRESENTATIVES }).flatMap((_, at) =>
    family ? [spell(writtenOut(memberOf(family.prefix, family.from + BigInt(at))), language.alphabet)] : [],
  );
  const argument = (): readonly Page[] => {
    if (!evidence)
      return [
        regularity && input.kind === "grammar"
          ? explainRegularity(input.grammar, regularity, voice)
          : [paragraph(voice.say(IRREGULAR.undecided))],
      ];
    const [first, ...later] = explainEvidence(evidence, language, voice).pages;
    return [[...(family ? [] : [paragraph(voice.say(IRREGULAR.asIrregular))]), ...first], ...later];
  };
  return {
    result: { index: isInfinite ? "infinite" : null, representatives },
    reply: () => ({
      verdict: voice.say(isInfinite ? IRREGULAR.manyClasses : IRREGULAR.unknownClasses),
      pages: [...paged(comparisons(language, words, voice).map((block) => [block])), ...argument()],
    }),
  };
}

function comparisons(language: Language, all: readonly Word[], voice: Voice): Block[] {
  const words = all.slice(0, MOST_COMPARED);
  const suffixes = words.length > 1 ? likelySuffixes(language) : [];
  const show = (word: Word): string => showWord(word, language.alphabet, voice);
  const pairs = words.flatMap((x, at) =>
    words.slice(at + 1).map((y) => {
      const suffix = separatingSuffix(language, x, y, suffixes);
      const pair = { x: show(x), y: show(y) };
      if (!suffix) return voice.say(IRREGULAR.unseparated, { ...pair, count: suffixes.length });
      const member = [...(language.contains([...x, ...suffix]) ? x : y), ...suffix];
      return voice.say(IRREGULAR.separated, { ...pair, suffix: show(suffix), member: show(member) });
    }),
  );
  return [
    ...pairs,
    ...(all.length > words.length ? [voice.say(IRREGULAR.firstPairs, { max: MOST_COMPARED })] : []),
  ].map(paragraph);
}
