import { z } from "zod";
import { EXAMPLES } from "../assets/examples.ts";
import { OPTIONS } from "../assets/messages/automata.ts";
import { SHOW } from "../assets/messages/show.ts";
import { defineCommand } from "../src/command/command.ts";
import { source, text } from "../src/command/options.ts";
import { forRuns } from "../src/solve/automata/prepared.ts";
import { showAutomaton, showResult } from "../src/solve/automata/show.ts";
import { readInput } from "../src/solve/input.ts";
import { lacksAutomaton } from "../src/solve/languages/sets.ts";
import { showLanguage } from "../src/solve/languages/show.ts";
import { showMachine } from "../src/solve/machines/show.ts";
import { regularOf } from "../src/solve/regular.ts";
import { showChart } from "../src/solve/statecharts/show.ts";

const sample = EXAMPLES["even-even"].text;

export default defineCommand({
  name: "show",
  description: SHOW.description,
  options: z.object({
    input: source(OPTIONS.input, sample.replaceAll("; ", "\n")),
    alphabet: text(OPTIONS.alphabet).optional(),
  }),
  result: showResult,
  examples: [{ input: sample }, { input: "(a|b)*abb" }],
  async run({ input: typed, alphabet }, desk) {
    const input = await readInput(typed, desk, { alphabet });
    if (input.kind === "machine") return showMachine(input.machine, desk);
    if (input.kind === "statechart") return showChart(input.chart, typed.text, desk);
    const given = { input: typed.text, alphabet };
    if (input.kind === "set" || (input.kind === "grammar" && lacksAutomaton(input)))
      return showLanguage(input, given, desk);
    const nfa = forRuns(input, await regularOf(input, desk, typed.option), desk);
    return showAutomaton(input, nfa, given, desk);
  },
});
