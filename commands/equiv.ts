import { z } from "zod";
import { OPTIONS } from "../assets/messages/automata.ts";
import { EQUIV, EQUIV_METHODS } from "../assets/messages/equiv.ts";
import { defineCommand } from "../src/command/command.ts";
import { choice, source, text } from "../src/command/options.ts";
import { compareAutomata, equivResult } from "../src/solve/automata/equiv.ts";
import { readBoth } from "../src/solve/both.ts";
import { compareLanguages } from "../src/solve/languages/equiv.ts";
import { lacksAutomaton } from "../src/solve/languages/sets.ts";
import { compareMachines } from "../src/solve/machines/compare.ts";
import { withoutHierarchy } from "../src/solve/statecharts/flatten.ts";

export default defineCommand({
  name: "equiv",
  description: EQUIV.description,
  options: z.object({
    a: source(EQUIV.a, "a b\n->p p q\n*q p q"),
    b: source(EQUIV.b, "(a|b)*b"),
    method: choice(EQUIV.method, EQUIV_METHODS).default("minimal"),
    alphabet: text(OPTIONS.alphabet).optional(),
  }),
  result: equivResult,
  solves: true,
  examples: [
    { a: "a b; ->p p q; *q p q", b: "(a|b)*b" },
    { a: "a b; ->p p q; *q p q", b: "a*b(a|b)*" },
    { a: "(R+S)*", b: "(R*S*)*" },
  ],
  async run(question, desk) {
    const inputs = await readBoth(question.a, question.b, desk, question.alphabet);
    const [a, b] = [await withoutHierarchy(inputs[0], desk), await withoutHierarchy(inputs[1], desk)];
    if (a.kind === "machine" && b.kind === "machine") return compareMachines(a.machine, b.machine, desk);
    if (lacksAutomaton(a) || lacksAutomaton(b)) return compareLanguages([a, b], desk);
    return compareAutomata([a, b], question, desk);
  },
});
