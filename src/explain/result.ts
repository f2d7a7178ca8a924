import { RESULTS } from "../../assets/messages/results.ts";
import { kindOf, type Nfa } from "../core/automata/nfa.ts";
import type { Button, RawOptions } from "../reply/controls.ts";
import { type Message, type Phrase, phrase } from "../reply/message.ts";
import { type Block, paragraph } from "../reply/reply.ts";
import type { Voice } from "../reply/voice.ts";

/** The blocks of one step of a construction. They stay on one page. */
export type Step = readonly Block[];

const LONGEST_LISTING = 1_200;
/** A button's options are stored with its message. Anything longer is passed on as `last`. */
const LONGEST_PASSED_ON = 100_000;

const NEXT_STEPS = {
  minimize: { command: "minimize" },
  run: { command: "run" },
  derive: { command: "grammar derive" },
  classify: { command: "grammar classify" },
  toDfa: { command: "convert", to: "dfa" },
  toNfa: { command: "convert", to: "nfa" },
  toRegex: { command: "convert", to: "regex" },
  toGrammar: { command: "convert", to: "grammar" },
  toMealy: { command: "convert", to: "mealy" },
  toMoore: { command: "convert", to: "moore" },
} as const;

export type NextStep = keyof typeof NEXT_STEPS | "compare";

export function button(label: Message, command: string, options: RawOptions, voice: Voice): Button {
  return { type: "button", label: voice.label(label), call: { command, options } };
}

/** Buttons that hand a written result to further commands. */
export function passingOn(text: string, steps: readonly NextStep[], voice: Voice): Button[] {
  if (text.length > LONGEST_PASSED_ON) return [];
  return steps.map((step) => {
    if (step === "compare") return button(RESULTS.compare, "equiv", { a: text }, voice);
    const { command, ...options } = NEXT_STEPS[step];
    return button(RESULTS[step], command, { input: text, ...options }, voice);
  });
}

/** Text to copy: in the message if it is short, and else as a file. */
export function listing(text: string, name = "result.txt"): Block {
  return text.length <= LONGEST_LISTING ? { type: "code", text } : { type: "file", name, text };
}

export function resultAsText(text: string, voice: Voice): Step {
  return [paragraph(voice.say(RESULTS.asText)), listing(text)];
}

/** "DFA with 4 states". */
export function sized(nfa: Nfa): Phrase {
  return phrase(RESULTS.sized, { kind: phrase(RESULTS[kindOf(nfa)]), size: nfa.size });
}
