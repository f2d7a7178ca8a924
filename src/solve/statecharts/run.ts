import { CHARTS } from "../../../assets/messages/statecharts.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { type Chart, eventsOf, isEnd } from "../../core/statecharts/chart.ts";
import { outputOf, symbolOf } from "../../core/statecharts/step.ts";
import { spell } from "../../core/word.ts";
import { showList } from "../../explain/spelling.ts";
import { explainTraces, type Trace } from "../../explain/statecharts/trace.ts";
import { readRuns } from "../../notation/statechart/occurrences.ts";
import { interpreting } from "./interpreting.ts";
import { chartButtons } from "./show.ts";

type Runs = Solution<{ words: { word: string; accepted: boolean; output: string }[] }>;

/** A run is accepted when the chart may end after it. `input` is the chart as it was typed. */
export async function runChart(chart: Chart, words: string, input: string, desk: Desk): Promise<Runs> {
  const events = eventsOf(chart);
  const runs = readRuns(words, events);
  const traces = await interpreting(chart, (interpreter) =>
    runs.map((occurrences): Trace => {
      const steps = [interpreter.start()];
      for (const occurrence of occurrences)
        steps.push(interpreter.step(steps[steps.length - 1].configuration, occurrence));
      return { occurrences, steps };
    }),
  );
  if (runs.length > 1 && runs.every((run) => run.length === 1)) desk.note(desk.voice.say(CHARTS.commas));
  noteAssumptions(traces, desk);
  const results = traces.map(({ occurrences, steps }) => {
    const symbols = occurrences.map(symbolOf);
    return {
      word: spell(symbols, [...events, ...symbols]),
      accepted: steps[steps.length - 1].configuration.active.some((state) => isEnd(chart, state)),
      output: steps.flatMap(outputOf).join(" "),
    };
  });
  return {
    result: { words: results },
    reply: () => ({
      ...explainTraces(chart, traces, desk.voice),
      controls: chartButtons(chart, input, desk.voice),
    }),
  };
}

function noteAssumptions(traces: readonly Trace[], { voice, note }: Desk): void {
  const atStart = traces[0].steps[0].assumed;
  if (atStart.length > 0) note(voice.say(CHARTS.assumedAtStart, { predicates: showList(atStart, String) }));
  const assumptions = traces.flatMap(({ occurrences, steps }) =>
    occurrences.flatMap(({ event }, index) =>
      steps[index + 1].assumed.map((predicate) => ({ event, predicate })),
    ),
  );
  const predicates = showList([...new Set(assumptions.map(({ predicate }) => predicate))], String);
  if (assumptions.length > 0) note(voice.say(CHARTS.assumed, { predicates, ...assumptions[0] }));
}
