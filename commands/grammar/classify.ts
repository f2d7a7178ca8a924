import { z } from "zod";
import { CLASSIFY } from "../../assets/messages/grammars.ts";
import { defineCommand } from "../../src/command/command.ts";
import { source } from "../../src/command/options.ts";
import { classify } from "../../src/core/grammar/chomsky.ts";
import { explainType, typeVerdict } from "../../src/explain/grammar/classification.ts";
import { explainRegularity } from "../../src/explain/grammar/regularity.ts";
import { showRule } from "../../src/explain/grammar/rules.ts";
import { passingOn } from "../../src/explain/result.ts";
import { writeGrammar } from "../../src/notation/grammar/write.ts";
import { languageRegularity } from "../../src/solve/grammar/language.ts";
import { readGrammar } from "../../src/solve/grammar/read.ts";

export default defineCommand({
  name: "grammar classify",
  description: CLASSIFY.description,
  options: z.object({ input: source(CLASSIFY.input, "S -> aSb | ab") }),
  result: z.object({
    type: z.int().min(0).max(3),
    regular: z.boolean(),
    breakingRule: z.string().optional(),
    languageIsRegular: z.boolean().nullable(),
  }),
  examples: [{ input: "example:grammar-anbn" }, { input: "A -> Ba; B -> aB | a" }],
  solves: true,
  async run({ input }, desk) {
    const { voice } = desk;
    const grammar = await readGrammar(input, desk);
    const classification = classify(grammar, voice.conventions.epsilonRules);
    const { type, breaking } = classification;
    const language = languageRegularity(grammar);
    const breakingRule = breaking && showRule(breaking, grammar, voice);
    const text = writeGrammar(grammar, voice.conventions);
    return {
      result: { type, regular: type === 3, breakingRule, languageIsRegular: language.regular },
      reply: () => ({
        verdict: typeVerdict(grammar, classification, voice),
        pages: [
          [...explainType(grammar, classification, voice), ...explainRegularity(grammar, language, voice)],
        ],
        controls: passingOn(text, "nfa" in language ? ["derive", "toDfa", "toRegex"] : ["derive"], voice),
      }),
    };
  },
});
