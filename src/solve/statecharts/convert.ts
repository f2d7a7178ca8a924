import { MACHINES } from "../../../assets/messages/machines.ts";
import { CHARTS } from "../../../assets/messages/statecharts.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import { asMoore } from "../../core/machines/convert.ts";
import type { Chart } from "../../core/statecharts/chart.ts";
import { sized } from "../../explain/result.ts";
import { chartDiagram } from "../../explain/statecharts/diagram.ts";
import { builtAutomaton } from "../built.ts";
import { convertMachine } from "../machines/convert.ts";
import type { MachineJson } from "../machines/show.ts";
import { flattened } from "./flatten.ts";

type Converted = Solution<{ text: string; automaton: MachineJson }>;

/** The flat machine or automaton, with the chart itself on the last page. A DFA serves as an NFA too. */
export async function convertChart(
  chart: Chart,
  to: "mealy" | "moore" | "dfa" | "nfa" | "epsilon-nfa",
  desk: Desk,
): Promise<Converted> {
  const { voice } = desk;
  const hasOutput = to === "mealy" || to === "moore";
  const flat = await flattened(chart, desk, hasOutput ? undefined : "automaton");
  let solution: Converted;
  if (flat.kind === "machine") solution = convertMachine(flat.machine, to === "moore" ? to : "mealy", desk);
  else if (hasOutput) {
    desk.note(voice.say(MACHINES.fromAcceptor));
    solution = convertMachine(asMoore(toDfa(flat.nfa)), to, desk);
  } else
    solution = builtAutomaton(flat.nfa, desk, () => ({ verdict: voice.tell(sized(flat.nfa)), steps: [] }));
  return {
    ...solution,
    async reply() {
      const reply = await solution.reply();
      return {
        ...reply,
        pages: [...reply.pages, [chartDiagram(chart, voice, { title: voice.label(CHARTS.given) })]],
      };
    },
  };
}
