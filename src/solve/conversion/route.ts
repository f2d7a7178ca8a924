import { CONVERT } from "../../../assets/messages/convert.ts";
import { quantities } from "../../../assets/messages/failures.ts";
import type { Desk } from "../../command/command.ts";
import { complete, isDeterministic } from "../../core/automata/complete.ts";
import { determinize } from "../../core/automata/determinize.ts";
import { asNfa } from "../../core/automata/dfa.ts";
import { kindOf, type Nfa, statesOf } from "../../core/automata/nfa.ts";
import { saturate } from "../../core/closure/saturate.ts";
import { trim } from "../../core/closure/trim.ts";
import { linearSide } from "../../core/grammar/chomsky.ts";
import { linearGrammarToNfa } from "../../core/grammar/to-automaton.ts";
import { LimitError } from "../../core/limits.ts";
import { smallMinimalDfa } from "../../core/minimization/small.ts";
import { thompsonConstruction } from "../../core/regex/thompson.ts";
import { diagramBlocks } from "../../explain/automaton.ts";
import { explainRulesAsPaths } from "../../explain/conversion/grammar.ts";
import { explainSaturation, explainSubsets } from "../../explain/conversion/tables.ts";
import { explainThompson } from "../../explain/conversion/thompson.ts";
import type { Step } from "../../explain/result.ts";
import type { Input } from "../../notation/format.ts";
import { type Message, phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { regularOf } from "../regular.ts";

/** A subset with a longer name gets a short one, so that the diagram and later tables can be read. */
const LONGEST_SUBSET_NAME = 19;

/** An automaton, and the constructions that led to it from the input. */
export interface Route {
  readonly nfa: Nfa;
  readonly steps: () => Step[];
}

export async function firstAutomaton(input: Input, desk: Desk): Promise<Route> {
  const { voice } = desk;
  if (input.kind === "regex") {
    const construction = thompsonConstruction(input.regex, input.alphabet, voice.letters.q);
    return { nfa: construction.nfa, steps: () => explainThompson(construction, voice) };
  }
  const side = input.kind === "grammar" && linearSide(input.grammar);
  if (side) {
    const automaton = linearGrammarToNfa(input.grammar, side, voice.letters.q);
    return { nfa: automaton.nfa, steps: () => [explainRulesAsPaths(input.grammar, side, automaton, voice)] };
  }
  return { nfa: await regularOf(input, desk, "input"), steps: () => [] };
}

export function withoutEpsilon(route: Route, voice: Voice): Route {
  if (kindOf(route.nfa) !== "epsilon-nfa") return route;
  const saturation = saturate(route.nfa);
  return extended(route, saturation.nfa, voice, () => explainSaturation(route.nfa, saturation, voice));
}

export function deterministic(route: Route, voice: Voice): Route {
  if (isDeterministic(route.nfa)) {
    const { dfa, trap } = complete(route.nfa);
    if (trap === null) return route;
    const how = (): Step => [paragraph(voice.say(CONVERT.completed, { trap: dfa.nameOf(trap) }))];
    return extended(route, asNfa(dfa), voice, how);
  }
  const construction = explainingLimit(CONVERT.subsetBlowUp, CONVERT.subsetBlowUpFix, () =>
    determinize(route.nfa),
  );
  const { dfa } = construction;
  const tooLong = statesOf(dfa).some((state) => dfa.nameOf(state).length > LONGEST_SUBSET_NAME);
  const shortName = tooLong ? (state: number): string => `S${state}` : undefined;
  const named = asNfa({ ...dfa, nameOf: shortName ?? dfa.nameOf });
  return extended(route, named, voice, () => explainSubsets(route.nfa, construction, voice, shortName));
}

/** Saturating Thompson's automaton gives a flood of arrows, so an expression's minimal DFA serves if it is small. */
export function lean(route: Route, input: Input, { voice, note }: Desk): Route {
  const dfa = input.kind === "regex" && smallMinimalDfa(route.nfa);
  if (!dfa || dfa.size > route.nfa.size) return route;
  note(voice.say(CONVERT.viaMinimal));
  return { nfa: trim(asNfa({ ...dfa, nameOf: (state) => `${voice.letters.q}${state}` })), steps: () => [] };
}

/** Turns a limit into a refusal that says which construction blew up. */
export function explainingLimit<Value>(reason: Message, fix: Message, construct: () => Value): Value {
  try {
    return construct();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const limit = { max: error.max, what: phrase(quantities[error.quantity]) };
    throw new Refusal(phrase(reason, limit), { code: "limit", fix: phrase(fix) });
  }
}

/** One more construction. The automaton that it starts from is drawn first, unless a step just did so. */
function extended(route: Route, nfa: Nfa, voice: Voice, explain: () => Step): Route {
  const steps = (): Step[] => {
    const earlier = route.steps();
    const isDrawn = earlier.at(-1)?.at(-1)?.type === "diagram";
    const title = earlier.length === 0 ? voice.label(CONVERT.given) : undefined;
    const diagram = isDrawn
      ? []
      : diagramBlocks(route.nfa, voice, { title }).filter(({ type }) => type === "diagram");
    return [...earlier, diagram, explain()];
  };
  return { nfa, steps };
}
