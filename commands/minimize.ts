import { z } from "zod";
import { EXAMPLES } from "../assets/examples.ts";
import { OPTIONS } from "../assets/messages/automata.ts";
import { METHODS, MINIMIZE } from "../assets/messages/minimize.ts";
import { defineCommand } from "../src/command/command.ts";
import { choice, source, text } from "../src/command/options.ts";
import { minimizeAutomaton, minimizeResult } from "../src/solve/automata/minimize.ts";
import { prepared } from "../src/solve/automata/prepared.ts";
import { readInput } from "../src/solve/input.ts";
import { minimizeWithOutput } from "../src/solve/machines/minimize.ts";
import { regularOf } from "../src/solve/regular.ts";
import { withoutHierarchy } from "../src/solve/statecharts/flatten.ts";

const sample = EXAMPLES["seven-states"].text;

export default defineCommand({
  name: "minimize",
  description: MINIMIZE.description,
  options: z.object({
    input: source(OPTIONS.input, sample.replaceAll("; ", "\n")),
    method: choice(MINIMIZE.method, METHODS).default("classes"),
    alphabet: text(OPTIONS.alphabet).optional(),
  }),
  result: minimizeResult,
  solves: true,
  examples: [{ input: sample }, { input: sample, method: "pairs" }, { input: "(a|b)*abb" }],
  async run({ input: typed, method, alphabet }, desk) {
    const input = await withoutHierarchy(await readInput(typed, desk, { alphabet }), desk);
    if (input.kind === "machine") return minimizeWithOutput(input.machine, desk);
    const nfa = await regularOf(input, desk, typed.option);
    return minimizeAutomaton(prepared(input, nfa, desk), method, { input: typed.text, alphabet }, desk);
  },
});
