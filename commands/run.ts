import { z } from "zod";
import { EXAMPLES } from "../assets/examples.ts";
import { OPTIONS } from "../assets/messages/automata.ts";
import { RUN } from "../assets/messages/run.ts";
import { defineCommand } from "../src/command/command.ts";
import { source, text } from "../src/command/options.ts";
import { forRuns } from "../src/solve/automata/prepared.ts";
import { runAutomaton, runResult } from "../src/solve/automata/run.ts";
import { readInput } from "../src/solve/input.ts";
import { runGrammar, runSet } from "../src/solve/languages/run.ts";
import { lacksAutomaton } from "../src/solve/languages/sets.ts";
import { runMachineOn } from "../src/solve/machines/run.ts";
import { regularOf } from "../src/solve/regular.ts";
import { runChart } from "../src/solve/statecharts/run.ts";
import { wordsFor } from "../src/solve/words.ts";

const sample = EXAMPLES["even-even"].text;

export default defineCommand({
  name: "run",
  description: RUN.description,
  options: z.object({
    input: source(OPTIONS.input, sample.replaceAll("; ", "\n")),
    words: text(RUN.words, { multiline: true }),
    alphabet: text(OPTIONS.alphabet).optional(),
  }),
  result: runResult,
  examples: [
    { input: sample, words: "110101, 1101011" },
    { input: EXAMPLES.subsets.text, words: "0110" },
  ],
  async run({ input: typed, words, alphabet }, desk) {
    const input = await readInput(typed, desk, { alphabet });
    if (input.kind === "machine")
      return runMachineOn(input.machine, wordsFor(input.machine, words, desk), desk);
    if (input.kind === "statechart") return runChart(input.chart, words, typed.text, desk);
    const given = { input: typed.text, alphabet };
    if (input.kind === "set") return runSet(input.language, words, given, desk);
    if (input.kind === "grammar" && lacksAutomaton(input))
      return runGrammar(input.grammar, words, given, desk);
    const nfa = forRuns(input, await regularOf(input, desk, typed.option), desk);
    return runAutomaton(nfa, wordsFor(nfa, words, desk), given, desk);
  },
});
