import { z } from "zod";
import { OPTIONS } from "../assets/messages/automata.ts";
import { CHECK, HINTS, OPERATIONS, TASKS } from "../assets/messages/check.ts";
import { defineCommand } from "../src/command/command.ts";
import { choice, source, text } from "../src/command/options.ts";
import { explainFeedback, nextHint } from "../src/explain/checking/feedback.ts";
import type { Button } from "../src/reply/controls.ts";
import { checkResult, firstHint, judge, resultOf } from "../src/solve/check/check.ts";
import { desksOf } from "../src/solve/check/exercise.ts";

export default defineCommand({
  name: "check",
  description: CHECK.description,
  options: z.object({
    task: choice(CHECK.task, TASKS),
    input: source(CHECK.input),
    answer: source(CHECK.answer),
    b: source(CHECK.b).optional(),
    op: choice(CHECK.op, OPERATIONS).optional(),
    hint: choice(CHECK.hint, HINTS).optional(),
    alphabet: text(OPTIONS.alphabet).optional(),
  }),
  result: checkResult,
  // Its last hint, asked for again and again, spells out the solution.
  solves: true,
  examples: [
    { task: "dfa", input: "(a|b)*ab", answer: "a b; ->p q p; q q r; *r p p" },
    {
      task: "subset",
      input: "0 1; ->p {p,q} {q}; *q - {p,q}",
      answer: "0 1; ->{p} {p,q} {q}; *{p,q} {p,q} {q}; *{q} - {p,q}",
    },
    { task: "rounds", input: "a; ->p q; q r; r s; *s s", answer: "K0 = {p,q,r} {s}; K1 = {p,q} {r} {s}" },
  ],
  async run(options, desk) {
    const { voice } = desk;
    const feedback = await judge(options, desksOf(desk, false));
    const hint = options.hint ?? firstHint(feedback);
    const next = nextHint(feedback, hint);
    const call = { command: "check", options: { ...options, hint: undefined } };
    const controls: Button[] = [];
    if (next)
      controls.push({
        type: "button",
        label: voice.label(HINTS[next]),
        call: { ...call, options: { ...options, hint: next } },
      });
    if (feedback.finding)
      controls.push({
        type: "button",
        label: voice.label(CHECK.again),
        style: "primary",
        call,
        asks: ["answer"],
      });
    return {
      result: resultOf(feedback, hint, voice),
      reply: () => ({ ...explainFeedback(feedback, hint, voice), controls }),
    };
  },
});
