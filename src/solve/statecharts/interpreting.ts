import { CHARTS } from "../../../assets/messages/statecharts.ts";
import type { Chart } from "../../core/statecharts/chart.ts";
import type { Interpreter } from "../../core/statecharts/interpreter.ts";
import { ChartError } from "../../core/statecharts/step.ts";
import { excerpt } from "../../notation/passage.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";

/** Loads xstate on first use, and refuses a chart that cannot be run. */
export async function interpreting<Result>(
  chart: Chart,
  work: (interpreter: Interpreter) => Result,
): Promise<Result> {
  const { Interpreter } = await import("../../core/statecharts/interpreter.ts");
  try {
    return work(new Interpreter(chart));
  } catch (error) {
    if (!(error instanceof ChartError)) throw error;
    const culprit = excerpt(
      typeof error.culprit === "string" ? error.culprit : chart.states[error.culprit].name || "[*]",
    );
    throw new Refusal(phrase(CHARTS[error.fault], { culprit }), { fix: phrase(CHARTS[`${error.fault}Fix`]) });
  }
}
