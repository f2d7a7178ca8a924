import { z } from "zod";
import type { Desk, Solution } from "../../command/command.ts";
import { SLIPS } from "../../core/checking/slip.ts";
import type { Alphabet } from "../../core/word.ts";
import {
  explainFeedback,
  type Feedback,
  type Hint,
  sentencesOn,
  verdictOn,
} from "../../explain/checking/feedback.ts";
import { detect, readSource } from "../../notation/read.ts";
import { regexFormat } from "../../notation/regex/read.ts";
import { joinText, unstyled } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { readInput } from "../input.ts";
import { givesClasses, judgePairs, judgePartition, judgeRounds } from "./classes.ts";
import {
  type Desks,
  desksOf,
  type Exercise,
  givenAutomaton,
  refuseMisfits,
  refuseUnlessDeterministic,
} from "./exercise.ts";
import { judgeLanguage } from "./language.ts";
import { judgeTable } from "./table.ts";

export const checkResult = z.object({
  correct: z
    .boolean()
    .nullable()
    .describe("Null when no mistake was found but the answer could not be proved right"),
  score: z.number().describe("Partial credit, from 0 to 1. It means nothing when `correct` is null"),
  mistake: z
    .object({
      row: z.string().optional(),
      column: z.string().optional(),
      message: z.string(),
      witness: z.string().optional(),
      slip: z.enum(SLIPS).optional(),
      fix: z.string().optional().describe("Only with the hint `fix`"),
    })
    .optional(),
  mistakes: z.int().describe("Those that merely follow from others are not counted"),
});

type CheckResult = z.infer<typeof checkResult>;

export async function judge(exercise: Exercise, desks: Desks): Promise<Feedback> {
  const { task, input, answer, alphabet } = exercise;
  refuseMisfits(exercise);
  if (task === "subset" || task === "product" || task === "epsilon") return judgeTable(task, exercise, desks);
  const stated = await readInput(input, desks.task, { alphabet: alphabet ?? (await sigmaOf(exercise)) });
  if (task === "rounds" || task === "pairs") {
    const given = givenAutomaton(stated, task, input.option);
    refuseUnlessDeterministic(given, task, input.option);
    return (task === "rounds" ? judgeRounds : judgePairs)(answer, given, desks.answer);
  }
  if (
    task === "minimize" &&
    !exercise.secret &&
    stated.kind === "automaton" &&
    givesClasses(answer, stated.nfa, desks.answer)
  ) {
    return judgePartition(answer, stated.nfa, desks.answer);
  }
  return judgeLanguage(exercise, stated, desks);
}

/** An expression such as Σ*ab does not say what Σ is, but the columns of her table do. */
async function sigmaOf({ task, input, answer }: Exercise): Promise<Alphabet | undefined> {
  if ((task !== "dfa" && task !== "nfa") || !/Σ|sigma/i.test(input.text)) return undefined;
  if (detect(input).format !== regexFormat) return undefined;
  const written = (await readSource(answer)).input;
  return written.kind === "automaton" ? written.nfa.alphabet : undefined;
}

/** Where to look is shown at once for worked steps and faults of form. For a wrong language, a witness comes first. */
export function firstHint({ finding, mistakes }: Feedback): Hint {
  return mistakes === undefined && finding?.clue ? "witness" : "place";
}

export function resultOf(feedback: Feedback, hint: Hint, voice: Voice): CheckResult {
  const { finding, score, undecided, mistakes = finding ? 1 : 0 } = feedback;
  if (!finding) return { correct: undecided ? null : true, score, mistakes };
  const { row, column, witness, slip, fix } = finding;
  const sentences = sentencesOn(finding, "place", voice);
  const message = unstyled(
    joinText([[...verdictOn(feedback, voice), { text: "." }], ...sentences], " "),
  ).replace("✗ ", "");
  const mistake = {
    row,
    column,
    message,
    witness,
    slip,
    fix: hint === "fix" && fix ? unstyled(fix) : undefined,
  };
  return { correct: false, score, mistake, mistakes };
}

/** Checks an answer. The reply has no controls, and neither it nor the notes show the task's input. */
export async function checkWork(
  exercise: Exercise & { hint?: Hint },
  desk: Desk,
): Promise<Solution<CheckResult>> {
  const feedback = await judge(exercise, desksOf(desk, true));
  const hint = exercise.hint ?? firstHint(feedback);
  return {
    result: resultOf(feedback, hint, desk.voice),
    reply: () => explainFeedback(feedback, hint, desk.voice),
  };
}
