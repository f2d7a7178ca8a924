import { CONVERT } from "../../../assets/messages/convert.ts";
import { RESULTS } from "../../../assets/messages/results.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { type Nfa, statesOf } from "../../core/automata/nfa.ts";
import { trim } from "../../core/closure/trim.ts";
import { unlessPastLimit } from "../../core/past-limit.ts";
import { Algebra } from "../../core/regex/algebra.ts";
import { solveEquations } from "../../core/regex/equations.ts";
import { toRegex } from "../../core/regex/from-automaton.ts";
import type { Regex } from "../../core/regex/regex.ts";
import type { Term } from "../../core/regex/terms.ts";
import { diagramBlocks } from "../../explain/automaton.ts";
import { explainElimination, explainEquations } from "../../explain/conversion/equations.ts";
import { paged } from "../../explain/pages.ts";
import { listing, passingOn, type Step } from "../../explain/result.ts";
import { showList } from "../../explain/spelling.ts";
import { writeRegex } from "../../notation/regex/write.ts";
import { paragraph } from "../../reply/reply.ts";
import { clip } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { explainingLimit, type Route, withoutEpsilon } from "./route.ts";

const MOST_STATES_IN_STEPS = 12;
const LONGEST_IN_VERDICT = 100;

export function convertToRegex(
  given: Route,
  method: "equations" | "elimination",
  { voice }: Desk,
): Solution<{ text: string }> {
  const shortest = explainingLimit(CONVERT.regexBlowUp, CONVERT.regexBlowUpFix, () => toRegex(given.nfa));
  const stepsLeftOut = (): Step => [paragraph(voice.say(RESULTS.stepsLeftOut))];
  if (trim(given.nfa).size > MOST_STATES_IN_STEPS) return solution(shortest, voice, stepsLeftOut);

  if (shortest.type === "empty") {
    return solution(shortest, voice, () => [
      ...diagramBlocks(given.nfa, voice),
      paragraph(voice.say(CONVERT.noRun)),
    ]);
  }

  // Arden's rule needs coefficients without ε. Elimination does not mind them.
  const route = method === "equations" ? withoutEpsilon(given, voice) : given;
  const nfa = trim(route.nfa);
  const solving = unlessPastLimit(() => solveEquations(nfa));
  if (!solving) return solution(shortest, voice, stepsLeftOut);
  const best = shortest.size < solving.regex.size ? shortest : solving.regex;
  const overview = (): Step => {
    const regex = clip(writeRegex(solving.regex, voice.conventions), 300);
    const shortened = best === solving.regex ? [] : [paragraph(voice.say(CONVERT.shortened, { regex }))];
    return [...diagramBlocks(given.nfa, voice), ...shortened];
  };
  const explain = method === "equations" ? explainEquations : explainElimination;
  const steps = (): Step[] => [
    ...route.steps(),
    uselessStates(route.nfa, nfa, voice),
    ...explain(nfa, solving, voice),
  ];
  return solution(best, voice, overview, steps);
}

export function simplifyRegex(regex: Regex, nfa: Nfa, { voice }: Desk): Solution<{ text: string }> {
  const byLaws = new Algebra().simplify(regex);
  const byAutomata = unlessPastLimit(() => toRegex(nfa)) ?? byLaws;
  const best = byAutomata.size < byLaws.size ? byAutomata : byLaws;
  return solution(best, voice, () => [paragraph(voice.say(CONVERT.simplified))]);
}

export function uselessStates(whole: Nfa, trimmed: Nfa, voice: Voice): Step {
  const kept = new Set(statesOf(trimmed).map(trimmed.nameOf));
  const dropped = statesOf(whole).filter((state) => !kept.has(whole.nameOf(state)));
  const sentence = voice.say(CONVERT.useless, { states: showList(dropped, whole.nameOf) });
  return dropped.length > 0 ? [paragraph(sentence)] : [];
}

function solution(
  regex: Term,
  voice: Voice,
  overview: () => Step,
  steps = (): Step[] => [],
): Solution<{ text: string }> {
  const text = writeRegex(regex, voice.conventions);
  const isShort = text.length <= LONGEST_IN_VERDICT;
  return {
    result: { text },
    passOn: () => text,
    reply: () => ({
      verdict: isShort
        ? voice.say(CONVERT.expression, { regex: text })
        : voice.say(CONVERT.longExpression, { length: text.length }),
      pages: [[...(isShort ? [] : [listing(text)]), ...overview()], ...paged(steps())],
      controls: passingOn(text, ["run", "toDfa", "compare"], voice),
    }),
  };
}
