import { z } from "zod";
import { OPTIONS } from "../assets/messages/automata.ts";
import { COMBINE } from "../assets/messages/combine.ts";
import { DECIDE, QUESTIONS } from "../assets/messages/decide.ts";
import { defineCommand } from "../src/command/command.ts";
import { choice, source, text } from "../src/command/options.ts";
import { answerSchema } from "../src/solve/decision/answer.ts";
import { decide } from "../src/solve/decision/decide.ts";

export default defineCommand({
  name: "decide",
  description: DECIDE.description,
  options: z.object({
    question: choice(DECIDE.question, QUESTIONS),
    a: source(COMBINE.a, "(ab)*"),
    b: source(DECIDE.b, "(a|b)*b").optional(),
    alphabet: text(OPTIONS.alphabet).optional(),
  }),
  result: answerSchema,
  examples: [
    { question: "empty", a: "example:wolf-goat-cabbage" },
    { question: "subset", a: "example:contains-10", b: "example:contains-01" },
    { question: "finite", a: "(a|b)(ab|ba)?" },
    { question: "regular", a: "example:grammar-anbn" },
  ],
  solves: true,
  run: decide,
});
