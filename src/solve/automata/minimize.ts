import { z } from "zod";
import { METHODS, MINIMIZE } from "../../../assets/messages/minimize.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { asNfa, type Dfa } from "../../core/automata/dfa.ts";
import { statesOf } from "../../core/automata/nfa.ts";
import { equivalentStates } from "../../core/minimization/minimize.ts";
import { pairsOf } from "../../core/minimization/pairs.ts";
import { byAcceptance, classesOf, type Partition } from "../../core/minimization/partition.ts";
import { quotient } from "../../core/minimization/quotient.ts";
import { refinementRounds } from "../../core/minimization/rounds.ts";
import type { Method } from "../../explain/minimization/methods.ts";
import {
  explainMinimization,
  type Minimization,
  type Prepared,
} from "../../explain/minimization/minimization.ts";
import { type Given, offered, passingOn } from "../../explain/result.ts";
import { toJson } from "../../notation/json.ts";
import { writeTable } from "../../notation/table/write.ts";
import type { Control } from "../../reply/controls.ts";
import { PICTURE_LIMITS } from "../../reply/pictures.ts";
import type { Voice } from "../../reply/voice.ts";
import { machineSchema } from "../machines/show.ts";

/** A chain of n states has n rounds, so without a bound `rounds` would grow with n². */
const MOST_ROUND_CELLS = 500_000;
/** A larger table would be written out only to be found too long for a control. */
const MOST_STATES_WITH_CONTROLS = 5_000;
const MOST_CHOICES = 25;

const classesSchema = z.array(z.array(z.string()));

export const minimizeResult = z.object({
  automaton: machineSchema,
  classes: classesSchema.describe("The states behind each state of `automaton`, in the same order"),
  unreachable: z.array(z.string()),
  rounds: z.array(classesSchema).optional().describe("Left out, with a note, when it would be too large"),
});

export function minimizeAutomaton(
  prepared: Prepared,
  method: Method,
  given: Given,
  desk: Desk,
): Solution<z.infer<typeof minimizeResult>> {
  const { dfa } = prepared;
  const classes = equivalentStates(dfa);
  const minimal = quotient(dfa, classes);
  const names = statesOf(dfa).map((state) => dfa.nameOf(state));
  const named = (partition: Partition): string[][] =>
    classesOf(partition).map((members) => members.map((state) => names[state]));
  const minimization = { ...prepared, classes, minimal };
  return {
    result: {
      automaton: toJson(asNfa(minimal)),
      classes: named(classes),
      unreachable: prepared.unreachable.map((state) => prepared.given.nameOf(state)),
      rounds: method === "classes" ? boundedRounds(dfa, desk)?.map(named) : undefined,
    },
    reply: () => ({
      ...explainMinimization(minimization, method, desk.voice),
      controls: controlsOf(minimization, method, given, desk.voice),
    }),
    passOn: () => writeTable(asNfa(minimal)),
  };
}

function boundedRounds(dfa: Dfa, desk: Desk): Partition[] | undefined {
  const rounds: Partition[] = [];
  for (const round of refinementRounds(dfa, byAcceptance(dfa))) {
    if (rounds.push(round) * dfa.size * (dfa.alphabet.length + 1) > MOST_ROUND_CELLS) {
      desk.note(desk.voice.say(MINIMIZE.noRounds, { max: MOST_ROUND_CELLS }));
      return undefined;
    }
  }
  return rounds;
}

function controlsOf(minimization: Minimization, method: Method, given: Given, voice: Voice): Control[] {
  if (minimization.dfa.size > MOST_STATES_WITH_CONTROLS) return [];
  const methods: Control = {
    type: "select",
    placeholder: voice.label(MINIMIZE.otherMethod),
    call: { command: "minimize", options: given },
    option: "method",
    choices: Object.entries(METHODS)
      .filter(([value]) => value !== method)
      .map(([value, name]) => ({ value, label: voice.label(name) })),
  };
  const result = writeTable(asNfa(minimization.minimal));
  return [
    ...whyNotMerged(minimization, voice),
    ...offered(given.input, [methods]),
    ...passingOn(result, ["run", "compare", "classes", "toRegex"], voice),
  ];
}

/** A list of pairs that stay apart, the less obvious ones first, and a form for any that it cannot hold. */
function whyNotMerged({ dfa, classes }: Minimization, voice: Voice): Control[] {
  if (classes.count === 1) return [];
  const input = writeTable(asNfa(dfa));
  const apart = pairsOf(Math.min(dfa.size, PICTURE_LIMITS.nodes))
    .filter(([p, q]) => classes.classOf[p] !== classes.classOf[q])
    .sort(([p, q], [r, s]) => (dfa.accepting[p] ^ dfa.accepting[q]) - (dfa.accepting[r] ^ dfa.accepting[s]));
  const list: Control = {
    type: "select",
    placeholder: voice.label(MINIMIZE.whyNot),
    call: { command: "internal unmerged", options: { input } },
    option: "pair",
    choices: apart.slice(0, MOST_CHOICES).map(([p, q]) => ({
      label: voice.label(MINIMIZE.twoStates, { p: dfa.nameOf(p), q: dfa.nameOf(q) }),
      value: `${p} ${q}`,
    })),
  };
  const listsAll = apart.length <= MOST_CHOICES && dfa.size <= PICTURE_LIMITS.nodes;
  return [
    ...(apart.length > 0 ? offered(input, [list]) : []),
    ...(listsAll ? [] : passingOn(input, ["state"], voice)),
  ];
}
