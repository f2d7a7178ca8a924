import { CHARTS } from "../../../assets/messages/statecharts.ts";
import type { Desk } from "../../command/command.ts";
import { asNfa } from "../../core/automata/dfa.ts";
import { type Chart, featuresOf } from "../../core/statecharts/chart.ts";
import { FLATTENING_LIMITS, flatten } from "../../core/statecharts/flatten.ts";
import { outputOf } from "../../core/statecharts/step.ts";
import { showList } from "../../explain/spelling.ts";
import type { Input } from "../../notation/format.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { interpreting } from "./interpreting.ts";

type Flat = Extract<Input, { kind: "automaton" | "machine" }>;

/** The chart without its hierarchy, with notes on what that means. By default it is a machine if it has output. */
export async function flattened(chart: Chart, { voice, note }: Desk, wanted?: "automaton"): Promise<Flat> {
  const flattening = await interpreting(chart, (interpreter) => flatten(chart, interpreter));
  if (!flattening) {
    throw new Refusal(phrase(CHARTS.tooMany, FLATTENING_LIMITS), {
      code: "limit",
      fix: phrase(CHARTS.overflowFix),
    });
  }
  const { dfa, machine, first } = flattening;
  note(voice.say(CHARTS.flattened, { size: dfa.size }));
  const remembers =
    first.configuration.values.size > 0 || chart.states.some(({ kind }) => kind.endsWith("history"));
  if (remembers) note(voice.say(CHARTS.names));
  const symbol = dfa.alphabet.findLast((symbol) => symbol.endsWith("]"));
  if (symbol) note(voice.say(CHARTS.guardedSymbols, { symbol }));
  if (first.assumed.length > 0)
    note(voice.say(CHARTS.assumedAtStart, { predicates: showList(first.assumed, String) }));

  const hasOutput = outputOf(first).length > 0 || machine.outputs.some(Boolean);
  if (!hasOutput || wanted === "automaton") {
    note(voice.say(featuresOf(chart).ends ? CHARTS.accepts : CHARTS.neverEnds));
    return { kind: "automaton", nfa: asNfa(dfa) };
  }
  const output = showList(outputOf(first), String);
  if (machine.kind === "mealy" && output !== "") note(voice.say(CHARTS.startLost, { output }));
  return { kind: "machine", machine };
}

/** For commands that know no statecharts: a chart is flattened, and any other input stays as it is. */
export async function withoutHierarchy(input: Input, desk: Desk): Promise<Input> {
  return input.kind === "statechart" ? flattened(input.chart, desk) : input;
}
