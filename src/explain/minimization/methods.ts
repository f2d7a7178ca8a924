import { METHODS, MINIMIZE } from "../../../assets/messages/minimize.ts";
import type { Dfa } from "../../core/automata/dfa.ts";
import { markByDependencies } from "../../core/minimization/dependencies.ts";
import { traceHopcroft } from "../../core/minimization/hopcroft-steps.ts";
import { markPairs } from "../../core/minimization/pairs.ts";
import { byAcceptance } from "../../core/minimization/partition.ts";
import { refinementRounds } from "../../core/minimization/rounds.ts";
import type { Cell } from "../../reply/pictures.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { explainDependencies } from "./dependencies.ts";
import { explainHopcroft } from "./hopcroft.ts";
import { explainPairs } from "./pairs.ts";
import { explainRounds } from "./rounds.ts";

export type Method = keyof typeof METHODS;

interface Teaching {
  /** The most states whose steps a person would still read. */
  readonly mostStates: number;
  readonly explain: (dfa: Dfa, voice: Voice) => Block[][];
  readonly work: (dfa: Dfa) => number;
  readonly bound: string;
}

const MOST_SYMBOLS = 26;
/** Counting the work of marking pairs means doing it, in cubic time. */
const MOST_STATES_COUNTED = 60;

const TEACHINGS: Record<Method, Teaching> = {
  classes: {
    mostStates: 40,
    explain: explainRounds,
    work: (dfa) => [...refinementRounds(dfa, byAcceptance(dfa))].length * dfa.next.length,
    bound: "O(n²)",
  },
  pairs: { mostStates: 20, explain: explainPairs, work: (dfa) => markPairs(dfa).work, bound: "O(n³)" },
  dependencies: {
    mostStates: 12,
    explain: explainDependencies,
    work: (dfa) => markByDependencies(dfa).work,
    bound: "O(n²)",
  },
  hopcroft: {
    mostStates: 20,
    explain: explainHopcroft,
    work: (dfa) => traceHopcroft(dfa).work,
    bound: "O(n log n)",
  },
};

/** The steps by which a method finds the equivalent states, or a line that says why they are left out. */
export function explainMethod(method: Method, dfa: Dfa, voice: Voice): Block[][] {
  const { mostStates, explain } = TEACHINGS[method];
  if (dfa.size <= mostStates && dfa.alphabet.length <= MOST_SYMBOLS) return explain(dfa, voice);
  return [[paragraph(voice.say(MINIMIZE.noSteps, { max: mostStates, symbols: MOST_SYMBOLS }))]];
}

/** What each method has to do on this automaton, with the chosen one highlighted. */
export function compareWork(chosen: Method, dfa: Dfa, voice: Voice): Block[] {
  if (dfa.size > MOST_STATES_COUNTED) return [];
  const title = voice.label(MINIMIZE.work);
  const header = [MINIMIZE.workMethod, MINIMIZE.workLooks, MINIMIZE.workBound];
  const rows = (Object.keys(METHODS) as Method[]).map((method): Cell[] => [
    { text: voice.label(METHODS[method]).replace(" (", "\n("), heading: true },
    { text: String(TEACHINGS[method].work(dfa)), emphasis: method === chosen ? "run" : undefined },
    { text: TEACHINGS[method].bound, literal: true },
  ]);
  return [
    {
      type: "table",
      title,
      alt: `${title}: ${rows.map(([name, work]) => `${name.text} ${work.text}`).join(", ")}`,
      rows: [header.map((message) => ({ text: voice.label(message), heading: true })), ...rows],
    },
    paragraph(voice.say(MINIMIZE.workLegend)),
  ];
}
