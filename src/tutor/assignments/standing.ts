import { ASSIGNMENT } from "../../../assets/messages/assignments.ts";
import type { Turn } from "../../command/stateful.ts";
import { joinText, type Text } from "../../reply/text.ts";
import { type Assignment, isOpen } from "../../store/assignments.ts";
import type { Submission } from "../../store/submissions.ts";

/** Where one student stands. Each function takes her submissions to one assignment. */

export function attemptsUsed(hers: readonly Submission[]): number {
  return Math.max(0, ...hers.map(({ attempt }) => attempt));
}

export function attemptsLeft({ attempts = Infinity }: Assignment, hers: readonly Submission[]): number {
  return attempts - attemptsUsed(hers);
}

/** The one that counts: the earliest with her highest score. */
export function bestOf(hers: readonly Submission[]): Submission | undefined {
  const scoreOf = ({ work }: Submission): number => work?.score ?? -1;
  return hers.filter((each) => scoreOf(each) >= 0).sort((a, b) => scoreOf(b) - scoreOf(a))[0];
}

/** To two decimal places. */
export function pointsFor(score: number, { points }: Assignment): number {
  return Math.round(score * points * 100) / 100;
}

export function standing(assignment: Assignment, hers: readonly Submission[], { voice, now }: Turn): Text {
  const score = bestOf(hers)?.work?.score ?? undefined;
  const left = attemptsLeft(assignment, hers);
  const sentences = [
    score !== undefined &&
      voice.say(ASSIGNMENT.best, { score: pointsFor(score, assignment), points: assignment.points }),
    left < Infinity && isOpen(assignment, now) && voice.say(ASSIGNMENT.left, { left }),
  ];
  return joinText(
    sentences.filter((sentence) => sentence !== false),
    " ",
  );
}
