import { z } from "zod";
import { KINDS, SHOW } from "../../../assets/messages/show.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { isDeterministic } from "../../core/automata/complete.ts";
import { kindOf, type Nfa } from "../../core/automata/nfa.ts";
import { diagramBlocks, tableBlocks } from "../../explain/automaton.ts";
import { explainLanguage, explainStructure } from "../../explain/properties.ts";
import { type Given, passingOn } from "../../explain/result.ts";
import { showSet } from "../../explain/spelling.ts";
import type { Input } from "../../notation/format.ts";
import { toJson } from "../../notation/json.ts";
import { phrase } from "../../reply/message.ts";
import type { Reply } from "../../reply/reply.ts";
import { machineSchema } from "../machines/show.ts";

export const showResult = z.object({
  kind: z
    .string()
    .describe("dfa, partial-dfa, nfa, epsilon-nfa, regex, grammar, set, moore, mealy or statechart"),
  automaton: machineSchema.optional(),
  style: z.enum(["mealy", "moore", "both", "neither"]).optional().describe("Of a statechart"),
});

export function showAutomaton(
  input: Input,
  nfa: Nfa,
  given: Given,
  { voice }: Desk,
): Solution<z.infer<typeof showResult>> {
  const reply = (): Reply => {
    const facts = {
      kind: phrase(KINDS[kindOf(nfa)]),
      count: nfa.size,
      alphabet: showSet(nfa.alphabet, String),
    };
    const [summary, counts] = explainLanguage(nfa, voice);
    const diagram = diagramBlocks(nfa, voice, { keepTraps: input.kind === "automaton" });
    const table = tableBlocks(nfa, voice).filter((block) => block.type === "table");
    return {
      verdict: voice.say(
        input.kind === "regex" || input.kind === "grammar" ? SHOW[input.kind] : SHOW.automaton,
        facts,
      ),
      pages: [[...diagram, ...table, explainStructure(nfa, voice), summary, ...counts]],
      controls: passingOn(
        given,
        ["run", "minimize", "compare", "state", isDeterministic(nfa) ? "toRegex" : "toDfa"],
        voice,
      ),
    };
  };
  return {
    result: { kind: input.kind === "automaton" ? kindOf(nfa) : input.kind, automaton: toJson(nfa) },
    reply,
  };
}
