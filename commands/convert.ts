import { z } from "zod";
import { OPTIONS } from "../assets/messages/automata.ts";
import { CONVERT, METHODS, TARGETS } from "../assets/messages/convert.ts";
import { defineCommand } from "../src/command/command.ts";
import { choice, source, text } from "../src/command/options.ts";
import { convert } from "../src/solve/conversion/convert.ts";
import { machineSchema } from "../src/solve/machines/show.ts";

export default defineCommand({
  name: "convert",
  description: CONVERT.description,
  options: z.object({
    input: source(CONVERT.input, "(a|b)*abb"),
    to: choice(CONVERT.to, TARGETS),
    method: choice(CONVERT.method, METHODS).optional(),
    alphabet: text(OPTIONS.alphabet).optional(),
  }),
  result: z.object({ text: z.string(), automaton: machineSchema.optional() }),
  examples: [
    { input: "example:subsets", to: "dfa" },
    { input: "(a|b)*abb", to: "epsilon-nfa" },
    { input: "example:contains-10", to: "regex" },
    { input: "example:identifiers", to: "nfa" },
    { input: "example:ticket-machine", to: "moore" },
  ],
  solves: true,
  builds: true,
  run: convert,
});
