import { z } from "zod";
import type { Desk, Solution } from "../../command/command.ts";
import { nfaAccepts } from "../../core/automata/closure.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import { spell, type Word } from "../../core/word.ts";
import { type Given, passingOn } from "../../explain/result.ts";
import { explainWords } from "../../explain/runs/words.ts";

export const runResult = z.object({
  words: z.array(z.object({ word: z.string(), accepted: z.boolean(), output: z.string().optional() })),
});

export function runAutomaton(
  nfa: Nfa,
  words: readonly Word[],
  given: Given,
  { voice }: Desk,
): Solution<z.infer<typeof runResult>> {
  const trials = words.map((word) => ({ word, accepted: nfaAccepts(nfa, word) }));
  return {
    result: { words: trials.map(({ word, accepted }) => ({ word: spell(word, nfa.alphabet), accepted })) },
    reply: () => ({
      ...explainWords(nfa, trials, voice),
      controls: passingOn(given, ["run", "minimize", "compare"], voice),
    }),
  };
}
