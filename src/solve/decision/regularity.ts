import { DECIDE, YES } from "../../../assets/messages/decide.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import { minimize } from "../../core/minimization/minimize.ts";
import { unlessPastLimit } from "../../core/past-limit.ts";
import { minimalPumpingNumber } from "../../core/pumping/pumping-number.ts";
import { diagramBlocks } from "../../explain/automaton.ts";
import type { Step } from "../../explain/result.ts";
import { paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import type { Answer } from "./answer.ts";

/** Finding the least pumping number takes exponential time. */
const MOST_TRANSITIONS_TO_PUMP = 36;

/** A language with an automaton is regular. What is left to tell is its minimal DFA and its pumping number. */
export function confirmRegular(nfa: Nfa, voice: Voice): Answer {
  const dfa = unlessPastLimit(() => minimize(toDfa(nfa)));
  const number =
    dfa && dfa.next.length <= MOST_TRANSITIONS_TO_PUMP
      ? unlessPastLimit(() => minimalPumpingNumber(dfa))
      : null;
  const page = (): Step => [
    ...(dfa ? diagramBlocks(dfa, voice, { title: voice.label(DECIDE.minimal, { size: dfa.size }) }) : []),
    paragraph(voice.say(DECIDE.hasAutomaton)),
    ...(number === null ? [] : [paragraph(voice.say(DECIDE.pumpingNumber, { number }))]),
  ];
  return {
    result: { answer: true, pumpingNumber: number ?? undefined },
    reply: () => ({ verdict: voice.say(YES.regular), pages: [page()] }),
  };
}
