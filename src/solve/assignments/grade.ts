import type { Desk, Solution } from "../../command/command.ts";
import type { Grade } from "../../core/checking/credit.ts";
import { asksForLanguage } from "../../core/checking/task.ts";
import { explainFeedback } from "../../explain/checking/feedback.ts";
import type { Reply } from "../../reply/reply.ts";
import { firstHint, judge } from "../check/check.ts";
import { desksOf, type Exercise, type Task } from "../check/exercise.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { gradeProof } from "./grade-proof.ts";

export interface Submitted extends Omit<Exercise, "task"> {
  readonly task: Task | "pumping";
  readonly i?: string;
}

/** The grade, and feedback that stops short of the fix. Nothing that is noted on the task is passed on. */
export async function grade({ task, ...submitted }: Submitted, desk: Desk): Promise<Solution<Grade>> {
  if (task === "pumping") return gradeProof(submitted.input, submitted.answer, submitted.i, desk);
  const feedback = await judge({ ...submitted, task, alphabet: [] }, desksOf(desk, true));
  const { finding, undecided, score } = feedback;
  const reply = (): Reply => explainFeedback(feedback, firstHint(feedback), desk.voice);
  if (!finding) return { result: { score: undecided ? null : score }, reply };
  const { slip, witness, row, column } = finding;
  const language =
    asksForLanguage(task) && feedback.mistakes === undefined
      ? await fingerprintOf(submitted.answer, desk.voice)
      : undefined;
  // The place in an automaton of her own naming means nothing to others.
  const place = language ? undefined : [row, column].filter(Boolean).join(", ");
  const group = language ? `${language} ${witness === undefined ? slip : ""}` : `${place} ${witness}`;
  return { result: { score, slip, witness, place, group }, reply };
}
