import { z } from "zod";
import { OPTIONS } from "../assets/messages/automata.ts";
import { COMBINE, OPERATIONS, WAYS } from "../assets/messages/combine.ts";
import { defineCommand } from "../src/command/command.ts";
import { choice, source, text } from "../src/command/options.ts";
import { automatonSchema } from "../src/notation/json.ts";
import { combine } from "../src/solve/closure/combine.ts";

export default defineCommand({
  name: "combine",
  description: COMBINE.description,
  options: z.object({
    op: choice(COMBINE.op, OPERATIONS),
    a: source(COMBINE.a, "(0|1)*10(0|1)*"),
    b: source(COMBINE.b, "(0|1)*01(0|1)*").optional(),
    method: choice(COMBINE.method, WAYS).optional(),
    alphabet: text(OPTIONS.alphabet).optional(),
  }),
  // Only a union of grammars that are not regular has no automaton.
  result: z.object({ text: z.string(), automaton: automatonSchema.optional() }),
  examples: [
    { op: "intersection", a: "example:contains-10", b: "example:contains-01" },
    { op: "complement", a: "example:subsets" },
    { op: "union", a: "example:grammar-11", b: "example:grammar-even-0" },
  ],
  solves: true,
  builds: true,
  run: combine,
});
