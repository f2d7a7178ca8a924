import { NEXT_STEPS } from "../../../assets/messages/automata.ts";
import type { Button, Control } from "../../reply/controls.ts";
import type { Voice } from "../../reply/voice.ts";

/** Each control keeps a copy of its input in the database. A longer input is handed on as `last`. */
const MOST_CHARACTERS = 50_000;

/** An input as a control hands it on. */
export interface Given {
  readonly input: string;
  readonly alphabet?: string;
}

export type NextStep = keyof typeof NEXT_STEPS;

export function nextSteps(steps: readonly NextStep[], given: Given, voice: Voice): Control[] {
  const { input, alphabet } = given;
  const calls: Record<NextStep, Pick<Button, "call" | "asks">> = {
    run: { call: { command: "run", options: { ...given } }, asks: ["words"] },
    minimize: { call: { command: "minimize", options: { ...given } } },
    compare: { call: { command: "equiv", options: { a: input, alphabet } }, asks: ["b"] },
    classes: { call: { command: "classes", options: { ...given } } },
    state: { call: { command: "state", options: { ...given } }, asks: ["state", "other"] },
    regex: { call: { command: "convert", options: { ...given, to: "regex" } } },
    dfa: { call: { command: "convert", options: { ...given, to: "dfa" } } },
  };
  return offered(
    given,
    steps.map((step) => ({ type: "button", label: voice.label(NEXT_STEPS[step]), ...calls[step] })),
  );
}

/** The controls, unless the input that they carry is too long to keep. */
export function offered(given: Pick<Given, "input">, controls: Control[]): Control[] {
  return given.input.length <= MOST_CHARACTERS ? controls : [];
}
