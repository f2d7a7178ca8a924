import { z } from "zod";
import { EXAMPLES } from "../assets/examples.ts";
import { OPTIONS } from "../assets/messages/automata.ts";
import { STATE } from "../assets/messages/state.ts";
import { defineCommand } from "../src/command/command.ts";
import { integer, source, text } from "../src/command/options.ts";
import { forRuns } from "../src/solve/automata/prepared.ts";
import { examineState, stateResult } from "../src/solve/automata/state.ts";
import { readInput } from "../src/solve/input.ts";
import { regularOf } from "../src/solve/regular.ts";

const sample = EXAMPLES["seven-states"].text;

export default defineCommand({
  name: "state",
  description: STATE.description,
  options: z.object({
    input: source(OPTIONS.input, sample.replaceAll("; ", "\n")),
    state: text(STATE.state),
    other: text(STATE.other).optional(),
    k: integer(STATE.k, 0, 100).optional(),
    alphabet: text(OPTIONS.alphabet).optional(),
  }),
  result: stateResult,
  solves: true,
  examples: [
    { input: sample, state: "z1", k: 2 },
    { input: sample, state: "z0", other: "z1" },
  ],
  async run({ input: typed, alphabet, ...question }, desk) {
    const input = await readInput(typed, desk, { alphabet });
    const nfa = forRuns(input, await regularOf(input, desk, typed.option), desk);
    return examineState(nfa, question, { input: typed.text, alphabet }, desk);
  },
});
