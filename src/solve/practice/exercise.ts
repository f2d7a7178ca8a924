import { STEPS } from "../../../assets/messages/exercise-steps.ts";
import { PRACTICE } from "../../../assets/messages/practice.ts";
import type { Desk, Solution } from "../../command/command.ts";
import type { Dice, Level } from "../../core/exercises/dice.ts";
import type { Source } from "../../notation/source.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { checkWork } from "../check/check.ts";
import type { Task } from "../check/exercise.ts";

/** A question that is answered from a list. */
export interface Step {
  readonly question: Text;
  /** The work so far. Without it, the step shows what the exercise gives. */
  readonly work?: readonly Block[];
  readonly choices: readonly string[];
  readonly right: readonly string[];
  readonly many?: boolean;
  /** Why the answer is what it is, for someone who chose these. */
  because(chosen: readonly string[]): Text;
}

/** `correct` is null when the answer could be neither confirmed nor faulted. */
type Grading = Solution<{ readonly correct: boolean | null }>;

export interface Exercise {
  readonly task: Text;
  readonly given: readonly Block[];
  readonly howToType: Text;
  readonly steps: readonly Step[];
  /** One question that needs the whole task solved, for a group. */
  readonly quiz: Step;
  readonly solution: readonly Block[];
  /** A right answer, as it could be typed. */
  readonly modelAnswer: string;
  /** `slips` counts her earlier mistakes: the more there were, the more is given away. */
  grade(answer: Source, slips: number, desk: Desk): Promise<Grading>;
}

export type Generator = (dice: Dice, level: Level, voice: Voice) => Exercise | Promise<Exercise>;

/** A list cannot be left empty, so "none" is a choice of its own. */
export function allThatApply(
  choices: readonly string[],
  right: readonly string[],
  voice: Voice,
  none: string = voice.label(STEPS.none),
): Pick<Step, "choices" | "right" | "many"> {
  return { choices: [...choices, none], right: right.length > 0 ? right : [none], many: true };
}

export function howMany(question: Text, count: number, reason: Text): Step {
  const choices = Array.from({ length: 10 }, (_, index) => String(index + 1));
  return { question, choices, right: [String(count)], because: () => reason };
}

/** Grades as `/check` does. */
export function gradedAs(task: Task, input: string, b?: string): Exercise["grade"] {
  const given = { input: { text: input, option: "input" }, ...(b && { b: { text: b, option: "b" } }) };
  const hints = [undefined, "place", "fix"] as const;
  return (answer, slips, desk) =>
    checkWork({ task, ...given, answer, hint: hints[Math.min(slips, 2)] }, desk);
}

/** The grading of an answer that has at most one fault worth naming. */
export function gradingBy(fault: Text | undefined, voice: Voice): Grading {
  const verdict = voice.say(fault ? PRACTICE.notYet : PRACTICE.correct);
  return {
    result: { correct: !fault },
    reply: () => ({ verdict, pages: [fault ? [paragraph(fault)] : []] }),
  };
}
