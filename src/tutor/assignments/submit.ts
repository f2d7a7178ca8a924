import { CREATE } from "../../../assets/messages/assignment-drafts.ts";
import { ASSIGNMENT } from "../../../assets/messages/assignments.ts";
import grade from "../../../commands/internal/grade.ts";
import type { Turn } from "../../command/stateful.ts";
import type { Grade } from "../../core/checking/credit.ts";
import { FailedJob } from "../../engine/failure.ts";
import type { Source } from "../../notation/source.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import { instant, joinText, type Text } from "../../reply/text.ts";
import { type Assignment, isOpen } from "../../store/assignments.ts";
import {
  addSubmission,
  type Submission,
  submissionsTo,
  UNDECIDED,
  type Work,
} from "../../store/submissions.ts";
import { problemOf } from "./problem.ts";
import { attemptsLeft, attemptsUsed, pointsFor, standing } from "./standing.ts";
import { submitButton } from "./statement.ts";

/** It must fit into a cell of a spreadsheet. */
const MOST_CHARACTERS = 20_000;

/** Grades, stores, and only then tells: a student learns nothing from an answer that was not counted. */
export async function submit(
  assignment: Assignment,
  answer: Source,
  i: string | undefined,
  turn: Turn,
): Promise<Reply> {
  const { voice, store, visitor, now } = turn;
  const { id, title, endsAt, points } = assignment;
  if (endsAt !== null && !isOpen(assignment, now)) {
    throw new Refusal(phrase(ASSIGNMENT.over, { title, time: instant(endsAt) }), { code: "forbidden" });
  }
  if (answer.text.length > MOST_CHARACTERS) {
    throw new Refusal(phrase(CREATE.tooLong, { option: "answer", max: MOST_CHARACTERS }), {
      fix: phrase(ASSIGNMENT.free),
    });
  }
  const text = i === undefined || assignment.task !== "pumping" ? answer.text : `${answer.text}; i = ${i}`;
  const before = await submissionsTo(store, id, visitor.userId);
  if (!sameAs(text, before)) refuseIfUsedUp(assignment, before);

  const { result, reply } = await graded(assignment, answer, i, turn);
  const { hers, receipt } = await record(
    assignment,
    { ...result, userName: visitor.userName, answer: text },
    turn,
  );
  const { score } = result;
  const mayRetry = score !== 1 && attemptsLeft(assignment, hers) > 0;
  const [first = [], ...later] = reply.pages;
  return {
    verdict:
      score === null
        ? voice.say(ASSIGNMENT.undecided, { verdict: reply.verdict })
        : voice.say(ASSIGNMENT.graded, {
            score: pointsFor(score, assignment),
            points,
            verdict: reply.verdict,
          }),
    pages: [[paragraph(joinText([receipt, standing(assignment, hers, turn)], " ")), ...first], ...later],
    notes: reply.notes,
    controls: mayRetry
      ? [submitButton(assignment, voice.label(ASSIGNMENT.again), { answer: answer.text, i })]
      : [],
  };
}

function sameAs(answer: string, hers: readonly Submission[]): Submission | undefined {
  return hers.find(({ attempt, work }) => attempt !== UNDECIDED && work?.answer === answer);
}

function refuseIfUsedUp(assignment: Assignment, hers: readonly Submission[]): void {
  if (attemptsLeft(assignment, hers) > 0) return;
  throw new Refusal(phrase(ASSIGNMENT.usedUp, { title: assignment.title }), { code: "forbidden" });
}

/** An error about anything but her answer may quote the reference, so its words are dropped. */
async function graded(
  assignment: Assignment,
  answer: Source,
  i: string | undefined,
  turn: Turn,
): Promise<{ result: Grade; reply: Reply }> {
  const { voice } = turn;
  try {
    const { input, b, secret } = await problemOf(assignment, turn);
    return await turn.compute(grade, {
      task: assignment.task,
      op: assignment.op,
      input,
      b,
      secret,
      answer,
      i,
    });
  } catch (error) {
    if (!(error instanceof FailedJob)) throw error;
    const { failure } = error;
    const free = voice.say(ASSIGNMENT.free);
    const mayQuote = failure.code === "bad_input" && failure.option !== "answer" && failure.option !== "i";
    if (mayQuote) throw new Refusal(phrase(ASSIGNMENT.faulty), { fix: phrase(ASSIGNMENT.free) });
    throw new FailedJob({ ...failure, fix: failure.fix ? joinText([failure.fix, free], " ") : free });
  }
}

/** Takes the next free attempt. If another submission takes it first, this one looks again. */
async function record(
  assignment: Assignment,
  work: Work,
  turn: Turn,
): Promise<{ hers: Submission[]; receipt: Text }> {
  const { store, visitor, voice, now } = turn;
  while (true) {
    const hers = await submissionsTo(store, assignment.id, visitor.userId);
    const same = sameAs(work.answer, hers);
    if (same) return { hers, receipt: voice.say(ASSIGNMENT.repeated, { attempt: same.attempt }) };
    refuseIfUsedUp(assignment, hers);
    const attempt = work.score === null ? UNDECIDED : attemptsUsed(hers) + 1;
    const submission = { userId: visitor.userId, attempt, work, at: now };
    if (await addSubmission(store, assignment.id, submission)) {
      const receipt =
        attempt === UNDECIDED
          ? voice.say(ASSIGNMENT.free)
          : voice.say(ASSIGNMENT.stored, { attempt, title: assignment.title });
      return { hers: [...hers, submission], receipt };
    }
  }
}
