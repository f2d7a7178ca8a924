import { RESULTS } from "../../assets/messages/results.ts";
import { kindOf, type Nfa } from "../core/automata/nfa.ts";
import type { Button, Control, RawOptions } from "../reply/controls.ts";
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
  classes: { command: "classes" },
  state: { command: "state" },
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

/** An input as a control hands it on. */
export type Given = { readonly input: string; readonly alphabet?: string };

/** Buttons that hand an input, or a written result, to further commands. */
export function passingOn(passed: string | Given, steps: readonly NextStep[], voice: Voice): Button[] {
  const given = typeof passed === "string" ? { input: passed } : passed;
  const buttons = steps.map((step): Button => {
    if (step === "compare")
      return button(RESULTS.compare, "equiv", { a: given.input, alphabet: given.alphabet }, voice);
    const { command, ...options } = NEXT_STEPS[step];
    const next = button(RESULTS[step], command, { ...given, ...options }, voice);
    return step === "state" ? { ...next, asks: ["state", "other"] } : next;
  });
  return offered(given.input, buttons);
}

/** The controls, unless the text that they carry is too long to keep. */
export function offered<Kind extends Control>(carried: string, controls: Kind[]): Kind[] {
  return carried.length <= LONGEST_PASSED_ON ? controls : [];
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
