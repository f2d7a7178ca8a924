import { z } from "zod";
import { acceptingStates, EPSILON, type Nfa, statesOf, transitionsOf } from "../core/automata/nfa.ts";
import { type Machine, NO_TARGET } from "../core/machines/machine.ts";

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
