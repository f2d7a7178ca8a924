import { z } from "zod";
import { FORMAT_NAMES, JSON_INPUT } from "../../assets/messages/notation.ts";
import { acceptingStates, EPSILON, type Nfa, statesOf, transitionsOf } from "../core/automata/nfa.ts";
import { type Machine, NO_TARGET } from "../core/machines/machine.ts";
import { phrase } from "../reply/message.ts";
import { Draft } from "./draft.ts";
import type { Context, Format, Input } from "./format.ts";
import type { Passage } from "./passage.ts";

/** An automaton in a result. In a transition, "" is ε. */
export const automatonSchema = z.object({
  alphabet: z.array(z.string()),
  states: z.array(z.string()),
  start: z.array(z.string()),
  accepting: z.array(z.string()),
  transitions: z.array(z.tuple([z.string(), z.string(), z.string()])),
});

export type AutomatonJson = z.infer<typeof automatonSchema>;

export function toJson(nfa: Nfa): AutomatonJson {
  const states = statesOf(nfa).map((state) => nfa.nameOf(state));
  return {
    alphabet: [...nfa.alphabet],
    states,
    start: nfa.starts.map((state) => states[state]),
    accepting: acceptingStates(nfa).map((state) => states[state]),
    transitions: transitionsOf(nfa).map(([p, a, q]) => [
      states[p],
      a === EPSILON ? "" : nfa.alphabet[a],
      states[q],
    ]),
  };
}

/** A Mealy machine's output is the fourth entry of a transition. A Moore machine has `outputs`, one for each state. */
export function machineToJson(machine: Machine): Record<string, unknown> {
  const { kind, alphabet, next, outputs } = machine;
  const states = statesOf(machine).map((state) => machine.nameOf(state));
  const transitions = [...next].flatMap((to, cell) => {
    const move = [states[Math.floor(cell / alphabet.length)], alphabet[cell % alphabet.length], states[to]];
    return to === NO_TARGET ? [] : [kind === "mealy" ? [...move, outputs[cell]] : move];
  });
  return {
    alphabet,
    states,
    start: [states[machine.start]],
    transitions,
    ...(kind === "moore" && { outputs }),
  };
}

const name = z.union([z.string(), z.number().transform(String)]);
const names = z.union([z.array(name), name.transform((one) => [one])]);
const typedSchema = z.object({
  alphabet: z.array(name).optional(),
  states: z.array(name).optional(),
  start: names,
  accepting: names.optional(),
  transitions: z.array(z.tuple([name, name, name, name.optional()])),
  outputs: z.array(name).optional(),
});

export const jsonFormat: Format = {
  name: FORMAT_NAMES.json,
  prefixes: ["json"],
  verbatim: true,
  detect: ({ text }) => /^\s*\{\s*["“]\w+["”]\s*:/.test(text),
  read: readJson,
};

function readJson(passage: Passage, context: Context): Input {
  const typed = typedSchema.parse(JSON.parse(passage.text));
  const draft = new Draft(passage, context);
  const indices = new Map((typed.states ?? []).map((state) => [state, draft.newState(state)]));
  const stateOf = (state: string): number => {
    const index = indices.get(state);
    if (index !== undefined) return index;
    throw passage.refusal({ text: "", at: 0 }, phrase(JSON_INPUT.unlisted, { name: state, field: "states" }));
  };
  for (const symbol of typed.alphabet ?? []) draft.symbols.add(symbol);
  for (const state of typed.start) draft.starts.add(stateOf(state));
  for (const state of typed.accepting ?? []) draft.accepting.add(stateOf(state));
  for (const [from, symbol, to, output] of typed.transitions)
    draft.move({ from: stateOf(from), symbol, to: stateOf(to), output });
  return draft.finish();
}
