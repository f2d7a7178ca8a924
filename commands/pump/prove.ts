import { z } from "zod";
import { OPTIONS } from "../../assets/messages/automata.ts";
import { PROVE } from "../../assets/messages/proofs.ts";
import { defineCommand } from "../../src/command/command.ts";
import { flag, source, text } from "../../src/command/options.ts";
import { proveByPumping, proveResult } from "../../src/solve/languages/prove.ts";

export default defineCommand({
  name: "pump prove",
  description: PROVE.description,
  options: z.object({
    language: source(PROVE.language, "{a^n b^n | n >= 0}"),
    word: text(PROVE.word, { sample: "a^n b^n" }),
    i: text(PROVE.i).optional(),
    alphabet: text(OPTIONS.alphabet).optional(),
    latex: flag(PROVE.latex).optional(),
  }),
  result: proveResult,
  solves: true,
  examples: [
    { language: "{a b^(2k) c d^k e | k ∈ ℕ}", word: "a b^(2n) c d^n e" },
    { language: "{1^p | p prime}", word: "1^p, p prime, p >= n", i: "|z| + 1" },
    { language: "{a^n b^m | n > m}", word: "a^(2n) b^n" },
  ],
  run: proveByPumping,
});
