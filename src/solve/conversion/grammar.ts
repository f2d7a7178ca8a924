import { CONVERT } from "../../../assets/messages/convert.ts";
import type { Desk, Solution } from "../../command/command.ts";
import type { Side } from "../../core/grammar/chomsky.ts";
import { toGrammar } from "../../core/grammar/from-automaton.ts";
import { reduce } from "../../core/grammar/reduce.ts";
import { explainArrowsAsRules } from "../../explain/conversion/grammar.ts";
import { paged } from "../../explain/pages.ts";
import { listing, passingOn } from "../../explain/result.ts";
import { writeGrammar } from "../../notation/grammar/write.ts";
import { paragraph } from "../../reply/reply.ts";
import { uselessStates } from "./regex.ts";
import { type Route, withoutEpsilon } from "./route.ts";

export function convertToGrammar(
  given: Route,
  side: Side,
  { voice, note }: Desk,
): Solution<{ text: string }> {
  const route = withoutEpsilon(given, voice);
  const construction = toGrammar(route.nfa, side, voice.conventions.epsilonRules);
  const { grammar, source, losesEpsilon } = construction;
  if (losesEpsilon) note(voice.say(CONVERT.losesEpsilon));
  const text = writeGrammar(grammar, voice.conventions);
  return {
    result: { text },
    passOn: () => text,
    reply() {
      const how =
        reduce(grammar).rules.length === 0
          ? [paragraph(voice.say(CONVERT.emptyLanguage))]
          : [...uselessStates(route.nfa, source, voice), ...explainArrowsAsRules(construction, side, voice)];
      return {
        verdict: voice.say(CONVERT[`${side}Linear`], { count: grammar.rules.length }),
        pages: [[listing(text), ...how], ...paged(route.steps())],
        controls: passingOn(text, ["derive", "classify", "toDfa", "compare"], voice),
      };
    },
  };
}
