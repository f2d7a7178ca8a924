import { z } from "zod";
import { OPTIONS } from "../../assets/messages/automata.ts";
import { MINIMIZE } from "../../assets/messages/minimize.ts";
import { defineCommand } from "../../src/command/command.ts";
import { source } from "../../src/command/options.ts";
import { toDfa } from "../../src/core/automata/determinize.ts";
import { separatingWord } from "../../src/core/automata/separate.ts";
import { explainSeparation } from "../../src/explain/nerode/separation.ts";
import { showWord } from "../../src/explain/spelling.ts";
import { phrase } from "../../src/reply/message.ts";
import { Refusal } from "../../src/reply/refusal.ts";
import { readRegular } from "../../src/solve/regular.ts";

/** Answers the list under a minimization. `input` is the DFA that was minimized, and `pair` two of its rows. */
export default defineCommand({
  name: "internal unmerged",
  description: MINIMIZE.whyNot,
  internal: true,
  solves: true,
  options: z.object({ input: source(OPTIONS.input), pair: z.string().regex(/^\d+ \d+$/) }),
  async run({ input, pair }, { voice }) {
    const nfa = await readRegular(input, { voice, note: () => {} });
    const [p, q] = pair.split(" ").map(Number);
    const word = Math.max(p, q) < nfa.size && separatingWord(toDfa(nfa), p, q);
    if (!word) throw new Refusal(phrase(MINIMIZE.unknownPair));
    const facts = { p: nfa.nameOf(p), q: nfa.nameOf(q), word: showWord(word, nfa.alphabet, voice) };
    return {
      result: word,
      reply: () => ({
        verdict: voice.say(MINIMIZE.notMerged, facts),
        pages: [explainSeparation(nfa, [p, q], word, voice)],
      }),
    };
  },
});
