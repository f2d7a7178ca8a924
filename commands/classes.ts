import { z } from "zod";
import { OPTIONS } from "../assets/messages/automata.ts";
import { CLASSES } from "../assets/messages/classes.ts";
import { defineCommand } from "../src/command/command.ts";
import { source, text } from "../src/command/options.ts";
import { classesResult, findClasses } from "../src/solve/automata/classes.ts";
import { readInput } from "../src/solve/input.ts";
import { classesOfLanguage } from "../src/solve/languages/classes.ts";
import { lacksAutomaton } from "../src/solve/languages/sets.ts";
import { regularOf } from "../src/solve/regular.ts";

export default defineCommand({
  name: "classes",
  description: CLASSES.description,
  options: z.object({
    input: source(OPTIONS.input, "(0|1)*00"),
    words: text(CLASSES.words, { multiline: true }).optional(),
    alphabet: text(OPTIONS.alphabet).optional(),
  }),
  result: classesResult,
  solves: true,
  examples: [{ input: "(0|1)*00" }, { input: "(0|1)*00", words: "1, 01, 10, 100" }],
  async run({ input: typed, words, alphabet }, desk) {
    const input = await readInput(typed, desk, { alphabet });
    if (lacksAutomaton(input)) return classesOfLanguage(input, words, desk);
    const nfa = await regularOf(input, desk, typed.option);
    return findClasses(nfa, words, { input: typed.text, alphabet }, desk);
  },
});
