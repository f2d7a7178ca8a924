import { z } from "zod";
import { CLASSIFY, DERIVE } from "../../assets/messages/grammars.ts";
import { defineCommand } from "../../src/command/command.ts";
import { source, text } from "../../src/command/options.ts";
import { readWord } from "../../src/notation/word.ts";
import type { Phrase } from "../../src/reply/message.ts";
import { derive } from "../../src/solve/grammar/derive.ts";
import { readGrammar } from "../../src/solve/grammar/read.ts";

export default defineCommand({
  name: "grammar derive",
  description: DERIVE.description,
  options: z.object({
    input: source(CLASSIFY.input, "S -> aSb | ab"),
    word: text(DERIVE.word, { sample: "aabb" }),
  }),
  result: z.object({ derivation: z.array(z.string()).nullable() }),
  examples: [
    { input: "example:grammar-anbn", word: "aaabbb" },
    { input: "E -> E+T | T; T -> T*F | F; F -> (E) | a", word: "a+a*a" },
  ],
  solves: true,
  async run({ input, word }, desk) {
    const grammar = await readGrammar(input, desk);
    const note = (assumption: Phrase): void => desk.note(desk.voice.tell(assumption));
    return derive(grammar, readWord(word, grammar.alphabet, { note }), desk.voice);
  },
});
