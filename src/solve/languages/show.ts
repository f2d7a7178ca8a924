import type { z } from "zod";
import { WORD_SETS } from "../../../assets/messages/irregular.ts";
import { PROVE } from "../../../assets/messages/proofs.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { asNfa } from "../../core/automata/dfa.ts";
import { firstWordsOf } from "../../core/languages/first-words.ts";
import { diagramBlocks } from "../../explain/automaton.ts";
import { button, type Given, listing, offered, passingOn } from "../../explain/result.ts";
import { showSet, showWord } from "../../explain/spelling.ts";
import type { Input } from "../../notation/format.ts";
import { writeGrammar } from "../../notation/grammar/write.ts";
import { toJson } from "../../notation/json.ts";
import { writeSet } from "../../notation/set/write.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import { code, joinText } from "../../reply/text.ts";
import type { showResult } from "../automata/show.ts";
import { languageOf } from "../language.ts";

const WORDS_SHOWN = 10;

export async function showLanguage(
  input: Extract<Input, { kind: "set" | "grammar" }>,
  given: Given,
  desk: Desk,
): Promise<Solution<z.infer<typeof showResult>>> {
  const { voice } = desk;
  const language = await languageOf(input, desk, "input");
  const dfa = language.dfa();
  const reply = (): Reply => {
    const { words, checkedUpTo } = firstWordsOf(language, WORDS_SHOWN);
    const shown = joinText(
      words.map((word) => code(showWord(word, language.alphabet, voice))),
      ", ",
    );
    const message =
      words.length === WORDS_SHOWN ? WORD_SETS.first : words.length > 0 ? WORD_SETS.upTo : WORD_SETS.noneUpTo;
    const written =
      input.kind === "set" ? writeSet(input.language, voice) : writeGrammar(input.grammar, voice.conventions);
    const steps = [
      button(
        PROVE.isItRegular,
        "decide",
        { question: "regular", a: given.input, alphabet: given.alphabet },
        voice,
      ),
      button(WORD_SETS.play, "pump play", { language: given.input }, voice),
    ];
    return {
      verdict: voice.say(WORD_SETS[input.kind], { alphabet: showSet(language.alphabet, String) }),
      pages: [
        [
          listing(written),
          paragraph(voice.say(message, { words: shown, length: checkedUpTo })),
          ...(dfa ? [paragraph(voice.say(WORD_SETS.regular)), ...diagramBlocks(dfa, voice)] : []),
        ],
      ],
      controls: [...passingOn(given, ["run", "compare"], voice), ...offered(given.input, steps)],
    };
  };
  return { result: { kind: input.kind, automaton: dfa ? toJson(asNfa(dfa)) : undefined }, reply };
}
