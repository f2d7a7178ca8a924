import { CHARTS } from "../../../assets/messages/statecharts.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { type Chart, featuresOf, namedStates } from "../../core/statecharts/chart.ts";
import { button } from "../../explain/result.ts";
import { chartDiagram } from "../../explain/statecharts/diagram.ts";
import type { Button } from "../../reply/controls.ts";
import { phrase } from "../../reply/message.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import { joinText } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";

type Style = "mealy" | "moore" | "both" | "neither";

/** `input` is the chart as it was typed. */
export function showChart(
  chart: Chart,
  input: string,
  { voice }: Desk,
): Solution<{ kind: "statechart"; style: Style }> {
  const { actions, activities, guards } = featuresOf(chart);
  const style = actions ? (activities ? "both" : "mealy") : activities ? "moore" : "neither";
  const reply = (): Reply => {
    const reasons = [
      actions && CHARTS.hasActions,
      activities && CHARTS.hasActivities,
      guards && CHARTS.hasGuards,
    ];
    const why = joinText(
      reasons.flatMap((reason) => (reason ? [voice.say(reason)] : [])),
      " ",
    );
    return {
      verdict: voice.say(CHARTS.verdict, {
        size: namedStates(chart).length,
        style: phrase(CHARTS[guards && style !== "neither" ? (`${style}Guarded` as const) : style]),
      }),
      pages: [[chartDiagram(chart, voice), ...(why.length > 0 ? [paragraph(why)] : [])]],
      controls: chartButtons(chart, input, voice),
    };
  };
  return { result: { kind: "statechart", style }, reply };
}

export function chartButtons(chart: Chart, input: string, voice: Voice): Button[] {
  const { actions, activities } = featuresOf(chart);
  const to = actions ? "mealy" : activities ? "moore" : "dfa";
  return [
    button(CHARTS.run, "run", { input }, voice),
    button(CHARTS.flatten, "convert", { input, to }, voice),
  ];
}
