import { CHARTS } from "../../../assets/messages/statecharts.ts";
import type { Chart } from "../../core/statecharts/chart.ts";
import { leavesOf, type Occurrence, outputOf, type Step, symbolOf } from "../../core/statecharts/step.ts";
import type { Cell, Table } from "../../reply/pictures.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import { clip, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { paged } from "../pages.ts";
import { chartDiagram } from "./diagram.ts";

export interface Trace {
  readonly occurrences: readonly Occurrence[];
  /** The start, and then one for each event. */
  readonly steps: readonly Step[];
}

const MOST_DRAWN = 6;

export function explainTraces(chart: Chart, traces: readonly Trace[], voice: Voice): Reply {
  const outcomes = traces.map((trace) => outcomeOf(chart, trace, voice));
  const pictures = traces.slice(0, MOST_DRAWN).map((trace) => [
    traceTable(chart, trace, voice),
    chartDiagram(chart, voice, {
      title: voice.label(CHARTS.after, { word: wordOf(trace, voice) }),
      active: trace.steps[trace.steps.length - 1].configuration.active,
      fired: trace.steps.flatMap(({ fired }) => fired),
    }),
  ]);
  if (traces.length === 1) return { verdict: outcomes[0], pages: pictures };
  const pages = paged([...outcomes.map((outcome) => [paragraph(outcome)]), ...pictures]);
  return { verdict: voice.say(CHARTS.ran, { count: traces.length }), pages };
}

function wordOf({ occurrences }: Trace, voice: Voice): string {
  return clip(occurrences.map(symbolOf).join(" "), 100) || voice.letters.eps;
}

function outcomeOf(chart: Chart, trace: Trace, voice: Voice): Text {
  const { active } = trace.steps[trace.steps.length - 1].configuration;
  const states = clip(leavesOf(chart, active).join(", "), 100);
  const output = clip(trace.steps.flatMap(outputOf).join(", "), 200);
  return voice.say(output ? CHARTS.endsWith : CHARTS.endsIn, { word: wordOf(trace, voice), states, output });
}

function traceTable(chart: Chart, { occurrences, steps }: Trace, voice: Voice): Table {
  const rows = steps.map(({ configuration, fired, actions, activities }, index): Cell[] => {
    const isIgnored = index > 0 && fired.length === 0;
    const state = [
      leavesOf(chart, configuration.active).join(", "),
      ...[...configuration.values].map(([name, value]) => `${name} = ${value}`),
      ...activities.map((activity) => `do / ${activity}`),
    ];
    return [
      {
        text: index === 0 ? voice.label(CHARTS.start) : symbolOf(occurrences[index - 1]),
        heading: true,
        literal: true,
      },
      isIgnored
        ? { text: voice.label(CHARTS.ignored), emphasis: "faded" }
        : { text: actions.join("\n") || "–", literal: true },
      { text: state.join("\n") },
    ];
  });
  const header = [CHARTS.event, CHARTS.actions, CHARTS.state].map((name) => ({
    text: voice.label(name),
    heading: true,
  }));
  const told = rows.map((row) => row.map(({ text }) => text.replaceAll("\n", ", ")).join(" → ")).join("; ");
  return {
    type: "table",
    alt: clip(voice.label(CHARTS.traceAlt, { steps: told }), 1_000),
    rows: [header, ...rows],
  };
}
