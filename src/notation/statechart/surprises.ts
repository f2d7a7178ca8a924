import { CHART_SYNTAX } from "../../../assets/messages/notation-statecharts.ts";
import { type Chart, childrenOf, variablesOf } from "../../core/statecharts/chart.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import { excerpt } from "../passage.ts";

/** Notes where a chart will do something that its author may not expect. */
export function noteSurprises(chart: Chart, context: Context): void {
  const { states, transitions } = chart;
  const canFinish = (state: number): boolean =>
    states[state].kind === "parallel"
      ? childrenOf(chart, state).every(canFinish)
      : childrenOf(chart, state).some((child) => states[child].kind === "final");
  for (const [index, { from, event, guard }] of transitions.entries()) {
    const state = excerpt(states[from].name || "[*]");
    const hasChildren = states[from].kind === "composite" || states[from].kind === "parallel";
    if (event === undefined && hasChildren && !canFinish(from))
      context.note(phrase(CHART_SYNTAX.neverFinishes, { state }));
    if (event === undefined && !guard && states[from].kind === "simple")
      context.note(phrase(CHART_SYNTAX.atOnce, { state }));
    const isShadowed = transitions
      .slice(0, index)
      .some(
        (other) =>
          other.from === from && other.event === event && (!other.guard || other.guard.text === guard?.text),
      );
    if (isShadowed) context.note(phrase(CHART_SYNTAX.shadowed, { state, event: excerpt(event ?? "ε") }));
  }
  const variables = [...variablesOf(chart)];
  if (variables.length > 0)
    context.note(phrase(CHART_SYNTAX.variables, { names: excerpt(variables.join(", ")) }));
}
